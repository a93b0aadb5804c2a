import { isContainer } from '../../formats/dotted-path';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { t } from '../../text/t';

export interface FieldName {
  label: string;
  unit?: string;
  /** Words for each value of a choice. */
  options?: Record<string, string>;
  /** What null stands for. */
  blank?: string;
  /** Held as a fraction and shown as a percentage. */
  percent?: boolean;
}

/**
 * By dotted path, with N for a position in a list; a function gets those positions. A change is named by the longest
 * path that leads to it, so `units` covers whatever `units.N.minMw` and its like do not.
 */
export type FieldNames = Record<string, string | FieldName | ((...at: number[]) => string | FieldName)>;

export interface Change {
  label: string;
  /** Missing where the field is too large to quote. */
  values?: [before: string, after: string];
}

/** A grid replaced by another differs in thousands of places, and nobody reads past the first few. */
const MOST_SOUGHT = 40;
const DIGITS = 6;

function quoted(value: unknown, { unit, options, blank, percent }: FieldName): string {
  if (value === null || value === undefined) return blank ?? t('none');
  if (Array.isArray(value)) return formatNumber(value.length);
  if (options && String(value) in options) return options[String(value)];
  if (typeof value === 'boolean') return value ? t('on') : t('off');
  if (typeof value !== 'number') return String(value);
  if (percent) return `${formatSignificant(100 * value, DIGITS)}%`;
  return [formatSignificant(value, DIGITS), unit].filter(Boolean).join(' ');
}

function describe(path: string[], before: unknown, after: unknown, names: FieldNames): Change {
  const isPosition = (key: string): boolean => /^\d+$/.test(key);
  for (let length = path.length; length > 0; length--) {
    const start = path.slice(0, length);
    const pattern = start.map((key) => (isPosition(key) ? 'N' : key)).join('.');
    if (!Object.hasOwn(names, pattern)) continue;
    const entry = names[pattern];
    const named = typeof entry === 'function' ? entry(...start.filter(isPosition).map(Number)) : entry;
    const name = typeof named === 'string' ? { label: named } : named;
    const areLists = Array.isArray(before) && Array.isArray(after);
    const quotable = length === path.length && (areLists || !(isContainer(before) || isContainer(after)));
    const values: Change['values'] = [quoted(before, name), quoted(after, name)];
    const isShort = values.every((text) => text.length <= MOST_SOUGHT);
    return { label: name.label, values: quotable && isShort ? values : undefined };
  }
  return { label: t('Other settings') };
}

/** What differs between two states of a screen, each named once. A list that grew or shrank gives its two lengths. */
export function changesBetween(pinned: object, present: object, names: FieldNames): Change[] {
  const changes = new Map<string, Change>();
  function visit(before: unknown, after: unknown, path: string[]): void {
    if (before === after || changes.size >= MOST_SOUGHT) return;
    if (isContainer(before) && isContainer(after) && before.length === after.length) {
      for (const key of new Set([...Object.keys(before), ...Object.keys(after)]))
        visit(before[key], after[key], [...path, key]);
    } else {
      const change = describe(path, before, after, names);
      changes.set(change.label, changes.has(change.label) ? { label: change.label } : change);
    }
  }
  visit(pinned, present, []);
  return [...changes.values()];
}
