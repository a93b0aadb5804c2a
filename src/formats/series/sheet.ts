import { range } from 'd3-array';

/** What parts the cells: a character, runs of spaces (`aligned`), line ends alone, or a workbook's own structure. */
export const SHEET_FORMS = [
  'tabs',
  'semicolons',
  'bars',
  'commas',
  'aligned',
  'spaces',
  'lines',
  'workbook',
] as const;
export type SheetForm = (typeof SHEET_FORMS)[number];

/** The trimmed cells of a text file, or of one sheet of a workbook. Row n is line n + 1. */
export interface Sheet {
  name: string;
  rows: string[][];
  form: SheetForm;
}

export const MAX_ROWS = 2_000_000;

/** Up to `count` positions below `total`, evenly spread. */
export function samplePositions(total: number, count: number = 300): number[] {
  if (total <= count) return range(total);
  // The shifting offset keeps the sample from falling in step with the hours or the zones.
  return range(count).map((at) => Math.floor(((at + ((at * Math.SQRT2) % 1)) * total) / count));
}

export function sampleOf<Item>(items: readonly Item[], count?: number): readonly Item[] {
  return samplePositions(items.length, count).map((at) => items[at]);
}

export function shareOf<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

/** Strips what spreadsheets and editors leave round a value. */
export function cleanCell(cell: string): string {
  const text = (/[\uff0b-\uff1a]/.test(cell) ? cell.normalize('NFKC') : cell).trim();
  if (!/^["'=\u200b-\u200f\ufeff]|[\u00a0\u202f\u200b-\u200f]/.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, '$1$2')
    .trim();
}
