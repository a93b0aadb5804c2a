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
  /** It had a column for each hour, and was rewritten with a row for each. */
  hoursAcross?: boolean;
}

export const MAX_ROWS = 2_000_000;

/** Up to `count` items, evenly spread. */
export function sampleOf<Item>(items: readonly Item[], count: number = 300): readonly Item[] {
  if (items.length <= count) return items;
  // The shifting offset keeps the sample from falling in step with the hours or the zones.
  const stride = items.length / count;
  return Array.from({ length: count }, (_, at) => items[Math.floor((at + ((at * Math.SQRT2) % 1)) * stride)]);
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
