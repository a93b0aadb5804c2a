import { deviation } from 'd3-array';
import { seatsOf } from '../../engine/bidding/participants';
import type { ExperimentInput } from './inputs';
import { SWEEP_DEFINITIONS, sweepValues } from './sweeps';
import { inTrialOrder, priceSpread, type Spread, type Tally } from './trials';

/** One trial at one value: the tallies of each line's bidders, or why the market has no result there. */
export type SweepTrial = { point: number; trial: number } & ({ lines: Tally[][] } | { problem: string });

export interface SweepPoint {
  value: number;
  trials: number;
  /** One for each line. `standardError` is that of the mean, from the differences between trials. */
  prices: (Spread & { standardError: number | null })[];
  problem: string | null;
}

export interface ExperimentResult {
  lines: string[];
  points: SweepPoint[];
}

/** The balancing prices worth a line: those that are learned, or all if none is. */
export function followedSeats({ balancing }: ExperimentInput): { name: string; at: number }[] {
  const seats = seatsOf(balancing).map((seat, at) => ({ ...seat, at }));
  const learned = seats.filter(({ conduct }) => ['learner', 'student'].includes(conduct.strategy));
  return learned.length > 0 ? learned : seats;
}

/** Works on any of the trials, so the screen uses it on those that have come in so far. */
export function sweepResult(finished: SweepTrial[], input: ExperimentInput): ExperimentResult {
  const isBilateral = SWEEP_DEFINITIONS[input.experiment.sweep].market === 'bilateral';
  const lines = isBilateral ? ['Buyers', 'Sellers'] : followedSeats(input).map(({ name }) => name);
  const points = sweepValues(input).map((value, point): SweepPoint => {
    const own = inTrialOrder([finished.filter((one) => one.point === point)]);
    const problem = own.find((one) => 'problem' in one)?.problem ?? null;
    const trials = problem ? [] : own.filter((one) => 'lines' in one);
    const prices = (trials.length > 0 ? lines : []).map((_, line) => {
      const betweenTrials = deviation(trials, (trial) => priceSpread(trial.lines[line]).mean);
      return {
        ...priceSpread(trials.flatMap((trial) => trial.lines[line])),
        standardError: betweenTrials === undefined ? null : betweenTrials / Math.sqrt(trials.length),
      };
    });
    return { value, trials: trials.length, prices, problem };
  });
  return { lines, points };
}
