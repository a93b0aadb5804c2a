import { rangesWhere, type Range } from './axes';
import type { Doubling } from './doublings';
import { FATES } from './fates';

export interface Diagram {
  x: Range;
  y: Range;
  columns: number;
  rows: number;
  /** Column after column, each from the bottom up: 0 where the orbit never comes, up to 255 where it is dense. */
  shades: Uint8Array;
  /** The largest of each column; NaN where the market collapses. */
  exponents: Float64Array;
  fates: Uint8Array;
  /** The least and the most of each column. */
  lows: Float64Array;
  highs: Float64Array;
  doublings: Doubling[];
}

const rangesOf = ({ x: [from, to], columns, fates }: Diagram, fate: number): Range[] =>
  rangesWhere({ from, to }, columns, (column) => fates[column] === fate);

export const collapsedRanges = (diagram: Diagram): Range[] => rangesOf(diagram, FATES.collapse);
export const chaoticRanges = (diagram: Diagram): Range[] => rangesOf(diagram, FATES.chaos);

/** A cycle can go on doubling where the start no longer reaches it and the market collapses. Those are left out. */
export function doublingsReached(diagram: Diagram): Doubling[] {
  const collapsed = collapsedRanges(diagram);
  const lost = diagram.doublings.findIndex(({ at }) => collapsed.some(([from, to]) => from < at && at < to));
  return lost < 0 ? diagram.doublings : diagram.doublings.slice(0, lost);
}

/** Each gap between doublings over the next. They tend to Feigenbaum's 4.669. */
export function feigenbaumRatios(doublings: Doubling[]): number[] {
  return doublings.slice(2).map(({ at }, first) => {
    const middle = doublings[first + 1].at;
    return (middle - doublings[first].at) / (at - middle);
  });
}
