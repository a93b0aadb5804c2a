import { max } from 'd3-array';
import Papa from 'papaparse';
import type { Cell, Table } from './table';

/** A result below this share of the largest in its column is what a solver leaves of zero. */
const NOISE_SHARE = 1e-9;

/** Results keep 12 digits and 10 decimals, so that 15.000000000000002 is 15 and 1.776e-14 is 0. */
function withoutNoise({ columns, rows, exact = [] }: Table): Cell[][] {
  const isNumber = (cell: Cell): cell is number => Number.isFinite(cell);
  const largest = columns.map(
    (_, at) => max(rows, (row) => (isNumber(row[at]) ? Math.abs(row[at]) : 0)) ?? 0,
  );
  return rows.map((row) =>
    row.map((cell, at) => {
      if (!isNumber(cell)) return typeof cell === 'number' ? null : cell;
      if (Number.isInteger(cell)) return cell;
      if (exact === true || exact.includes(at)) return Number(cell.toPrecision(15));
      return Math.abs(cell) < NOISE_SHARE * Math.min(largest[at], 1e4)
        ? 0
        : Number(Number(cell.toPrecision(12)).toFixed(10));
    }),
  );
}

/** CSV for spreadsheets. Text that would start a formula gets a leading apostrophe; numbers stay numbers. */
export function toCsv(table: Table): string {
  const rows = [table.columns, ...withoutNoise(table)];
  // Without the byte-order mark, Excel misreads α and €.
  return `\ufeff${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
