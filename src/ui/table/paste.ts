import Papa from 'papaparse';
import { readCell, tableOf, type Column } from './columns';

export interface PasteTarget<Row> {
  columns: Column<Row>[];
  rowCount: number;
  firstRow: number;
  firstColumn: number;
  newRow?(rows: readonly Row[]): Row;
}

/** Reads cells copied from a spreadsheet. All of them fit, or nothing changes. */
export function planPaste<Row>(
  text: string,
  target: PasteTarget<Row>,
): { apply(rows: Row[]): void } | { problem: string } {
  const { rowCount, firstRow, newRow } = target;
  const columns = target.columns.slice(target.firstColumn);
  const lines = Papa.parse<string[]>(text, { delimiter: '\t', skipEmptyLines: 'greedy' }).data;
  const headings = [columns[0].label, tableOf(columns, []).columns[0]].map((heading) =>
    heading.toLowerCase(),
  );
  if (headings.includes(lines[0]?.[0].trim().toLowerCase())) lines.shift();
  if (!newRow && firstRow + lines.length > rowCount)
    return { problem: `${lines.length} rows do not fit from row ${firstRow + 1} on.` };

  const edits: { at: number; apply(row: Row): void }[] = [];
  for (const [line, cells] of lines.entries()) {
    if (cells.slice(columns.length).some((cell) => cell.trim() !== '')) {
      return {
        problem: `Pasted row ${line + 1} has ${cells.length} cells, but only ${columns.length} columns follow.`,
      };
    }
    for (const [at, { edit, label }] of columns.slice(0, cells.length).entries()) {
      const read = edit && readCell(edit, cells[at]);
      if (read && 'problem' in read)
        return { problem: `Pasted row ${line + 1}, ${label}, is "${cells[at]}". ${read.problem}` };
      if (read) edits.push({ at: firstRow + line, apply: read.apply });
    }
  }
  return {
    apply(rows) {
      for (const { at, apply } of edits) {
        while (newRow && rows.length <= at) rows.push(newRow(rows));
        apply(rows[at]);
      }
    },
  };
}
