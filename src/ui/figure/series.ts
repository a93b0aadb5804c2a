import type { Table } from '../../formats/table';
import { t } from '../../text/t';
import type { LegendItem } from './Legend';

export type Values = ArrayLike<number | null>;

/** A null or NaN leaves a gap. A step holds each y until the next x. */
export interface Series extends LegendItem {
  x: Values;
  y: Values;
  /** The lower edge of a band. */
  yLow?: Values;
}

/** One column a series where all share their x, and otherwise one row a point. */
export function seriesTable(xLabel: string, yLabel: string, series: readonly Series[]): Table {
  const lists = series.flatMap(({ label, x, y, yLow }) =>
    yLow
      ? [
          { label: t('{label}, low', { label }), x, y: yLow },
          { label: t('{label}, high', { label }), x, y },
        ]
      : [{ label, x, y }],
  );
  const xs = Array.from(lists[0]?.x ?? []);
  if (lists.every(({ x }) => x.length === xs.length && xs.every((value, at) => value === x[at]))) {
    return {
      columns: [xLabel, ...lists.map(({ label }) => (label ? `${label}: ${yLabel}` : yLabel))],
      rows: xs.map((x, at) => [x, ...lists.map(({ y }) => y[at])]),
    };
  }
  return {
    columns: [t('Series'), xLabel, yLabel],
    rows: lists.flatMap(({ label, x, y }) => Array.from(x, (value, at) => [label, value, y[at]])),
  };
}
