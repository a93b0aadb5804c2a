import { valueAt } from '../../formats/dotted-path';

type Change = { before: object; after: object };

/** Which way a step moves a setting. Null is a limit that is off, and so above every number. */
function moveOf(change: Change | undefined, path: string): { from: number; up: boolean } | null {
  if (!change) return null;
  const [from, to] = [change.before, change.after].map((state) => valueAt(state, path) ?? Infinity);
  return typeof from === 'number' && typeof to === 'number' && from !== to ? { from, up: to > from } : null;
}

/**
 * The values of a setting that a sweep may show at a beat: none on the side to which the open question moves it. An
 * answer does the same for the next question, but keeps the left of a sweep that it has just redrawn.
 */
export function seenValues(
  changes: Change[],
  { step, shown }: { step: number; shown: boolean },
  path: string,
): [number, number] | null {
  const [own, next] = [step, step + 1].map((at) => moveOf(changes[at], path));
  const goesOn =
    next && next.from === (valueAt(changes[step].after, path) ?? Infinity) && next.up === (own?.up ?? true);
  const move = shown ? goesOn && next : own;
  if (!move) return null;
  return move.up ? [-Infinity, move.from] : [move.from, Infinity];
}
