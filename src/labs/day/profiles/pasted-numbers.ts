import { decimalMark, decimalMarkOf, readNumber } from '../../../formats/numbers';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';

/** Far more than a week of hours with their times. */
const MOST_CHARACTERS = 20_000;
/** A row of values may stand under a row of hours. */
const MOST_ROWS_ACROSS = 2;

const isNumber = (cell: string | undefined): boolean => readNumber(cell ?? '') !== null;
/** As hours do, through a week or afresh each day. */
const countsUp = (cells: string[]): boolean =>
  cells.every((cell, at) => (parseInt(cell) - parseInt(cells[0]) - at) % 24 === 0);

/** A comma or a space may also stand inside a number, as in "0,5" and "1 200". Null where each line is one number. */
function separatorOf(lines: string[]): RegExp | null {
  const numeric = lines.filter((line) => /^[-+.\d]/.test(line));
  if (lines.some((line) => /[\t;]/.test(line))) return /[\t;]/;
  if (numeric.length <= MOST_ROWS_ACROSS) return lines.some((line) => /\d,? +\d/.test(line)) ? /,? +/ : /,/;
  if (numeric.every((line) => /^\d+[ ,]/.test(line)) && countsUp(numeric))
    return numeric[0].includes(' ') ? /,? +/ : /,/;
  if (numeric.every(isNumber)) return null;
  return numeric.every((line) => isNumber(line.split(' ').at(-1))) ? / +/ : /,/;
}

/** One row or one column of numbers. Headings, and a first column or row of hours or times, are passed over. */
export function pastedNumbers(text: string): number[] {
  if (text.length > MOST_CHARACTERS) throw refusal(t('That is far more than a profile of at most a week.'));
  const lines = text
    .replace(/ ?%|["[\]]/g, '')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const separator = separatorOf(lines);
  const rows = lines.map((line) =>
    (separator ? line.replace(/[,;]$/, '').split(separator) : [line]).map((cell) => cell.trim()),
  );
  const body = rows.slice(
    Math.max(
      0,
      rows.findIndex((cells) => isNumber(cells.at(-1))),
    ),
  );
  const isAcross = body.length <= MOST_ROWS_ACROSS && body.some((cells) => cells.length > 2);
  const others = isAcross
    ? body.slice(0, -1).map((row) => row.filter(isNumber))
    : (body[0] ?? []).slice(0, -1).map((_, column) => body.map((row) => row[column]));
  if (others.some((cells) => cells.every(isNumber) && !countsUp(cells)))
    throw refusal(t('Paste one column of values here. Several can go into the table of hourly profiles.'));
  const cells = isAcross
    ? body[body.length - 1].filter((cell, at) => at > 0 || isNumber(cell))
    : body.map((row) => row[row.length - 1]);
  const mark = cells.map(decimalMarkOf).find(Boolean) ?? decimalMark();
  return cells.map((cell, at) => {
    const value = readNumber(cell, mark);
    if (value === null)
      throw refusal(
        t('Value {number}, "{text}", is not a number.', { number: at + 1, text: cell.slice(0, 40) }),
      );
    return value;
  });
}
