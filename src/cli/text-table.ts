import { formatPlain } from '../formats/numbers';
import type { Cell, Table } from '../formats/table';

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return formatPlain(Math.abs(cell) < 1e-9 ? 0 : cell, 6);
  // A name from a file must not be able to send commands to the terminal.
  return String(cell ?? '–').replace(/\p{Cc}/gu, ' ');
}

/** Aligned columns, with numbers to the right. */
export function textTable({ title, columns, rows }: Table): string {
  const lines = [columns, ...rows].map((row) => row.map(cellText));
  const widths = columns.map((_, at) =>
    lines.reduce((width, line) => Math.max(width, line[at]?.length ?? 0), 0),
  );
  const numeric = columns.map((_, at) => rows.some((row) => typeof row[at] === 'number'));
  const aligned = lines.map((line) =>
    line
      .map((text, at) => (numeric[at] ? text.padStart(widths[at]) : text.padEnd(widths[at])))
      .join('  ')
      .trimEnd(),
  );
  return [...(title ? [title] : []), ...aligned].join('\n');
}
