import { deviation, sort } from 'd3-array';
import type { Reason } from '../failure';
import type { BidderName } from './game';
import { seatsOf } from './participants';
import { priceSpread, type BidderMeans, type Spread } from './statistics';
import { hasFittedValues, SWEEP_DEFINITIONS, sweepValues, type SweptDay } from './sweeps';
import { inTrialOrder } from './trials';

/** One trial at one value: the means of each line's bidders, or why the market has no result there. */
export type SweepTrial = { value: number; trial: number } & (
  { lines: BidderMeans[][] } | { problem: Reason }
);

/** A whole side of the bilateral market, or one price of the balancing market. */
export type SweepLine = 'buyers' | 'sellers' | BidderName;

export interface SweptValue {
  value: number;
  trials: number;
  /** One for each line. `standardError` is that of the mean, from the differences between trials. */
  prices: (Spread & { standardError: number | null })[];
  problem: Reason | null;
}

export interface SweepResult {
  lines: SweepLine[];
  points: SweptValue[];
}

/** The balancing prices worth a line: those that are learned, or all if none is. */
export function followedSeats({ balancing }: SweptDay): (BidderName & { at: number })[] {
  const seats = seatsOf(balancing).map((seat, at) => ({ ...seat, at }));
  const learned = seats.filter(({ conduct }) => ['learner', 'student'].includes(conduct.strategy));
  return learned.length > 0 ? learned : seats;
}

/** Works on any of the trials, so the screen uses it on those that have come in so far. */
export function sweepResult(finished: SweepTrial[], day: SweptDay): SweepResult {
  const lines: SweepLine[] =
    SWEEP_DEFINITIONS[day.experiment.sweep].market === 'bilateral'
      ? ['buyers', 'sellers']
      : followedSeats(day).map(({ name, side, twoSided }) => ({ name, side, twoSided }));
  const values = hasFittedValues(day) ? sort(new Set(finished.map(({ value }) => value))) : sweepValues(day);
  const points = values.map((value): SweptValue => {
    const own = inTrialOrder([finished.filter((one) => one.value === value)]);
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
