import type { Table } from '../../formats/table';

export const DRIFT_ROUNDS = 120;
export const PARTED_MWH = 1;

/** Two runs, round by round. They end early if either collapses. */
export interface Drift {
  /** The output of firm 2. */
  first: number[];
  second: number[];
  /** The distance between all the outputs, MWh. */
  gaps: number[];
}

export function partingRound({ gaps }: Drift): number | null {
  const round = gaps.findIndex((gap, at) => at > 0 && gap > PARTED_MWH);
  return round < 0 ? null : round;
}

export function describeDrift(drift: Drift): string {
  const { gaps } = drift;
  const opening = `Two runs that start ${Number(gaps[0].toPrecision(2))} MWh apart`;
  const parted = partingRound(drift);
  if (parted !== null) return `${opening} differ by more than ${PARTED_MWH} MWh after ${parted} rounds.`;
  if (gaps.length <= DRIFT_ROUNDS)
    return `${opening} stay together until the market collapses in round ${gaps.length}.`;
  return gaps[DRIFT_ROUNDS] < gaps[0]
    ? `${opening} come together: this market forgets a small error.`
    : `${opening} are still within ${PARTED_MWH} MWh after ${DRIFT_ROUNDS} rounds.`;
}

export function driftTable({ first, second, gaps }: Drift): Table {
  return {
    columns: ['Round', 'Firm 2, first run (MWh)', 'Firm 2, second run (MWh)', 'Gap (MWh)'],
    rows: gaps.map((gap, round) => [round, first[round], second[round], gap]),
  };
}
