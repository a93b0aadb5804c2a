import * as z from 'zod';
import { chaosTestInput, forecastInput, openedFile, type SeriesInput } from '../../studies/prices/inputs';
import type { StudyName } from '../../studies/registry';
import { createScreenStore } from '../shared/screen-store';

const STUDY_OF_VIEW = {
  series: 'series',
  chaos: 'chaos-test',
  forecast: 'forecast',
} as const satisfies Record<string, StudyName>;

type ViewId = keyof typeof STUDY_OF_VIEW;

const schema = z.object({
  view: z.enum(Object.keys(STUDY_OF_VIEW) as ViewId[]).default('series'),
  ...chaosTestInput.shape,
  ...forecastInput.shape,
  horizon: z.enum(['day-ahead', 'next-step']).default('day-ahead'),
  /** How much of the series is drawn. */
  shown: z.enum(['all', 'long', 'short']).default('all'),
  /** Where the stretch that is drawn lies, from the start at 0 to the end at 100. */
  positionPercent: z.number().min(0).max(100).default(0),
});

export type PricesState = z.infer<typeof schema>;

export const store = createScreenStore({
  screen: 'prices',
  schema,
  initial: {},
  lookingAt: ['horizon', 'shown', 'positionPercent'],
  built: ['file'],
  study: ({ view }) => STUDY_OF_VIEW[view],
});

const UNTUNED = {
  inputs: null,
  knownAhead: null,
  delay: null,
  embedding: null,
  theilerWindow: null,
  dimensionFit: null,
  exponentFit: null,
} satisfies Partial<PricesState>;

/** What was set for one series means nothing for the next. */
export const FOR_A_NEW_SERIES = { ...UNTUNED, column: null };

/** Whether the user has fitted the test or the forecast to this series. */
export function isTuned(state: PricesState): boolean {
  return (Object.keys(UNTUNED) as (keyof typeof UNTUNED)[]).some((field) => state[field] !== null);
}

/** The fields that say which series it is. */
export function seriesFields(state: PricesState): SeriesInput {
  const { source, market, column, points, noisePercent, averageToHours, seed } = state;
  return {
    source,
    file: openedFile(state),
    market,
    column,
    points,
    noisePercent,
    averageToHours,
    seed,
  };
}

/** Null for a series that has no clock. */
export function stepMinutesOf({ source, file }: SeriesInput): number | null {
  if (source === 'file') return file?.stepMinutes ?? null;
  return source === 'simulated-year' ? 60 : null;
}

/** Whether the steps are fine enough to make up days. */
export const hasDays = (input: SeriesInput): boolean => (stepMinutesOf(input) ?? Infinity) <= 1440;
