import type { RunOptions } from './pool';
import type { Outcome } from './protocol';

export interface ChannelListener<Input, Partial, Result> {
  /** Also called again if a lost worker restarts the run. */
  onStart(input: Input): void;
  onUpdate(progress: number, partials: Partial[], input: Input): void;
  onOutcome(outcome: Outcome<Result>, input: Input): void;
}

type Runner<Input, Partial, Result> = (
  input: Input,
  options: RunOptions<Partial>,
) => Promise<Outcome<Result> | null>;

/**
 * Runs one input at a time, and the newest wins. A run that has shown nothing yet gets `patienceMs` to do so before
 * it is cancelled: otherwise a fast drag would cancel every run and the picture would stand still.
 */
export class StudyChannel<Input, Partial, Result> {
  private current: { abort: AbortController; startedAt: number; hasShown: boolean } | null = null;
  private waiting: { input: Input } | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly run: Runner<Input, Partial, Result>;
  private readonly listener: ChannelListener<Input, Partial, Result>;
  private readonly patienceMs: number;

  constructor(
    run: Runner<Input, Partial, Result>,
    listener: ChannelListener<Input, Partial, Result>,
    patienceMs: number,
  ) {
    this.run = run;
    this.listener = listener;
    this.patienceMs = patienceMs;
  }

  request(input: Input): void {
    this.waiting = { input };
    clearTimeout(this.timer);
    const wait =
      this.current && !this.current.hasShown
        ? this.current.startedAt + this.patienceMs - performance.now()
        : 0;
    if (wait > 0) this.timer = setTimeout(() => this.startWaiting(), wait);
    else this.startWaiting();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.current?.abort.abort();
    this.current = null;
    this.waiting = null;
  }

  private startWaiting(): void {
    if (!this.waiting) return;
    const { input } = this.waiting;
    this.stop();
    const current = (this.current = {
      abort: new AbortController(),
      startedAt: performance.now(),
      hasShown: false as boolean,
    });
    this.listener.onStart(input);
    void this.run(input, {
      signal: current.abort.signal,
      onRestart: () => this.listener.onStart(input),
      onUpdate: (progress, partials) => {
        this.listener.onUpdate(progress, partials, input);
        current.hasShown ||= partials.length > 0;
        if (current.hasShown) this.startWaiting();
      },
    }).then((outcome) => {
      if (!outcome || this.current !== current) return;
      this.current = null;
      this.listener.onOutcome(outcome, input);
      this.startWaiting();
    });
  }
}
