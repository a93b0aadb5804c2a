import type { ReactNode } from 'react';
import type { Cell, Table } from '../../formats/table';
import { readWithin, type NumberRules } from '../controls/NumberInput';
import type { Option } from '../controls/Select';

/** `set` changes a draft of the row in place. */
export type CellEditor<Row> =
  | ({ kind: 'number'; set(row: Row, value: number): void; blank?: undefined } & NumberRules)
  | ({ kind: 'number-or-blank'; set(row: Row, value: number | null): void; blank: string } & NumberRules)
  | { kind: 'text'; set(row: Row, value: string): void; maxLength?: number }
  | { kind: 'toggle'; set(row: Row, value: boolean): void }
  | { kind: 'select'; set(row: Row, value: string): void; options: readonly Option<string>[] };

export interface Column<Row> {
  label: string;
  unit?: string;
  value(row: Row, index: number): Cell;
  /** Of a number that cannot be edited. */
  decimals?: number;
  edit?: CellEditor<Row>;
  /** Replaces the cell's content on screen; CSV still gets `value`. */
  render?(row: Row, index: number): ReactNode;
}

export function tableOf<Row>(columns: Column<Row>[], rows: readonly Row[]): Table {
  return {
    columns: columns.map(({ label, unit }) => (unit ? `${label} (${unit})` : label)),
    rows: rows.map((row, index) => columns.map((column) => column.value(row, index))),
  };
}

/** What pasted text would do to a row, or why it does not fit the column. */
export function readCell<Row>(
  edit: CellEditor<Row>,
  text: string,
): { apply(row: Row): void } | { problem: string } {
  const word = text.trim().toLowerCase();
  switch (edit.kind) {
    case 'text':
      return { apply: (row) => edit.set(row, text) };
    case 'toggle': {
      const on = ['1', 'true', 'yes', 'on'].includes(word);
      return on || ['0', 'false', 'no', 'off'].includes(word)
        ? { apply: (row) => edit.set(row, on) }
        : { problem: 'Use yes or no.' };
    }
    case 'select': {
      const option = edit.options.find(({ value, label }) =>
        [value, label].some((name) => name.toLowerCase() === word),
      );
      const problem = `Use one of: ${edit.options.map(({ label }) => label).join(', ')}.`;
      return option ? { apply: (row) => edit.set(row, option.value) } : { problem };
    }
    default: {
      const read = readWithin(text, edit);
      return 'problem' in read ? read : { apply: (row) => edit.set(row, read.value as number) };
    }
  }
}
