import type { ReactNode } from 'react';
import { withEnglishNumbers } from '../../formats/locale';
import type { Cell, Table } from '../../formats/table';
import type { NumberRules } from '../controls/NumberInput';
import type { Option } from '../controls/Select';

/** `aliases` are other words by which a pasted cell names it, with commas between them. */
type CellOption = Option<string> & { aliases?: string };

/** `set` changes a draft of the row in place. */
export type CellEditor<Row> =
  | ({ kind: 'number'; set(row: Row, value: number): void; blank?: undefined } & NumberRules)
  | ({ kind: 'number-or-blank'; set(row: Row, value: number | null): void; blank: string } & NumberRules)
  | { kind: 'text'; set(row: Row, value: string): void; maxLength?: number }
  | { kind: 'toggle'; set(row: Row, value: boolean): void }
  | { kind: 'select'; set(row: Row, value: string): void; options: readonly CellOption[] };

export interface Column<Row> {
  label: string;
  unit?: string;
  /** Other headings by which a pasted column finds this one, with commas between them. */
  aliases?: string;
  /** Pasted before the row's other cells, because it fills some of them with defaults. */
  pastedFirst?: boolean;
  value(row: Row, index: number): Cell;
  /** Of a number that cannot be edited. */
  decimals?: number;
  edit?: CellEditor<Row>;
  /** Replaces the cell's content on screen; CSV still gets `value`. */
  render?(row: Row, index: number): ReactNode;
}

export function headingOf({ label, unit }: { label: string; unit?: string }): string {
  return unit ? `${label} (${unit})` : label;
}

export function tableOf<Row>(columns: Column<Row>[], rows: readonly Row[]): Table {
  return {
    columns: columns.map(headingOf),
    // A cell may be text that holds numbers, such as a pair.
    rows: withEnglishNumbers(() =>
      rows.map((row, index) => columns.map((column) => column.value(row, index))),
    ),
    exact: columns.flatMap(({ edit }, at) => (edit ? [at] : [])),
  };
}
