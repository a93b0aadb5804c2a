import { formatExact, type DecimalMark } from '../../../formats/numbers';
import { namesIn, withEnglish } from '../../../text/in-english';
import { t } from '../../../text/t';
import { readWithin } from '../../controls/NumberInput';
import type { CellEditor } from '../columns';

/** `shown` is the value as the table will have it. */
type ReadCell<Row> = { shown: string; apply(row: Row): void } | { problem: string };

const [YES, NO] = [t('yes'), t('no')];
const ON = ['1', 'true', 'yes', 'on', YES];
const OFF = ['0', 'false', 'no', 'off', NO];
/** An exported CSV puts an apostrophe before text that a spreadsheet would take for a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@])/;

/** What pasted text would do to a row, or why it does not fit the column. */
export function readCell<Row>(edit: CellEditor<Row>, pasted: string, mark: DecimalMark): ReadCell<Row> {
  const text = pasted.replace(FORMULA_GUARD, '');
  const isText = (name: string): boolean => name.toLowerCase() === text.toLowerCase();
  switch (edit.kind) {
    case 'text':
      return edit.maxLength !== undefined && text.length > edit.maxLength
        ? { problem: t('Use at most {count, number} characters.', { count: edit.maxLength }) }
        : { shown: text, apply: (row) => edit.set(row, text) };
    case 'toggle': {
      const on = ON.some(isText);
      return on || OFF.some(isText)
        ? { shown: on ? YES : NO, apply: (row) => edit.set(row, on) }
        : { problem: t('Use yes or no.') };
    }
    case 'select': {
      const option = edit.options.find(({ value, label, aliases }) =>
        [value, ...withEnglish(label), ...(aliases ? namesIn(aliases) : [])].some(isText),
      );
      if (option) return { shown: option.label, apply: (row) => edit.set(row, option.value) };
      const choices = edit.options.map(({ label }) => label).join(', ');
      return { problem: t('Use one of: {choices}.', { choices }) };
    }
    default: {
      const isBlank = edit.blank !== undefined && withEnglish(edit.blank).some(isText);
      const read = readWithin(isBlank ? '' : text, edit, mark);
      if ('problem' in read) return read;
      const shown = read.value === null ? (edit.blank ?? '') : formatExact(read.value);
      return { shown, apply: (row) => edit.set(row, read.value as number) };
    }
  }
}
