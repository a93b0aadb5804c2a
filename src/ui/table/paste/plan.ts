import { t } from '../../../text/t';
import { readCell } from './cells';
import { dataLines, type PasteTarget, type PasteReading } from './reading';

type PastePlan<Row> = { apply(rows: Row[]): void } | { problem: string };

/** The change that a reading makes. All of its cells fit, or nothing changes. */
export function planPaste<Row>(
  reading: PasteReading,
  { columns, rows, newRow }: PasteTarget<Row>,
): PastePlan<Row> {
  const { targets, firstRow, mark } = reading;
  const lines = dataLines(reading);
  // One cell's edit may bear on another's, so they are made in the table's order, whatever order they came in.
  const filled = columns
    .flatMap(({ edit, label, pastedFirst = false }, at) =>
      edit && targets.includes(at) ? [{ edit, label, pastedFirst, source: targets.indexOf(at) }] : [],
    )
    .sort((one, other) => Number(other.pastedFirst) - Number(one.pastedFirst));
  if (lines.length === 0) return { problem: t('There are no rows under the headings.') };
  if (filled.length === 0) return { problem: t('No pasted column goes into one that can be edited.') };
  if (!newRow && firstRow + lines.length > rows.length) {
    const values = { count: lines.length, row: firstRow + 1 };
    return {
      problem: t('{count, plural, one {# row does} other {# rows do}} not fit from row {row} on.', values),
    };
  }

  const edits: { at: number; apply(row: Row): void }[] = [];
  for (const [line, cells] of lines.entries()) {
    for (const { edit, label, source } of filled.filter(({ source }) => source < cells.length)) {
      const read = readCell(edit, cells[source], mark);
      if ('problem' in read) {
        const values = { row: line + 1, column: label, text: cells[source], cause: read.problem };
        return { problem: t('Pasted row {row}, {column}, is "{text}". {cause}', values) };
      }
      edits.push({ at: firstRow + line, apply: read.apply });
    }
  }
  return {
    apply(draft) {
      // `newRow` may scan the rows for each one that is added, which is slow through a draft.
      const all = [...draft];
      for (const { at, apply } of edits) {
        while (newRow && all.length <= at) all.push(newRow(all));
        apply(all[at]);
      }
      for (const row of all.slice(draft.length)) draft.push(row);
    },
  };
}
