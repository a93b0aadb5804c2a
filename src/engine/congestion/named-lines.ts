import { badInput } from '../failure';
import type { Network } from '../grid/network';
import { MAX_KEPT_LINES } from './statistics';

/** The branch positions that text such as "64-65, 30-38" names. Of parallel circuits it takes the first. */
export function namedBranches({ branches }: Network, text: string): number[] {
  const positions = text
    .split(/[,;]/)
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => {
      const ends = /^(-?\d+)\s*[-–]\s*(-?\d+)$/.exec(name)?.slice(1).map(Number);
      if (!ends) throw badInput({ code: 'named-line-malformed', name });
      const [a, b] = ends;
      const at = branches.findIndex(
        ({ from, to, inService }) => inService && ((from === a && to === b) || (from === b && to === a)),
      );
      if (at < 0) throw badInput({ code: 'named-line-missing', from: a, to: b });
      return at;
    });
  if (positions.length > MAX_KEPT_LINES)
    throw badInput({ code: 'too-many-named-lines', most: MAX_KEPT_LINES });
  return [...new Set(positions)];
}
