import * as z from 'zod';
import { MAX_EMBEDDING } from '../../engine/series/chaos/embedding';
import { MAX_ANALYSED_STEPS } from '../../engine/series/prepare';
import { because } from '../../formats/parse-with';
import { columnChoice } from '../../formats/series/reading';
import { storedSeriesSchema, type StoredSeries } from '../../formats/series/stored-series';
import { marketSchema } from '../chaos/inputs';

export const SOURCES = [
  'simulated-year',
  'cournot-price',
  'henon',
  'logistic',
  'lorenz',
  'sine',
  'noise',
  'ar1',
  'file',
] as const;

export type Source = (typeof SOURCES)[number];

/** The usual two firms, with the second adjusting fast enough for chaos. */
const CHAOTIC_DUOPOLY = {
  firms: [
    { cost: 20, speed: 0.03 },
    { cost: 30, speed: 0.19, area: 2 as const },
  ],
};

export const seriesInput = z.object({
  source: z.enum(SOURCES).default('simulated-year'),
  file: storedSeriesSchema.nullable().default(null),
  market: marketSchema.prefault(CHAOTIC_DUOPOLY),
  /** Null takes the first that is stored. */
  column: columnChoice.nullable().default(null),
  /** The length of a built-in system's series. */
  points: z.int().min(256).max(MAX_ANALYSED_STEPS).default(10_000),
  /** Measurement noise added to the series, as a percentage of its standard deviation. */
  noisePercent: z.number().min(0).max(1000).default(0),
  averageToHours: z.boolean().default(false),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31)
    .default(1),
});

const fitRange = (end: z.ZodNumber) =>
  z
    .object({ from: end, to: end })
    .refine(({ from, to }) => from < to, because({ code: 'fitted-range-reversed' }))
    .nullable()
    .default(null);

/** Null leaves a choice to the data. */
export const chaosTestInput = seriesInput.extend({
  removeCycles: z.boolean().default(false),
  delay: z.int().min(1).max(500).nullable().default(null),
  embedding: z.int().min(1).max(MAX_EMBEDDING).nullable().default(null),
  theilerWindow: z.int().min(0).max(10_000).nullable().default(null),
  /** Of each kind. */
  surrogates: z.int().min(4).max(199).default(19),
  /** Radii, in standard deviations of the series. */
  dimensionFit: fitRange(z.number().positive().max(100)),
  /** Steps. */
  exponentFit: fitRange(z.int().min(0).max(1000)),
});

const columnList = z.array(columnChoice).max(6).nullable().default(null);

export const forecastInput = seriesInput.extend({
  /** Null takes every other column that is stored. */
  inputs: columnList,
  /** Null takes those whose name says "forecast". */
  knownAhead: columnList,
});

export type SeriesInput = z.infer<typeof seriesInput>;
export type ChaosTestInput = z.infer<typeof chaosTestInput>;
export type ForecastInput = z.infer<typeof forecastInput>;

/** The file, if it is the series in use. It stays in the input while a built-in one is. */
export function openedFile({ source, file }: Pick<SeriesInput, 'source' | 'file'>): StoredSeries | null {
  return source === 'file' ? file : null;
}
