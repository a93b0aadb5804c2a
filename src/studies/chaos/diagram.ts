import type { Doubling } from '../../engine/dynamics/doublings';
import { CHAOS_THRESHOLD } from '../../engine/dynamics/period';
import { formatSignificant } from '../../formats/numbers';
import type { Range } from './parameters';

export interface Diagram {
  x: Range;
  y: Range;
  columns: number;
  rows: number;
  /** Column after column, each from the bottom up: 0 where the orbit never comes, up to 255 where it is dense. */
  shades: Uint8Array;
  /** The largest of each column; NaN where the market collapses. */
  exponents: Float64Array;
  /** 0 for none. */
  periods: Uint8Array;
  /** The least and the most of each column. */
  lows: Float64Array;
  highs: Float64Array;
  doublings: Doubling[];
}

/** The stretches of the sweep in which the columns' exponents pass a test. */
function rangesWhere(
  { x: [from, to], columns, exponents }: Diagram,
  test: (exponent: number) => boolean,
): Range[] {
  const edge = (column: number): number => from + ((to - from) * column) / columns;
  const ranges: Range[] = [];
  for (let column = 0; column < columns; column++) {
    if (!test(exponents[column])) continue;
    if (column > 0 && test(exponents[column - 1])) ranges[ranges.length - 1][1] = edge(column + 1);
    else ranges.push([edge(column), edge(column + 1)]);
  }
  return ranges;
}

export const collapsedRanges = (diagram: Diagram): Range[] => rangesWhere(diagram, Number.isNaN);
export const chaoticRanges = (diagram: Diagram): Range[] =>
  rangesWhere(diagram, (exponent) => exponent > CHAOS_THRESHOLD);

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

export function describeDiagram(diagram: Diagram, name: string): string {
  const span = (ranges: Range[]): string =>
    `between ${formatSignificant(ranges[0][0])} and ${formatSignificant(ranges[ranges.length - 1][1])}`;
  const [chaotic, collapsed] = [chaoticRanges(diagram), collapsedRanges(diagram)];
  const [first] = diagram.doublings;
  return [
    first && `The first period-doubling is at ${name} = ${formatSignificant(first.at)}.`,
    chaotic.length > 0 ? `Chaos appears ${span(chaotic)}.` : 'There is no chaos in this range.',
    collapsed.length > 0 && `Collapses occur ${span(collapsed)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
