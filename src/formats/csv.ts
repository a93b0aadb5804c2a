import Papa from 'papaparse';
import type { Cell, Table } from './table';

const finite = (cell: Cell): Cell => (typeof cell === 'number' && !Number.isFinite(cell) ? null : cell);

/** CSV for spreadsheets. Text that would start a formula gets a leading apostrophe; numbers stay numbers. */
export function toCsv(table: Table): string {
  const rows = [table.columns, ...table.rows.map((row) => row.map(finite))];
  // Without the byte-order mark, Excel misreads α and €.
  return `\ufeff${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/ })}\r\n`;
}
