import { locale, perLocale } from './locale';

export type DecimalMark = '.' | ',';

/** Digits are the Western ones in every language, so that they read back. */
const DIGITS = { numberingSystem: 'latn' };

const marks = new Map<string, DecimalMark>([['en', '.']]);

export function decimalMark(tag: string = locale()): DecimalMark {
  const mark = marks.get(tag) ?? (new Intl.NumberFormat(tag, DIGITS).format(0.5).includes(',') ? ',' : '.');
  marks.set(tag, mark);
  return mark;
}

const formats = perLocale(() => new Map<string, Intl.NumberFormat>());

function write(value: number | null | undefined, fewest: number, most: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const key = `${fewest} ${most}`;
  const format =
    formats().get(key) ??
    new Intl.NumberFormat(locale(), {
      ...DIGITS,
      minimumFractionDigits: fewest,
      maximumFractionDigits: most,
      signDisplay: 'negative',
    });
  formats().set(key, format);
  return format.format(value).replace('-', '−');
}

/** "1,234.5": at most `decimals` places, a true minus sign, and a dash where there is no value. */
export function formatNumber(value: number | null | undefined, decimals: number = 2): string {
  return write(value, 0, decimals);
}

/** With exactly `decimals` places, for figures that stand in a column or change under a drag. */
export function formatFixed(value: number | null | undefined, decimals: number): string {
  return write(value, decimals, decimals);
}

/** As `formatNumber`, for values whose size is not known in advance. */
export function formatSignificant(value: number | null | undefined, digits: number = 4): string {
  const magnitude = value && Number.isFinite(value) ? Math.floor(Math.log10(Math.abs(value))) : 0;
  return formatNumber(value, Math.min(20, Math.max(0, digits - 1 - magnitude)));
}

/** Drops the binary noise that repeated steps leave, as in 0.30000000000000004. */
export const tidy = (value: number): number => Number(value.toPrecision(13));

/** Every digit and no grouping: for a field, and for a parameter in a caption. */
export function formatExact(value: number): string {
  return String(tidy(value)).replace('.', decimalMark());
}

/** For a terminal, whose output other programs cut into columns. */
export function formatPlain(value: number, digits: number): string {
  return formatSignificant(value, digits).replace('−', '-').replaceAll(',', '');
}

const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

function readWith(compact: string, mark: DecimalMark): number | null {
  const ungrouped = GROUPED[mark].test(compact) ? compact.replaceAll(mark === '.' ? ',' : '.', '') : compact;
  if (ungrouped.includes(mark === '.' ? ',' : '.')) return null;
  const plain = ungrouped.replace(',', '.');
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : null;
}

/** A Chinese keyboard types full-width digits and marks, and 。 for a point. */
const compacted = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\s'’]/g, '')
    .replaceAll('−', '-')
    .replaceAll('。', '.');

/**
 * Reads a typed or pasted number with either decimal mark. Null if the text is no number. Where both readings hold, as
 * in 1,500 and 1.500, `mark` decides; by default it is the language's, so that what the app prints reads back the same.
 */
export function readNumber(text: string, mark: DecimalMark = decimalMark()): number | null {
  const compact = compacted(text);
  return readWith(compact, mark) ?? readWith(compact, mark === '.' ? ',' : '.');
}

/** The only decimal mark with which the text is a number. Null if it reads with both, or with neither. */
export function decimalMarkOf(text: string): DecimalMark | null {
  const marks = (['.', ','] as const).filter((mark) => readWith(compacted(text), mark) !== null);
  return marks.length === 1 ? marks[0] : null;
}
