import Papa from 'papaparse';
import { badInput } from '../../engine/failure';
import type { GridTableKind } from '../grid-files/reasons';
import { cleanCell } from '../series/sheet';
import { foreignTable, kindOf } from './headings';
import { isUnit } from './units';

/** The cells of a file, or of one sheet of a workbook. */
export interface NamedRows {
  name: string;
  rows: string[][];
}

export interface FoundTable {
  /** Its file, and its sheet. */
  source: string;
  kind: GridTableKind;
  headings: string[];
  /** `line` counts from 1. */
  rows: { line: number; cells: string[] }[];
}

/** A title and some notes may stand above the first headings. */
const HEAD_ROWS = 30;
const MOST_COLUMNS = 200;

const DATE = /^\d{1,4}[-/.]\d\d?[-/.]\d{2,4}\b/;

const titleOf = (name: string): string => name.split(', ').at(-1) ?? '';

/** The kind of the first table. Throws if the sheet is another program's. */
export function firstKindIn({ name, rows }: NamedRows): GridTableKind | null {
  for (const [at, cells] of rows.slice(0, HEAD_ROWS).entries()) {
    // Whatever its headings say, and in whatever language, a table that starts with a date is a series.
    if (rows[at + 1]?.length > 1 && DATE.test(rows[at + 1][0]) && cells.filter(Boolean).length > 1)
      return null;
    const format = foreignTable(cells);
    if (format) throw badInput({ code: 'grid-file-foreign', name, format });
    const kind = kindOf(cells, titleOf(name));
    if (kind) return kind;
  }
  return null;
}

const SPLITTERS: ((text: string) => string[][])[] = [
  ...['\t', ';', ',', '|'].map((delimiter) => (text: string) => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
    // A stray quote would swallow every line up to the next one.
    return errors.length === 0
      ? data
      : text.split('\n').map((line) => Papa.parse<string[]>(line, { delimiter }).data[0] ?? []);
  }),
  ...[/\s{2,}/, /\s+/].map((gap) => (text: string) => text.split('\n').map((line) => line.trim().split(gap))),
];

/** The way to cut the text into cells that gives known headings, or null if none does. */
export function splitterFor(name: string, text: string): ((text: string) => NamedRows) | null {
  const head = text.slice(0, 20_000).split('\n', HEAD_ROWS).join('\n');
  const readers = SPLITTERS.map((split) => (some: string) => ({
    name,
    rows: split(some).map((cells) => cells.map(cleanCell)),
  }));
  // Words in a title or a heading are parted by spaces too, but not so as to give rows of equal length.
  const isEven = ({ rows }: NamedRows): boolean => {
    const at = rows.findIndex((cells) => kindOf(cells, titleOf(name)));
    return rows[at + 1]?.length === rows[at].length;
  };
  return (
    readers.find(
      (read, at) => firstKindIn(read(head)) && (at < SPLITTERS.length - 2 || isEven(read(head))),
    ) ?? null
  );
}

/** The sheet, cut into strips if it has tables side by side with an empty heading between them. */
export function stripsOf(sheet: NamedRows): NamedRows[] {
  const { name, rows } = sheet;
  for (const cells of rows.slice(0, HEAD_ROWS)) {
    if (cells.length > MOST_COLUMNS) continue;
    const starts = [...cells.keys()].filter((at) => cells[at] && !cells[at - 1]);
    const tables = starts.filter((start, at) => kindOf(cells.slice(start, starts[at + 1]), ''));
    if (tables.length > 1)
      return tables.map((start, at) => ({
        name,
        rows: rows.map((row) => row.slice(at && start, tables[at + 1])),
      }));
  }
  return [sheet];
}

/** Each row of known headings starts a table. A line of words alone is a title or a note, as is one that starts with #. */
export function tablesIn({ name, rows }: NamedRows): FoundTable[] {
  const tables: FoundTable[] = [];
  let title = titleOf(name);
  rows.forEach((cells, at) => {
    const filled = cells.filter((cell) => cell !== '');
    const table = tables.at(-1);
    const isWords = !filled.some((cell) => /^[-+−]?[\d.,]+$/.test(cell));
    const kind = isWords ? kindOf(cells, title) : null;
    if (kind) return void tables.push({ source: name, kind, headings: cells, rows: [] });
    if (
      filled.length === 0 ||
      /^(#\s|%|\/\/)/.test(filled[0]) ||
      filled.every((cell) => /^[-=:]{3,}$/.test(cell))
    )
      return;
    // A bus that is known by its name alone has a row of one word.
    const isBareBus =
      table?.kind === 'buses' &&
      (table.rows.at(-1)?.line ?? at) === at &&
      !/^\d/.test(table.rows[0]?.cells.find(Boolean) ?? '');
    if (isWords && filled.length === 1 && !isBareBus) title = filled[0];
    else if (table?.rows.length === 0 && filled.every((cell) => cell === '-' || isUnit(cell)))
      table.headings = table.headings.map((heading, column) =>
        cells[column] ? `${heading} (${cells[column]})` : heading,
      );
    else table?.rows.push({ line: at + 1, cells });
  });
  return tables;
}
