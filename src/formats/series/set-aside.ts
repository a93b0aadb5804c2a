import type { Layout } from './layout';
import { positionsWhere } from './rows';

export type SetAsideKind = 'intervention' | 'superseded';

/** Rows that give a second price for a time, and not the one at which the market settled. */
const MARKS: { kind: SetAsideKind; name: RegExp; cell: RegExp }[] = [
  { kind: 'intervention', name: /^intervention([ _]?flag)?$/i, cell: /^(1(\.0+)?|true|y(es)?)$/i },
  { kind: 'superseded', name: /^(row[ _])?is[ _]current$/i, cell: /^(0|false|no?)$/i },
];

export const isMark = (columnName: string): boolean => MARKS.some(({ name }) => name.test(columnName));

/** Says which rows to leave out. A mark that every row has leaves none out. */
export function setAsideIn({ columns, rows }: Layout): (row: number) => SetAsideKind | undefined {
  const marks = MARKS.flatMap(({ kind, name, cell }) => {
    const column = columns.find((one) => name.test(one.name));
    if (!column) return [];
    const isMarked = (row: number): boolean => cell.test(rows.cell(row, column.position));
    return positionsWhere(rows.length, isMarked).length < rows.length ? [{ kind, isMarked }] : [];
  });
  return (row) => marks.find(({ isMarked }) => isMarked(row))?.kind;
}
