import { valueAt } from '../../formats/dotted-path';

type Change = { before: object; after: object };

/** Which way a step moves a setting. Null is a limit that is off, and so above every number. */
function moveOf(change: Change | undefined, path: string): { from: number; to: number; up: boolean } | null {
  if (!change) return null;
  const [from, to] = [change.before, change.after].map((state) => valueAt(state, path) ?? Infinity);
  return typeof from === 'number' && typeof to === 'number' && from !== to
    ? { from, to, up: to > from }
    : null;
}

/**
 * The values of a setting that a sweep may show at a beat: none on the side to which the open question moves it. An
 * answer uncovers only as far as it went, if the next question goes on the same way.
 */
export function seenValues(
  changes: Change[],
  { step, shown }: { step: number; shown: boolean },
  path: string,
): [number, number] | null {
  const move = moveOf(changes[step], path);
  if (!move || (shown && moveOf(changes[step + 1], path)?.up !== move.up)) return null;
  const edge = shown ? move.to : move.from;
  return move.up ? [-Infinity, edge] : [edge, Infinity];
}
