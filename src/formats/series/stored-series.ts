import { range } from 'd3-array';
import * as z from 'zod';
import { badInput } from '../../engine/failure';
import { because } from '../parse-with';
import { DATE_ORDERS } from './date-cells';
import { MARK_NAMES } from './number-cells';
import { questionSchema } from './reading';
import { SHEET_FORMS } from './sheet';

export const MAX_STEPS = 1_200_000;
export const MAX_STORED_COLUMNS = 6;

const FLAW_KINDS = [
  'gap',
  'clock-gap',
  'repeat',
  'clock-repeat',
  'zero',
  'doubled',
  'uneven',
  'unreadable',
  'skipped',
  'step-change',
  'intervention',
  'superseded',
] as const;

const text = z.string().max(400);
const fromOne = z.int().min(1);

/** A text is a time, or a place that format 1 stored in English words. */
const placeSchema = z.union([
  text,
  z.object({ line: fromOne, cell: text.optional() }),
  z.object({ row: fromOne }),
]);

const flawSchema = z.object({
  kind: z.enum(FLAW_KINDS),
  count: fromOne,
  first: placeSchema,
  /** Of a change of step: the first one, and the step that the series was given. */
  minutes: z.object({ from: z.number(), to: z.number(), used: z.number() }).optional(),
});

/** What was found or assumed in reading a series. */
const howReadSchema = z.object({
  form: z.enum(SHEET_FORMS),
  hoursAcross: z.boolean(),
  decimal: z.enum(MARK_NAMES),
  hasHeader: z.boolean(),
  /** Empty if the rows were taken in order. */
  timeColumns: z.array(text).max(10),
  dateOrder: z.enum(DATE_ORDERS).nullable(),
  /** The times marked the ends of their periods. */
  timesMoved: z.boolean(),
  /** No column was named as a price, or chosen. */
  columnGuessed: z.boolean(),
  zone: text.nullable(),
  tablesJoined: fromOne,
  hasTablesBeside: z.boolean(),
});

const columnSchema = z.object({
  name: text,
  /** In the file, from 1. */
  number: z.int().min(1),
  /** Of the values present in the file, before any repair. */
  present: z.object({ count: z.int().min(0), mean: z.number(), min: z.number(), max: z.number() }),
  /** One a step, with commas between and nothing for a gap. As one text they cost nothing to check on every edit. */
  values: z.string().max(24 * MAX_STEPS),
});

/** An opened file as a scenario stores it. The first column is the one that was chosen, and the flaws are its own. */
export const storedSeriesSchema = z.object({
  /** Of the first file, and how many more were opened with it. */
  name: text,
  moreFiles: z.int().min(0).default(0),
  /** The local time at which the first step starts, such as "2024-01-01 00:00". Null if the file has no times. */
  start: z
    .string()
    .refine(
      (start) => /^\d{4}-\d\d-\d\d \d\d:\d\d$/.test(start) && !Number.isNaN(readStart(start)),
      because({ code: 'stored-series-start-malformed' }),
    )
    .nullable(),
  stepMinutes: z.number().min(1).max(1e9).nullable(),
  columns: z.array(columnSchema).min(1).max(MAX_STORED_COLUMNS),
  flaws: z.array(flawSchema).max(FLAW_KINDS.length),
  howRead: howReadSchema.nullable().default(null),
  /** Format 1 stored English sentences in place of `howRead`. */
  notes: z.array(z.string().max(1000)).max(10),
  /** What the files left open. Only the command line, which cannot ask, sets it. */
  doubts: z
    .array(z.union([questionSchema, z.string()]))
    .max(3)
    .optional(),
});

export type StoredSeries = z.infer<typeof storedSeriesSchema>;
export type HowRead = z.infer<typeof howReadSchema>;
type StoredColumn = z.infer<typeof columnSchema>;
export type Flaw = z.infer<typeof flawSchema>;

export function readStart(start: string): number {
  return Date.parse(`${start.replace(' ', 'T')}Z`);
}

const PACKED_AT_ONCE = 8192;

export function packValues(values: Float64Array): string {
  // Averaging leaves tails such as 0.30000000000000004.
  const written = (value: number): string | number =>
    Number.isNaN(value) ? '' : Number(value.toPrecision(14));
  return range(0, values.length, PACKED_AT_ONCE)
    .map((start) => Array.from(values.subarray(start, start + PACKED_AT_ONCE), written).join(','))
    .join(',');
}

export function unpackValues({ name, values }: StoredColumn): Float64Array {
  let count = 1;
  for (let at = values.indexOf(','); at >= 0; at = values.indexOf(',', at + 1)) count++;
  if (count > MAX_STEPS) throw badInput({ code: 'stored-series-too-long', name, limit: MAX_STEPS });
  let start = 0;
  return new Float64Array(count).map((_, at) => {
    const end = at + 1 < count ? values.indexOf(',', start) : values.length;
    const cell = values.slice(start, end);
    start = end + 1;
    if (cell === '') return NaN;
    if (Math.abs(Number(cell)) < 1e100) return Number(cell);
    throw badInput({ code: 'stored-value-unusable', name, number: at + 1, cell: cell.slice(0, 40) });
  });
}
