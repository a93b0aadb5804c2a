import { greatest, max, range } from 'd3-array';
import { decimalMark, decimalMarkOf, readNumber, type DecimalMark } from '../../../formats/numbers';
import { readCell } from './cells';
import { headingMatcher, isOtherScale } from './headings';
import { dataLines, splitCells, type PasteTarget, type PasteReading, type Separator } from './reading';

/** Why a reading should be shown to the user before it is used. `text` is the cell or heading in question. */
export interface Doubt {
  about:
    | 'separator'
    | 'heading-or-data'
    | 'unknown-heading'
    | 'doubled-heading'
    | 'unit'
    | 'unplaced-column'
    | 'other-rows'
    | 'number';
  text: string;
}

interface Guess {
  reading: PasteReading;
  doubts: Doubt[];
}

/** What the user has settled. The rest is guessed. */
export type Choices = Partial<Omit<PasteReading, 'lines'>>;

/** The headings are sought among this many lines. */
export const HEADING_LINES = 5;

const isNumber = (cell: string): boolean => readNumber(cell) !== null;
const filled = (cells: string[]): string[] => cells.filter((cell) => cell !== '');

/** The line among the first few that names the most columns, if any names one. */
function namingLine<Row>(
  lines: string[][],
  { columns }: PasteTarget<Row>,
): { at: number; named: number } | undefined {
  const match = headingMatcher(columns);
  const candidates = lines.slice(0, HEADING_LINES).map((cells, at) => ({
    at,
    named: cells.filter((cell) => match(cell).columns.length > 0).length,
  }));
  // A lone name below the top is a value, such as a bus called Load, unless only titles stand above it.
  const isTitle = (cells: string[]): boolean => filled(cells).length === 1 && !cells.some(isNumber);
  return greatest(
    candidates.filter(({ at, named }) => named > 1 || (named === 1 && lines.slice(0, at).every(isTitle))),
    ({ named }) => named,
  );
}

function guessSeparator<Row>(
  text: string,
  target: PasteTarget<Row>,
): { separator: Separator; isSure: boolean } {
  if (text.includes('\t')) return { separator: '\t', isSure: true };
  const splits = ([';', ','] as const).map((separator) => {
    const lines = splitCells(text, separator);
    const naming = namingLine(lines, target);
    return { separator, lines, named: naming && lines[naming.at].length > 1 ? naming.named : 0 };
  });
  const headed = greatest(splits, ({ named }) => named);
  if (headed?.named) return { separator: headed.separator, isSure: true };
  const whole = splitCells(text, null);
  if (namingLine(whole, target) || whole.flat().every(isNumber)) return { separator: null, isSure: true };
  const even = splits.find(({ lines }) => lines.filter(({ length }) => length > 1).length > lines.length / 2);
  // A column of text may have commas and semicolons of its own.
  const isSure = !even || target.columns[target.firstColumn].edit?.kind !== 'text';
  return { separator: even?.separator ?? null, isSure };
}

function guessHeadingLine<Row>(
  lines: string[][],
  target: PasteTarget<Row>,
): { at: number | null; isSure: boolean } {
  const { columns, firstColumn } = target;
  const fitsAsData = (cells: string[]): boolean =>
    cells.every((cell, at) => {
      const edit = columns[firstColumn + at]?.edit;
      return !edit || !('problem' in readCell(edit, cell, '.'));
    });
  const naming = namingLine(lines, target);
  if (!naming) {
    // Words that do not fit, over numbers, are headings that the table does not know.
    const numbered = lines.slice(0, HEADING_LINES + 1).findIndex((cells) => cells.some(isNumber));
    const at = numbered > 0 && !fitsAsData(lines[numbered - 1]) ? numbered - 1 : null;
    return { at, isSure: true };
  }
  const cells = filled(lines[naming.at]);
  if (cells.some(isNumber)) return { at: fitsAsData(lines[naming.at]) ? null : naming.at, isSure: false };
  const matches = cells.map(headingMatcher(columns));
  const above = lines.slice(0, naming.at);
  const namesOnlyText = matches.every((match) => columns[match.columns[0]]?.edit?.kind === 'text');
  const mayBeName = namesOnlyText && (above.length > 0 || matches.some(({ bySynonym }) => bySynonym));
  const dropsData = above.some((line) => filled(line).length >= cells.length && line.some(isNumber));
  return { at: naming.at, isSure: !mayBeName && !dropsData };
}

function guessTargets<Row>(
  reading: Pick<PasteReading, 'lines' | 'headingLine'>,
  { columns, firstColumn }: PasteTarget<Row>,
): { targets: PasteReading['targets']; doubts: Doubt[] } {
  const data = dataLines(reading);
  const headings = reading.headingLine === null ? [] : reading.lines[reading.headingLine];
  const width = max(data, (cells) => cells.findLastIndex((cell) => cell !== '') + 1) ?? 0;
  const matches = headings.map(headingMatcher(columns)).map((match) => match.columns);
  const byName = matches.some(({ length }) => length > 0);
  // A column of blanks counts too, since a blank may mean "unlimited".
  const count = byName
    ? Math.max(width, matches.findLastIndex(({ length }) => length > 0) + 1)
    : Math.max(width, Math.min(max(data, ({ length }) => length) ?? 0, columns.length - firstColumn));
  const targets: PasteReading['targets'] = [];
  const doubts: Doubt[] = [];
  for (const at of range(count)) {
    const [text = '', named = []] = [headings[at], matches[at]];
    const inTurn = firstColumn + at < columns.length ? firstColumn + at : null;
    const column = byName ? (named.find((one) => !targets.includes(one)) ?? null) : inTurn;
    const firstValue = data.find((cells) => cells[at])?.[at];
    targets.push(column);
    if (named.length > 1 || (named.length === 1 && column === null))
      doubts.push({ about: 'doubled-heading', text });
    else if (text && named.length === 0 && firstValue) doubts.push({ about: 'unknown-heading', text });
    else if (column === null && firstValue) doubts.push({ about: 'unplaced-column', text: firstValue });
    else if (column !== null && isOtherScale(text, columns[column].unit))
      doubts.push({ about: 'unit', text });
  }
  return { targets, doubts };
}

/** `unsure` is a number that the other mark would read differently. */
function guessMark(numbers: string[], separator: Separator): { mark: DecimalMark; unsure?: string } {
  const marks = new Set(numbers.map(decimalMarkOf));
  const twoWay = numbers.filter((cell) => readNumber(cell, '.') !== readNumber(cell, ','));
  const [own, other] = decimalMark() === '.' ? (['.', ','] as const) : ([',', '.'] as const);
  if (separator === ',' && !marks.has(',')) return { mark: '.' };
  if (marks.has(other)) return { mark: marks.has(own) ? own : other, unsure: twoWay[0] };
  if (marks.has(own)) return { mark: own };
  // Semicolons part the cells where the comma is the decimal mark. Its users also paste much that has points.
  if (separator === ';' || own === ',') return { mark: ',', unsure: twoWay[0] };
  const isAmongPlain = twoWay.length < numbers.length;
  return { mark: '.', unsure: twoWay.find((cell) => cell.includes('.') || !isAmongPlain) };
}

/** Where a table's first column only names its rows, pasted names should be those of the rows that they land on. */
function otherRows<Row>(reading: PasteReading, { columns: [naming], rows }: PasteTarget<Row>): Doubt[] {
  const source = reading.targets.indexOf(0);
  if (naming.edit || source < 0) return [];
  const plain = (name: unknown): string =>
    String(name ?? '')
      .replace('–', '-')
      .toLowerCase();
  const stray = dataLines(reading).find((cells, line) => {
    const at = reading.firstRow + line;
    return at < rows.length && plain(cells[source]) !== plain(naming.value(rows[at], at));
  });
  return stray ? [{ about: 'other-rows', text: stray[source] ?? '' }] : [];
}

/** The likeliest reading of pasted text, and what is unsure about it. */
export function guessReading<Row>(text: string, target: PasteTarget<Row>, chosen: Choices = {}): Guess {
  const { separator, isSure } =
    chosen.separator === undefined
      ? guessSeparator(text, target)
      : { separator: chosen.separator, isSure: true };
  const lines = splitCells(text, separator);
  const heading =
    chosen.headingLine === undefined
      ? guessHeadingLine(lines, target)
      : { at: chosen.headingLine, isSure: true };
  const layout = { separator, lines, headingLine: heading.at };
  const { targets, doubts } = chosen.targets
    ? { targets: chosen.targets, doubts: [] as Doubt[] }
    : guessTargets(layout, target);
  const data = dataLines(layout);
  const isNumeric = targets.map((at) => target.columns[at ?? -1]?.edit?.kind.startsWith('number'));
  const numbers = data.flatMap((cells) => cells.filter((cell, at) => isNumeric[at] && isNumber(cell)));
  const { mark, unsure } = guessMark(numbers, separator);
  // A table that cannot grow has only one place for as many rows as it has.
  const isWholeTable = !target.newRow && data.length === target.rows.length;
  const reading = { ...layout, targets, mark, firstRow: isWholeTable ? 0 : target.firstRow, ...chosen };

  if (!isSure) doubts.unshift({ about: 'separator', text: lines[0].join(separator ?? '') });
  if (!heading.isSure)
    doubts.unshift({ about: 'heading-or-data', text: filled(lines[heading.at ?? 0]).join(', ') });
  if (unsure) doubts.push({ about: 'number', text: unsure });
  return { reading, doubts: [...doubts, ...otherRows(reading, target)] };
}
