export type Range = [from: number, to: number];

export interface Span {
  from: number;
  to: number;
}

/** A parameter, by its dotted path in the market, and the span over which it varies. */
export interface SweepAxis extends Span {
  parameter: string;
}

/** The path of an axis that varies nothing, as up the basins of a map with one variable. */
export const NO_PARAMETER = '';

/** Two parameters, one across and one up. */
export type Plane = Record<'x' | 'y', SweepAxis>;

/** The middle of one of `count` equal parts of a span. */
export function valueAlong({ from, to }: Span, position: number, count: number): number {
  return from + ((to - from) * (position + 0.5)) / count;
}

/** The stretches of a span in which its `count` equal parts pass a test. */
export function rangesWhere({ from, to }: Span, count: number, test: (position: number) => boolean): Range[] {
  const edge = (position: number): number => from + ((to - from) * position) / count;
  const ranges: Range[] = [];
  for (let position = 0; position < count; position++) {
    if (!test(position)) continue;
    if (position > 0 && test(position - 1)) ranges[ranges.length - 1][1] = edge(position + 1);
    else ranges.push([edge(position), edge(position + 1)]);
  }
  return ranges;
}
