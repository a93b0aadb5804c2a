import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react';
import { shallow } from 'zustand/shallow';
import type { Failure } from '../../engine/failure';
import type { InputOf, PartialOf, ResultOf, StudyName } from '../../studies/registry';
import { nextPaint } from '../../ui/frame-rate';
import { useExportHold } from '../../ui/theme/look';
import { runStudy } from '../../workers/run-study';
import { StudyChannel } from '../../workers/study-channel';
import { useRunningMark } from './running-mark';

/** Streaming redraws React at most this often. */
const REDRAW_MS = 80;

export interface RunStatus {
  running: boolean;
  stopped: boolean;
  /** Set by a view whose sentence, after Stop, describes the best result so far. */
  keepsBest?: boolean;
  progress: number;
  failure: Failure | null;
  stop(): void;
  restart(): void;
}

interface Received<Name extends StudyName> {
  /** The last result and the input that gave it. They stay until the next result, through failures too. */
  latest: { result: ResultOf<Name>; input: InputOf<Name> } | null;
  /** What the unfinished or stopped run has streamed, with its input. Null once it has a result. */
  streamed: { partials: PartialOf<Name>[]; input: InputOf<Name> } | null;
}

export type StudyRun<Name extends StudyName> = RunStatus & Received<Name>;

interface Options<Name extends StudyName> {
  /** Takes partial results at once, in place of `streamed`, to paint a canvas without React. */
  onPartials?(partials: PartialOf<Name>[], input: InputOf<Name>): void;
  patienceMs?: number;
  unsplit?: boolean;
  /** Lets the next frame be drawn first. With every core at work it would come two or three frames late. */
  afterPaint?: boolean;
  /** It only polishes what is shown already, so the page counts as at rest meanwhile, and no progress is drawn. */
  background?: boolean;
}

/** Keeps a value's identity for as long as its fields keep theirs. */
function useShallowStable<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!shallow(kept.current, value)) kept.current = value;
  return kept.current;
}

/**
 * Runs a study in the workers whenever a field of `input` changes identity, and not at all while it is null.
 * Pass fields from the store or from useMemo: an object or array made afresh in each render would never settle.
 */
export function useStudy<Name extends StudyName>(
  name: Name,
  freshInput: InputOf<Name> | null,
  options: Options<Name> = {},
): StudyRun<Name> {
  type Input = InputOf<Name>;
  type Ended = { ended: Input | null; stopped: boolean; progress: number; failure: Failure | null };
  const input = useShallowStable(freshInput);
  const [state, setState] = useState<Received<Name> & Ended>({
    latest: null,
    streamed: null,
    ended: null,
    stopped: false,
    progress: 0,
    failure: null,
  });
  const onPartials = useRef(options.onPartials);
  onPartials.current = options.onPartials;
  const { patienceMs = 50, unsplit, afterPaint, background } = options;

  const channel = useMemo(() => {
    let partials: PartialOf<Name>[] = [];
    let drawnAt = 0;
    return new StudyChannel<Input, PartialOf<Name>, ResultOf<Name>>(
      async (next, runOptions) => {
        if (afterPaint) await nextPaint();
        return runStudy(name, next, { ...runOptions, unsplit });
      },
      {
        onStart() {
          partials = [];
          drawnAt = performance.now();
        },
        onUpdate(progress, arrived, from) {
          if (background) return;
          const isFirst = !onPartials.current && partials.length === 0 && arrived.length > 0;
          if (!onPartials.current) partials = partials.concat(arrived);
          else if (arrived.length > 0) onPartials.current(arrived, from);
          if (!isFirst && performance.now() - drawnAt < REDRAW_MS) return;
          drawnAt = performance.now();
          const streamed = partials.length > 0 ? { partials, input: from } : null;
          setState((old) => ({ ...old, progress, ...(streamed && { streamed, failure: null }) }));
        },
        onOutcome(outcome, from) {
          const answer = outcome.ok
            ? { latest: { result: outcome.result, input: from }, failure: null }
            : { failure: outcome.failure };
          setState((old) => ({
            ...old,
            ...answer,
            streamed: null,
            ended: from,
            stopped: false,
            progress: 0,
          }));
        },
      },
      patienceMs,
    );
  }, [name, patienceMs, unsplit, afterPaint, background]);

  useLayoutEffect(() => (input === null ? channel.stop() : channel.request(input)), [channel, input]);
  useEffect(() => () => channel.stop(), [channel]);

  const running = input !== null && state.ended !== input;
  useExportHold(running);
  useRunningMark(running && !background);

  return {
    latest: state.latest,
    streamed: state.streamed,
    failure: input === null ? null : state.failure,
    progress: state.progress,
    running,
    stopped: state.stopped && !running,
    stop() {
      channel.stop();
      setState((old) => ({ ...old, ended: input, stopped: true, progress: 0 }));
    },
    restart() {
      setState((old) => ({ ...old, ended: null, stopped: false }));
      if (input !== null) channel.request(input);
    },
  };
}
