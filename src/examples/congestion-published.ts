// Figures from the research that the congestion models follow. They are shown beside ours, and never computed with.
import type { MarketDesign } from '../engine/congestion/rules';
import { t } from '../text/t';

export type Totals = readonly [volume: number, welfare: number];

/** Raises bus 2's intercept from 10.333 to 12. */
export const PUBLISHED_OVERBID = { seller: 1, markup: 1.667 };

/** The welfare lost to that overbid, by rule, in $/h. */
export const PUBLISHED_OVERBID_LOSS: Partial<Record<number, number>> = {
  1: 68.28,
  3: 32.98,
  4: 26.47,
  5: 59.4,
  9: 61.28,
};

export const PUBLISHED_BEFORE: Record<'honest' | 'overbid', Record<MarketDesign, Totals>> = {
  honest: { pool: [392.24, 518.21], mixed: [393.65, 512.94], bilateral: [393.65, 454.23] },
  overbid: { pool: [344.18, 446.46], mixed: [346.77, 444.89], bilateral: [346.77, 415.16] },
};

/** For rules 1 to 9, with honest offers. */
export const PUBLISHED_AFTER: Totals[] = [
  [299.71, 475.97],
  [299.71, 475.97],
  [303.51, 424.79],
  [303.13, 424.63],
  [268.52, 430.83],
  [299.71, 475.97],
  [299.71, 475.97],
  [294.24, 471.61],
  [294.24, 471.61],
];

export interface PublishedCurtailment {
  label: string;
  /** Of line 5–6 in the ten trades. */
  limitMw: number;
  settings:
    | { method: 'threshold' | 'fuzzy-set' }
    | { method: 'fuzzy-limits'; objectiveGoal: number; objectiveTolerance: number };
  cutsMw?: number[];
  satisfaction?: number;
  objective?: number;
}

const fuzzyCase = (
  objectiveGoal: number,
  objectiveTolerance: number,
  satisfaction: number,
  objective: number,
): PublishedCurtailment => ({
  label: t('Fuzzy limits, f′ = {goal}', { goal: objectiveGoal }),
  limitMw: 150,
  settings: { method: 'fuzzy-limits', objectiveGoal, objectiveTolerance },
  satisfaction,
  objective,
});

export const PUBLISHED_CURTAILMENTS: PublishedCurtailment[] = [
  {
    label: t('Threshold'),
    limitMw: 250,
    settings: { method: 'threshold' },
    cutsMw: [0, 8, 0, 0, 1.65, 10.46, 0, 38.09, 38.89, 21.64],
  },
  {
    label: t('Fuzzy set'),
    limitMw: 250,
    settings: { method: 'fuzzy-set' },
    cutsMw: [0, 1.94, 0, 0, 1.68, 6.57, 0, 38.72, 39.52, 22],
  },
  fuzzyCase(80, 10, 1, 63.83),
  fuzzyCase(55, 35, 0.89, 58.87),
  fuzzyCase(35, 55, 0.7, 51.4),
];
