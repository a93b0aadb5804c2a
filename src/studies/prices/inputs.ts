import * as z from 'zod';
import { MAX_EMBEDDING } from '../../engine/series/chaos/embedding';
import { columnChoice } from '../../formats/series/reading';
import { storedSeriesSchema } from '../../formats/series/stored-series';
import { marketSchema } from '../chaos/inputs';

/** The chaos test and the forecast use the end of a longer series. */
export const MAX_ANALYSED_STEPS = 120_000;

export const SOURCE_TITLES = {
  'simulated-year': 'A simulated market year',
  'cournot-price': 'The Cournot price',
  henon: 'The Hénon map',
  logistic: 'The logistic map',
  lorenz: 'The Lorenz system',
  sine: 'A sine wave',
  noise: 'White noise',
  ar1: 'Correlated noise, AR(1)',
  file: 'Your file',
};

export type Source = keyof typeof SOURCE_TITLES;

/** The usual two firms, with the second adjusting fast enough for chaos. */
export const CHAOTIC_DUOPOLY = {
  firms: [
    { cost: 20, speed: 0.03 },
    { cost: 30, speed: 0.19, area: 2 as const },
  ],
};

export const seriesInput = z.object({
  source: z.enum(Object.keys(SOURCE_TITLES) as Source[]).default('simulated-year'),
  file: storedSeriesSchema.nullable().default(null),
  market: marketSchema.prefault(CHAOTIC_DUOPOLY),
  /** Null takes the first that is kept. */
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
    .refine(({ from, to }) => from < to, 'A fitted range must run from a lower value to a higher one.')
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
  /** Null takes every other column that is kept. */
  inputs: columnList,
  /** Null takes those whose name says "forecast". */
  knownAhead: columnList,
});

export type SeriesInput = z.infer<typeof seriesInput>;
export type ChaosTestInput = z.infer<typeof chaosTestInput>;
export type ForecastInput = z.infer<typeof forecastInput>;
