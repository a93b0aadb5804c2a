import { greatest } from 'd3-array';
import type { Layout, TableColumn } from './layout';
import { distinctTimes, type Timing } from './times';

export interface ZoneColumns {
  /** The columns that tell the zones apart. */
  columns: TableColumn[];
  /** Of each row. */
  labels: string[];
  /** In order of first appearance. */
  names: string[];
}

const IDENTIFIER = /(^|[^a-z])id|id$|node|zone|area|region|location|bus|^column \d/i;
/** These tell apart the two hours of a night when clocks go back, not two places. */
const CLOCK_FLAG = /dst|repeat|time ?zone/i;

/** Null unless the rows hold several series over the same times, as when an operator lists every zone for each hour. */
export function findZones(
  { columns, rows }: Layout,
  { timesMs, columns: timeColumns }: Timing,
): ZoneColumns | null {
  const candidates = columns.filter(
    (column) =>
      !timeColumns.includes(column) &&
      !CLOCK_FLAG.test(column.name) &&
      (column.kind === 'text' ||
        (column.kind === 'number' &&
          IDENTIFIER.test(column.name) &&
          rows.every((row) => /^\d+$/.test(row[column.position] ?? '')))),
  );
  const split = (used: TableColumn[]): ZoneColumns & { told: number } => {
    const labels = rows.map((row) => used.map(({ position }) => row[position] ?? '').join(' / '));
    const times = new Map<string, Set<number>>();
    labels.forEach((label, row) =>
      times.set(label, (times.get(label) ?? new Set<number>()).add(timesMs[row])),
    );
    const told = [...times.values()].reduce((sum, { size }) => sum + size, 0);
    return { columns: used, labels, names: [...times.keys()], told };
  };

  let zones: ZoneColumns | null = null;
  let told = distinctTimes(timesMs).length;
  const timeCount = told;
  while (told < 0.95 * rows.length) {
    const used: TableColumn[] = zones?.columns ?? [];
    const splits = candidates
      .filter((column) => !used.includes(column))
      .map((column) => split([...used, column].sort((a, b) => a.position - b.position)))
      // A zone comes back at most times; a column that differs on every row is a measurement.
      .filter((one) => one.told >= 0.2 * timeCount * one.names.length);
    const best = greatest(
      splits,
      (one) => one.told + one.columns.filter(({ kind }) => kind === 'text').length / 10,
    );
    if (!best || best.told < 1.02 * told) break;
    [zones, told] = [best, best.told];
  }
  return zones;
}
