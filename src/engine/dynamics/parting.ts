export const DRIFT_ROUNDS = 120;
export const PARTED_MWH = 1;

/** Two runs, round by round. They end early if either collapses. */
export interface Drift {
  /** The output of firm 2, or a map's first variable. */
  first: number[];
  second: number[];
  /** The distance between all the outputs, MWh. */
  gaps: number[];
  /** The gap at which the runs have parted, if not `PARTED_MWH`. */
  far?: number;
}

export function partingRound({ gaps, far = PARTED_MWH }: Drift): number | null {
  const round = gaps.findIndex((gap, at) => at > 0 && gap > far);
  return round < 0 ? null : round;
}
