import * as z from 'zod';
import { DATE_ORDERS } from './date-cells';
import { MARK_NAMES } from './number-cells';

const name = z.string().max(400);

/** A column's name, or its number from 1. */
export const columnChoice = z.union([name, z.int().min(1).max(1e4)]);

/** The user's corrections to how files are read. Null leaves a point to the reader. */
export const readingSchema = z.object({
  column: columnChoice.nullable().default(null),
  /** Further columns to store, for the forecast. */
  inputs: z.array(columnChoice).max(5).nullable().default(null),
  zone: name.nullable().default(null),
  /** The column that holds the date, or "none" to take the rows in order. */
  time: columnChoice.nullable().default(null),
  dateOrder: z.enum(DATE_ORDERS).nullable().default(null),
  decimal: z.enum(MARK_NAMES).nullable().default(null),
  /** Whether a time marks the start or the end of its period. */
  stamps: z.enum(['start', 'end']).nullable().default(null),
  /** The step of a file that has no times, or of one whose step changes. */
  stepMinutes: z.int().min(1).max(1440).nullable().default(null),
});

export type Reading = z.infer<typeof readingSchema>;
export type ColumnChoice = z.infer<typeof columnChoice>;

const options = z.array(z.string());

/** Something that the files leave open. The reader goes on with the first option, and says so. */
export const questionSchema = z.discriminatedUnion('setting', [
  /** `columns` tell the zones apart. */
  z.object({ setting: z.literal('zone'), options, columns: z.array(name) }),
  /** `cell` can be read in either of two ways. */
  z.object({ setting: z.enum(['dateOrder', 'decimal']), options, cell: z.string() }),
]);

export type Question = z.infer<typeof questionSchema>;

const simplified = (text: string): string => text.normalize('NFC').trim().toLowerCase();

/** By exact name, then by number, then by a part of the name that only one has. */
export function findNamed<Item extends { name: string; number?: number }>(
  items: readonly Item[],
  choice: ColumnChoice,
): Item | undefined {
  const wanted = simplified(String(choice));
  const partial = items.filter((item) => simplified(item.name).includes(wanted));
  const numbered = items.find((item) => String(item.number) === wanted);
  return (
    (typeof choice === 'number' ? numbered : undefined) ??
    items.find((item) => item.name === choice) ??
    partial.find((item) => simplified(item.name) === wanted) ??
    numbered ??
    (partial.length === 1 && !/^\d*$/.test(wanted) ? partial[0] : undefined)
  );
}
