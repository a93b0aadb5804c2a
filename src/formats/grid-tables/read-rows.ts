import { badInput, type FailureError, type Reason } from '../../engine/failure';
import type { TableFault } from '../grid-files/reasons';
import { MAX_ELEMENTS, MAX_NAME_LENGTH } from '../network-schema';
import { tidy } from '../numbers';
import { markEvidence, readCell, type MarkName } from '../series/number-cells';
import type { FilledCell, GridColumn } from './column-kinds';
import type { FoundTable } from './find-tables';
import { matchHeadings } from './headings';
import { factorOf, splitHeading } from './units';

const BLANK = /^[-–—]?$/;
const NO_LIMIT = /^([-+−]?(inf(inity)?|∞)|unlimited|no limit|none|n\/?a)$/i;
const [YES, NO] = [
  /^(true|yes|y|on|in|1(\.0+)?|x|wahr|vrai)$/i,
  /^(false|no|n|off|out|0(\.0+)?|falsch|faux)$/i,
];
const THOUSANDS = { point: /^[+-]?[1-9]\d{0,2},\d{3}$/, comma: /^[+-]?[1-9]\d{0,2}\.\d{3}$/ };
const OWN_UNIT = /\d\s*(%|[kMG]Wh?|[^\d\s]{1,4}\/[kM]Wh)$/;
const BUS_WORDS = ['bus', 'node'];
const MAX_NAMED = 12;

export interface TableReading {
  /** The decimal mark of the tables as a whole. */
  mark: MarkName;
  /** By the lower case of its number or name. */
  busIds: Map<string, number>;
  warnings: Reason[];
}

export function errorInTable(table: FoundTable, line: number, fault: TableFault): FailureError {
  return badInput({
    code: 'case-unreadable',
    file: table.source,
    fault: { code: 'grid-table-fault', line, fault },
  });
}

/** A spreadsheet may have made 3 into 3.0 or 3E+00. */
export function busKey(text: string): string {
  const isWhole = /^[+-]?\d+([.,]0{1,2}|(\.\d+)?e\+?\d+)?$/i.test(text);
  return isWhole ? String(Number(text.replace(',', '.'))) : text.toLowerCase();
}

export const isTotal = (cells: string[]): boolean =>
  /^(grand )?(total|sum)s?( (load|demand|capacity|generation))?:?$/i.test(cells.find(Boolean) ?? '');

export function markIn(tables: FoundTable[]): MarkName | null {
  return markEvidence(tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))).proven;
}

function cellOf(
  text: string,
  { unit, factor: ofColumn }: { unit?: string; factor: number },
  { mark, ownMark, busIds }: TableReading & { ownMark: MarkName | null },
  fail: (kind: TableFault['kind']) => never,
): FilledCell {
  const numberIn = (piece: string): number => {
    // Each file may have its own habits, so only a table's own cells can show that a mark groups thousands.
    if (!ownMark && THOUSANDS[mark].test(piece)) fail('ambiguous');
    const value = readCell(piece, ownMark ?? mark);
    return Math.abs(value) <= 1e15 ? value + 0 : fail('number');
  };
  const number = (): number => {
    const ownUnit = OWN_UNIT.exec(text)?.[1];
    const factor = ownUnit ? (factorOf(ownUnit, unit) ?? fail('value')) : ofColumn;
    // Books write a reactance as j0.1.
    const value = numberIn(unit === 'pu' ? text.replace(/^j\s*|j$/, '') : text);
    return factor === 1 ? value : tidy(factor * value);
  };
  return {
    text: text.slice(0, MAX_NAME_LENGTH),
    number,
    integer: () => (Number.isInteger(number()) ? number() : fail('integer')),
    limit: () => (NO_LIMIT.test(text) ? null : number()),
    flag: () => YES.test(text) || (!NO.test(text) && fail('flag')),
    bus: () =>
      [text, text.replace(/^(bus|node)\s*(?=\d)/i, ''), ...BUS_WORDS.map((word) => `${word} ${text}`)]
        .map((label) => busIds.get(busKey(label)))
        .find((id) => id !== undefined) ?? fail('bus'),
    list(width) {
      const entries = text
        .split(';')
        .filter((entry) => entry.trim() !== '')
        .map((entry) => entry.split('@'));
      if (entries.length === 0 || entries.some(({ length }) => length !== width)) fail('value');
      return entries.map((entry) =>
        entry.map((piece) =>
          /^\s*-?[\d.]+(e[+-]?\d+)?\s*$/.test(piece) && Number.isFinite(Number(piece))
            ? Number(piece)
            : numberIn(piece.trim()),
        ),
      );
    },
    refuse: () => fail('value'),
  };
}

/** For each of the kind's columns, where it is in the table, or −1. */
export function placesOf(
  table: FoundTable,
  columns: Pick<GridColumn<never>, 'label' | 'needed'>[],
): number[] {
  const { source: name, kind, headings } = table;
  const matches = matchHeadings(kind, headings);
  return columns.map(({ label, needed }, column) => {
    const places = [...matches.keys()].filter((at) => matches[at] === column);
    if (needed && places.length === 0)
      throw badInput({ code: 'grid-column-missing', name, kind, column: label });
    // Of two names, either will do.
    if (places.length > 1 && label !== 'Name')
      throw badInput({ code: 'grid-columns-alike', name, headings: places.map((at) => headings[at]) });
    return places.at(-1) ?? -1;
  });
}

/** Each row starts as `newRow` makes it, and a blank cell leaves it so. */
export function readRows<Row>(
  table: FoundTable,
  columns: GridColumn<Row>[],
  newRow: (at: number) => Row,
  reading: TableReading,
): Row[] {
  const { source: name, headings } = table;
  const places = placesOf(table, columns);
  const factors = places.map((at, column) => {
    const factor = at < 0 ? 1 : factorOf(splitHeading(headings[at]).unit, columns[column].unit);
    if (factor !== null) return factor;
    throw badInput({
      code: 'grid-unit-unknown',
      name,
      heading: headings[at],
      unit: columns[column].unit ?? '',
    });
  });
  const unused = headings.filter((heading, at) => heading !== '' && !places.includes(at));
  if (unused.length > 0)
    reading.warnings.push({
      code: 'grid-columns-unread',
      name,
      headings: unused.slice(0, MAX_NAMED).map((heading) => heading.slice(0, 40)),
    });
  if (table.rows.length > MAX_ELEMENTS)
    throw badInput({ code: 'grid-table-too-long', name, limit: MAX_ELEMENTS });
  const own = { ...reading, ownMark: markIn([table]) };
  const width = headings.findLastIndex(Boolean) + 1;
  return table.rows.map(({ line, cells }, index) => {
    const extra = cells.slice(width).find(Boolean);
    if (extra) throw errorInTable(table, line, { kind: 'extra', heading: '', text: extra.slice(0, 40) });
    const row = newRow(index);
    columns.forEach((column, at) => {
      if (places[at] < 0) return;
      const text = cells[places[at]] ?? '';
      const fail = (kind: TableFault['kind']): never => {
        throw errorInTable(table, line, { kind, heading: headings[places[at]], text: text.slice(0, 40) });
      };
      if (!(column.label === 'Name' ? text === '' : BLANK.test(text)))
        column.set(row, cellOf(text, { unit: column.unit, factor: factors[at] }, own, fail));
      else if (column.filled) fail('blank');
    });
    return row;
  });
}
