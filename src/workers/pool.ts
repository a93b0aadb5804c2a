import { transfer } from 'comlink';
import { least, sum } from 'd3-array';
import { toFailure } from '../engine/failure';
import type { Share } from '../studies/study';
import { PoolWorker, WorkerLost } from './pool-worker';
import { largeBuffers, unwrap, type Outcome, type Update } from './protocol';

/** A worker that ignores a cancellation for this long is inside one solver call, and is replaced. */
const STUCK_AFTER_MS = 2000;
const ATTEMPTS = 3;

export interface RunOptions<Partial> {
  signal?: AbortSignal;
  /** Keeps a split study on one worker. For a few milliseconds of work, gathering the shares costs more than it saves. */
  unsplit?: boolean;
  /** Gets the partial results made since the last call. Never called after the signal has aborted. */
  onUpdate?: (progress: number, partials: Partial[]) => void;
  /** A worker was lost and the run starts again: drop the partial results so far. */
  onRestart?: () => void;
}

export class Pool {
  private workers: PoolWorker[] = [];
  private lastJob = 0;
  private readonly listeners = new Map<number, (update: Update) => void>();
  private readonly splitting = new Map<string, boolean>();
  private readonly spawn: () => Worker;
  private readonly size: number;

  constructor(spawn: () => Worker, size: number) {
    this.spawn = spawn;
    this.size = size;
  }

  /** Resolves to null if cancelled. Never rejects. */
  async run(
    name: string,
    input: unknown,
    options: RunOptions<unknown> = {},
  ): Promise<Outcome<unknown> | null> {
    for (let attempt = 1; !options.signal?.aborted; attempt++) {
      const shares = new AbortController();
      const stop = (): void => shares.abort();
      options.signal?.addEventListener('abort', stop);
      try {
        const result = await this.runOnce(name, input, shares.signal, options);
        if (!options.signal?.aborted) return { ok: true, result };
      } catch (error) {
        if (options.signal?.aborted) break;
        if (!(error instanceof WorkerLost)) return { ok: false, failure: toFailure(error) };
        if (attempt === ATTEMPTS)
          return { ok: false, failure: { kind: 'crashed', reason: { code: 'crashed-every-time' } } };
        options.onRestart?.();
      } finally {
        stop();
        options.signal?.removeEventListener('abort', stop);
      }
    }
    return null;
  }

  /** Has a worker fetch the study's code ahead of its first run, which reports any failure. */
  prepare(name: string): void {
    this.askIfItSplits(name).catch(() => null);
  }

  private async runOnce(
    name: string,
    input: unknown,
    signal: AbortSignal,
    { onUpdate, unsplit }: RunOptions<unknown>,
  ): Promise<unknown> {
    const splits = !unsplit && (this.splitting.get(name) ?? (await this.askIfItSplits(name)));
    signal.throwIfAborted();

    const workers = splits ? this.everyWorker() : [this.idlest()];
    const progress = workers.map(() => 0);
    const pieces = await Promise.all(
      workers.map((worker, index) =>
        this.runShare(worker, name, input, { index, count: workers.length }, signal, (update) => {
          progress[index] = update.progress;
          onUpdate?.(sum(progress) / workers.length, update.partials);
        }),
      ),
    );
    signal.throwIfAborted();
    if (workers.length === 1) return pieces[0];
    return unwrap(
      await this.idlest().call<Outcome<unknown>>((host) =>
        host.merge(name, input, transfer(pieces, largeBuffers(pieces))),
      ),
    );
  }

  private async askIfItSplits(name: string): Promise<boolean> {
    const splits = unwrap(await this.idlest().call<Outcome<boolean>>((host) => host.splits(name)));
    this.splitting.set(name, splits);
    return splits;
  }

  private async runShare(
    worker: PoolWorker,
    name: string,
    input: unknown,
    share: Share,
    signal: AbortSignal,
    onUpdate: (update: Update) => void,
  ): Promise<unknown> {
    const job = ++this.lastJob;
    const cancel = (): void => {
      this.listeners.delete(job);
      const deadline = setTimeout(() => worker.kill(), STUCK_AFTER_MS);
      const answered = (): void => clearTimeout(deadline);
      worker.call((host) => host.cancel(job)).then(answered, answered);
    };
    this.listeners.set(job, onUpdate);
    signal.addEventListener('abort', cancel);
    try {
      const outcome = await worker.call<Outcome<unknown> | null>((host) => host.run(job, name, input, share));
      return outcome && unwrap(outcome);
    } finally {
      this.listeners.delete(job);
      signal.removeEventListener('abort', cancel);
    }
  }

  private livingWorkers(): PoolWorker[] {
    return (this.workers = this.workers.filter((worker) => worker.alive));
  }

  private addWorker(): PoolWorker {
    const worker = new PoolWorker(this.spawn(), (update) => this.listeners.get(update.job)?.(update));
    this.workers.push(worker);
    return worker;
  }

  private everyWorker(): PoolWorker[] {
    while (this.livingWorkers().length < this.size) this.addWorker();
    return [...this.workers];
  }

  /** Prefers the older of two idle workers: it has the solver loaded and its code compiled. */
  idlest(): PoolWorker {
    const best = least(this.livingWorkers(), (worker) => worker.load);
    return best && (best.load === 0 || this.workers.length === this.size) ? best : this.addWorker();
  }
}
