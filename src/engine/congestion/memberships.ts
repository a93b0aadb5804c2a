export const CURTAILMENT_METHODS = ['threshold', 'fuzzy-set', 'fuzzy-limits'] as const;

export const MIN_TOLERANCE_MW = 0.1;

export interface CurtailmentSettings {
  method: (typeof CURTAILMENT_METHODS)[number];
  /** The transfer factor from which a trade may be cut. */
  thresholdPercent: number;
  /** The factor from which it fully belongs to the fuzzy set. */
  fullPercent: number;
  /** f′: an objective up to this is fully satisfactory. */
  objectiveGoal: number;
  /** d_f: how much further it may go before satisfaction is nil. */
  objectiveTolerance: number;
}

/** How far a trade with this largest factor belongs to the set that may be cut, 0 to 1. */
export function cutMembership(
  factorPercent: number,
  { method, thresholdPercent, fullPercent }: CurtailmentSettings,
): number {
  if (factorPercent < thresholdPercent) return 0;
  if (method === 'threshold' || factorPercent >= fullPercent) return 1;
  return (factorPercent - thresholdPercent) / (fullPercent - thresholdPercent);
}

/** Solvers meet a limit only to about this. */
const ROUNDING = 1e-6;

/** 1 up to `limit`, falling in a line to 0 at `limit + tolerance`. */
export function satisfactionWith(value: number, limit: number, tolerance: number): number {
  return value <= limit + ROUNDING ? 1 : Math.max(0, 1 - (value - limit) / tolerance);
}
