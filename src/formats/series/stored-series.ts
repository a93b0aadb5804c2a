import * as z from 'zod';
import { badInput } from '../../engine/failure';

export const MAX_STEPS = 1_200_000;
export const MAX_COLUMNS_KEPT = 6;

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
] as const;

/** What was found, and what was done about it. */
export const FLAWS: Record<(typeof FLAW_KINDS)[number], { found: string; repair: string }> = {
  gap: { found: 'Steps with no value', repair: 'left as gaps' },
  'clock-gap': { found: 'Steps skipped as clocks went forward', repair: 'left as gaps' },
  repeat: { found: 'Repeated times', repair: 'averaged' },
  'clock-repeat': { found: 'Times repeated as clocks went back', repair: 'averaged' },
  zero: { found: 'Zeros in the hour that a clock change skipped', repair: 'made gaps' },
  doubled: { found: 'Doubled values in the hour that a clock change repeated', repair: 'halved' },
  uneven: { found: 'Times between the usual steps', repair: 'averaged into the nearest step' },
  unreadable: { found: 'Cells that are not numbers', repair: 'left as gaps' },
  skipped: { found: 'Rows with no readable time, such as totals', repair: 'left out' },
};

const text = z.string().max(400);

const flawSchema = z.object({ kind: z.enum(FLAW_KINDS), count: z.int().min(1), first: text });

const columnSchema = z.object({
  name: text,
  /** In the file, from 1. */
  number: z.int().min(1),
  /** Of the values present in the file, before any repair. */
  present: z.object({ count: z.int().min(0), mean: z.number(), min: z.number(), max: z.number() }),
  /** One a step, with commas between and nothing for a gap. As one text they cost nothing to check on every edit. */
  values: z.string().max(24 * MAX_STEPS),
});

/** An opened file as a scenario keeps it. The first column is the one that was chosen, and the flaws are its own. */
export const storedSeriesSchema = z.object({
  name: text,
  /** The local time at which the first step starts, such as "2024-01-01 00:00". Null if the file has no times. */
  start: z
    .string()
    .refine(
      (start) => /^\d{4}-\d\d-\d\d \d\d:\d\d$/.test(start) && !Number.isNaN(readStart(start)),
      'file.start must be a time such as "2024-01-01 00:00".',
    )
    .nullable(),
  stepMinutes: z.number().min(1).max(1e7).nullable(),
  columns: z.array(columnSchema).min(1).max(MAX_COLUMNS_KEPT),
  flaws: z.array(flawSchema).max(FLAW_KINDS.length),
  /** What was assumed in reading it. */
  notes: z.array(z.string().max(1000)).max(10),
  /** What the files left open. Only the command line, which cannot ask, sets it. */
  doubts: z.array(z.string()).max(3).optional(),
});

export type StoredSeries = z.infer<typeof storedSeriesSchema>;
export type StoredColumn = z.infer<typeof columnSchema>;
export type Flaw = z.infer<typeof flawSchema>;

export function readStart(start: string): number {
  return Date.parse(`${start.replace(' ', 'T')}Z`);
}

export function describeFlaw({ kind, count, first }: Flaw): string {
  return `${FLAWS[kind].found}: ${count.toLocaleString('en')} (${count > 1 ? 'first ' : ''}at ${first}), ${FLAWS[kind].repair}.`;
}

export function packValues(values: Float64Array): string {
  // Averaging leaves tails such as 0.30000000000000004.
  return Array.from(values, (value) => (Number.isNaN(value) ? '' : Number(value.toPrecision(14)))).join(',');
}

export function unpackValues({ name, values }: StoredColumn): Float64Array {
  const cells = values.split(',', MAX_STEPS + 1);
  if (cells.length > MAX_STEPS)
    throw badInput(`"${name}" has more than the limit of ${MAX_STEPS.toLocaleString('en')} steps.`);
  return Float64Array.from(cells, (cell, at) => {
    if (cell === '') return NaN;
    if (Math.abs(Number(cell)) < 1e100) return Number(cell);
    throw badInput(`Value ${at + 1} of "${name}" is not a usable number: "${cell.slice(0, 40)}".`);
  });
}

export function summarise(values: Iterable<number>): StoredColumn['present'] {
  let [count, sum, min, max] = [0, 0, Infinity, -Infinity];
  for (const value of values) {
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return count > 0 ? { count, mean: sum / count, min, max } : { count, mean: 0, min: 0, max: 0 };
}
