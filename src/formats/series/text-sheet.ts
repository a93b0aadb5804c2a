import { mode } from 'd3-array';
import Papa from 'papaparse';
import { badInput } from '../../engine/failure';
import type { UserFile } from '../user-file';
import { isClock, readStamp } from './date-cells';
import { isNumber } from './number-cells';
import { Rows, type PackedSheet } from './rows';
import { cleanCell, MAX_ROWS, sampleOf, shareOf, type Sheet, type SheetForm } from './sheet';
import { cuttable, lineCount, textPieces } from './text-pieces';

interface Separator {
  form: SheetForm;
  split(text: string): string[][];
}

function delimited(form: SheetForm, delimiter: string): Separator {
  const parse = (text: string): Papa.ParseResult<string[]> => Papa.parse(text, { delimiter, newline: '\n' });
  return {
    form,
    split(text) {
      const { data, errors } = parse(text);
      // A stray quote would swallow every line up to the next one.
      return errors.length === 0 ? data : text.split('\n').map((line) => parse(line).data[0] ?? []);
    },
  };
}

function spaced(form: SheetForm, gap: RegExp | null): Separator {
  return { form, split: (text) => text.split('\n').map((line) => (gap ? line.trim().split(gap) : [line])) };
}

const COMMAS = delimited('commas', ',');
const ONE_COLUMN = spaced('lines', null);
/** The first that fits wins: commas and spaces also occur inside numbers and dates, so they come late. */
const SEPARATORS = [
  delimited('tabs', '\t'),
  delimited('semicolons', ';'),
  delimited('bars', '|'),
  COMMAS,
  spaced('aligned', /\s{2,}/),
  spaced('spaces', /\s+/),
];

const isValue = (cell: string): boolean => isNumber(cell) || isClock(cell) || readStamp(cell) !== null;

function fits(separator: Separator, lines: readonly string[]): boolean {
  const rows = lines.map((line) => separator.split(line)[0].map(cleanCell));
  const cutsIntoValue = (cell: string): boolean => /^[\d\s.:/+-]+\s[+-]?\d+$/.test(cell) && !isValue(cell);
  const cutsAfterTime = (cell: string): boolean => /\d:\d\d\s+-?\d+([.,]\d+)?(\s|$)/.test(cell);
  const isClean = (row: string[]): boolean =>
    row.length > 1 && row.some(isValue) && !row.some((cell) => cutsIntoValue(cell) || cutsAfterTime(cell));
  return shareOf(rows, isClean) > 0.6 * shareOf(lines, (line) => /\d/.test(line));
}

/** Lines such as "31,05" are one number each, unless a header has two names or the first field counts up. */
function isDecimalCommaColumn(lines: string[]): boolean {
  const isOneNumber = (line: string): boolean =>
    /^\s*-?[\d.]+(,\d+)?\s*$/.test(line) && isNumber(line.trim());
  const first = lines.findIndex(isOneNumber);
  if (shareOf(sampleOf(lines), isOneNumber) < 0.6 || lines[first - 1]?.includes(',')) return false;
  const leading = lines.slice(first, first + 50).map((line) => parseInt(line));
  const steps = leading.slice(1).map((value, at) => value - leading[at]);
  const step = steps.length > 1 ? mode(steps) : 0;
  return !(step > 0 && shareOf(steps, (one) => one === step) > 0.9);
}

function chooseSeparator(lines: string[]): Separator {
  const filled = lines.filter((line) => line.trim() !== '');
  const sample = sampleOf(filled, 100);
  if (shareOf(sample, (line) => isNumber(cleanCell(line)) && !line.includes(',')) > 0.9) return ONE_COLUMN;
  const separator = SEPARATORS.find((candidate) => fits(candidate, sample)) ?? ONE_COLUMN;
  return separator === COMMAS && isDecimalCommaColumn(filled) ? ONE_COLUMN : separator;
}

/** Enough to tell the separator by. */
const OPENING_CHARACTERS = 2 ** 20;

function* rowsIn(bytes: Uint8Array, { split }: Separator): Generator<string[]> {
  for (const piece of textPieces(bytes))
    for (const row of split(piece.replaceAll('\0', ''))) yield row.map(cleanCell);
}

function readText(file: UserFile): { form: SheetForm; rows: Iterable<string[]> } {
  const { name } = file;
  const bytes = cuttable(file.bytes);
  let opening = '';
  for (const piece of textPieces(bytes)) if ((opening += `${piece}\n`).length > OPENING_CHARACTERS) break;
  const text = opening.replaceAll('\0', '');
  if (text.trim() === '' && opening.length <= OPENING_CHARACTERS)
    throw badInput({ code: 'table-empty', name });
  if (opening.slice(0, 2000).split('\0').length > 5 || text.startsWith('%PDF'))
    throw badInput({ code: 'table-not-text', name });
  if (/^\s*(<[?!a-z]|[{[]\s*[{["])/i.test(text)) throw badInput({ code: 'table-is-markup', name });
  if (lineCount(bytes) > MAX_ROWS) throw badInput({ code: 'table-too-many-lines', name, limit: MAX_ROWS });
  const separator = chooseSeparator(text.split('\n'));
  return { form: separator.form, rows: rowsIn(bytes, separator) };
}

export function readTextSheet(file: UserFile): Sheet {
  const { form, rows } = readText(file);
  return { name: file.name, form, rows: [...rows] };
}

export function readPackedText(file: UserFile): PackedSheet {
  const { form, rows } = readText(file);
  return { name: file.name, form, rows: Rows.from(rows) };
}
