export const MARK_NAMES = ['point', 'comma'] as const;

/** A decimal mark, as `--set decimal` and a stored series name it. */
export type MarkName = (typeof MARK_NAMES)[number];

const MISSING =
  /^(|[-–—.?*]+|#?n\/?[ae]\.?|n\.[ad]\.|n\/d|nan|null|nil|none|missing|-?inf(inity)?|#[\w/]+[!?]?)$/i;
const PLAIN = /^-?\d+(\.\d{1,2}|\.\d{4,})?$/;
const UNIT = String.raw`(?:[$€£¥%]|US\$|EUR|USD|GBP|AUD|CAD|CHF|PLN|[SND][EOK]K|kr\.?|zł|[kMG]Wh?)(?:\/[kM]Wh)?`;
const UNITS = new RegExp(`^([-+(]?)${UNIT}|${UNIT}(?=[-)]?$)`, 'g');
const DIGITS = /^[+-]?(?=[.,]?\d)[\d.,]+(e[+-]?\d+)?$/i;
/** 1.234 and 1,234 are either a little over one or a little over a thousand. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const FORMS: Record<MarkName, RegExp> = {
  point: /^[+-]?(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** The sign, digits and marks of a number, without its unit, spaces or an accountant's minus. Null if it is no number. */
function bare(cell: string): string | null {
  if (DIGITS.test(cell)) return cell;
  if (cell.length > 40) return null;
  const text = cell
    .replace(/[\s'’]/g, '')
    .replace(/[−–]/, '-')
    .replace(UNITS, '$1')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
  return DIGITS.test(text) && !/\d\s+\d{1,2}(?!\d)|\d\s+\d{4}/.test(cell) ? text : null;
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(readCell(cell, 'point'));
}

/**
 * NaN if the cell is no number. `mark` settles only a cell that can be read either way. Unlike `readNumber`, which is for
 * typing, it takes units, accountants' minuses and lakhs, and refuses two numbers with a space between them.
 */
export function readCell(cell: string, mark: MarkName): number {
  const text = PLAIN.test(cell) ? cell : bare(cell);
  if (text === null) return NaN;
  const reading = [mark, mark === 'point' ? 'comma' : 'point'].find((one) =>
    FORMS[one as MarkName].test(text),
  );
  if (!reading) return NaN;
  const value = Number(
    reading === 'point' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'),
  );
  return Math.abs(value) < 1e100 ? value : NaN;
}

interface MarkEvidence {
  /** The mark that most cells prove, if any does. */
  proven: MarkName | null;
  /** A cell that can be read either way. */
  doubtful: string | null;
}

export function markEvidence(cells: Iterable<string>): MarkEvidence {
  let [balance, doubtful]: [number, string | null] = [0, null];
  for (const cell of cells) {
    const text = bare(cell);
    if (text === null) continue;
    if (EITHER_WAY.test(text)) doubtful ??= text;
    else balance += Number(FORMS.point.test(text)) - Number(FORMS.comma.test(text));
  }
  return { proven: balance === 0 ? null : balance > 0 ? 'point' : 'comma', doubtful };
}
