import { greatest } from 'd3-array';
import type { Layout, TableColumn } from './layout';
import { positionsWhere } from './rows';
import { isMark } from './set-aside';
import type { Timing } from './times';

export interface ZoneColumns {
  /** The columns that tell the zones apart. */
  columns: TableColumn[];
  /** Each row's place among the names. */
  zoneOfRow: Int32Array;
  /** In order of first appearance. */
  names: string[];
}

const IDENTIFIER = /(^|[^a-z])id|id$|node|zone|area|region|location|bus|^column \d/i;
const MOST_CANDIDATES = 20;
/** These tell apart the two hours of a night when clocks go back, not two places. */
const CLOCK_FLAG = /dst|repeat|time ?zone/i;

/** Null unless the rows hold several series over the same times, as when an operator lists every zone for each hour. */
export function findZones(
  { columns, rows }: Layout,
  { timesMs, columns: timeColumns, distinctCount }: Timing,
): ZoneColumns | null {
  const isWholeNumbers = ({ position }: TableColumn): boolean =>
    positionsWhere(rows.length, (row) => !/^\d+$/.test(rows.cell(row, position))).length === 0;
  if (distinctCount >= 0.95 * rows.length) return null;
  const candidates = columns
    .filter(
      (column) => !timeColumns.includes(column) && !CLOCK_FLAG.test(column.name) && !isMark(column.name),
    )
    .filter(
      (one) =>
        one.kind === 'text' || (one.kind === 'number' && IDENTIFIER.test(one.name) && isWholeNumbers(one)),
    )
    .slice(0, MOST_CANDIDATES);
  const byTime = positionsWhere(rows.length, (row) => !Number.isNaN(timesMs[row])).sort(
    (a, b) => timesMs[a] - timesMs[b],
  );

  /** `told` counts the distinct pairs of zone and time. */
  const split = (used: TableColumn[]): (ZoneColumns & { told: number })[] => {
    const numbers = new Map<string, number>();
    const zoneOfRow = new Int32Array(rows.length);
    // A zone comes back at most times; a column that differs on every row is a measurement.
    const comesBack = (told: number): boolean => told >= 0.2 * distinctCount * numbers.size;
    for (let row = 0; row < rows.length; row++) {
      const label = used.map(({ position }) => rows.cell(row, position)).join(' / ');
      zoneOfRow[row] = numbers.get(label) ?? numbers.size;
      numbers.set(label, zoneOfRow[row]);
      if (!comesBack(rows.length)) return [];
    }
    const latest = new Float64Array(numbers.size).fill(NaN);
    let told = 0;
    for (const row of byTime) {
      if (latest[zoneOfRow[row]] !== timesMs[row]) told++;
      latest[zoneOfRow[row]] = timesMs[row];
    }
    return comesBack(told) ? [{ columns: used, zoneOfRow, names: [...numbers.keys()], told }] : [];
  };

  let zones: ZoneColumns | null = null;
  let told = distinctCount;
  while (told < 0.95 * rows.length) {
    const used: TableColumn[] = zones?.columns ?? [];
    const splits = candidates
      .filter((column) => !used.includes(column))
      .flatMap((column) => split([...used, column].sort((a, b) => a.position - b.position)));
    const best = greatest(
      splits,
      (one) => one.told + one.columns.filter(({ kind }) => kind === 'text').length / 10,
    );
    if (!best || best.told < 1.02 * told) break;
    [zones, told] = [best, best.told];
  }
  return zones;
}
