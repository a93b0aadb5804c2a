import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { shallow } from 'zustand/shallow';
import type { InputOf, StudyName } from '../../studies/registry';
import { useLook } from '../../ui/theme/look';
import { hasJustLetGo, isPointerHeld } from '../../workspace/gesture';
import { useStudy, type RunStatus, type StudyRun } from '../shared/use-study';
import { isDragAhead } from './dragged';

/** Changes closer together than this are a drag. */
const DRAG_MS = 150;
/** Changes by key or by Play that pause this long get their refined picture. */
const PAUSE_MS = 60;
/** A rough picture is never abandoned for a newer one sooner than this. */
const PATIENCE_MS = 400;

/** False while `value` keeps changing, and true again as soon as the pointer lets go. */
function useAtRest(value: unknown): boolean {
  const changedAt = useRef(-Infinity);
  const change = useMemo(
    () => ({
      value,
      inDrag: isPointerHeld() || (!hasJustLetGo() && performance.now() - changedAt.current < DRAG_MS),
    }),
    [value],
  );
  const [rested, setRested] = useState<unknown>(null);
  useLayoutEffect(() => {
    changedAt.current = performance.now();
    if (!change.inDrag) return;
    const rest = (): void => setRested(change);
    const timer = setTimeout(() => isDragAhead() || rest(), isPointerHeld() ? DRAG_MS : PAUSE_MS);
    window.addEventListener('pointerup', rest);
    return () => {
      clearTimeout(timer);
      window.removeEventListener('pointerup', rest);
    };
  }, [change]);
  return !change.inDrag || rested === change;
}

/** Whichever of two values changed last. */
function useNewer<Value>(one: Value, other: Value): Value {
  const seen = useRef({ one, other, newer: one });
  const { current } = seen;
  seen.current = {
    one,
    other,
    newer: other !== current.other ? other : one !== current.one ? one : current.newer,
  };
  return seen.current.newer;
}

/**
 * Runs two or more ever finer inputs in turn, and keeps the last picture until the next arrives. During a drag only
 * the first runs, which leaves the processor free to draw. An export runs only the last.
 */
export function useRefined<Name extends StudyName>(
  name: Name,
  stages: InputOf<Name>[],
): { latest: StudyRun<Name>['latest']; run: RunStatus; isFinal: boolean } {
  const { exporting } = useLook();
  const last = stages.length - 1;
  const rough = useStudy(name, stages[exporting ? last : 0], {
    patienceMs: PATIENCE_MS,
    unsplit: !exporting,
  });
  const atRest = useAtRest(stages);
  const [reached, setReached] = useState({ stages, stage: 1 });
  const stage = reached.stages === stages ? reached.stage : 1;
  const refining = !exporting && atRest && !rough.running && !rough.failure && !rough.stopped;
  const fine = useStudy(name, refining ? stages[stage] : null, { patienceMs: 0, afterPaint: true });
  if (refining && stage < last && shallow(fine.latest?.input, stages[stage]))
    setReached({ stages, stage: stage + 1 });
  const latest = useNewer(rough.latest, fine.latest);
  return { latest, run: refining ? fine : rough, isFinal: shallow(latest?.input, stages[last]) };
}
