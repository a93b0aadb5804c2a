import { badInput } from '../failure';
import type { Conduct } from './game';
import { seatsOf } from './participants';
import type { BilateralDay, TradingDay } from './trading-day';

// Work is counted in rough microseconds of one core, from the size of the input alone.

export const MAX_WORK = 600e6;

/** For each bus, branch and participant in one clearing. A larger programme also takes more pivots. */
const CLEARING_WORK = {
  'merit-order': () => 0.1,
  dc: (size: number) => 2 + size / 200,
  linearised: (size: number) => 25 + size / 50,
};
/** The same, for a round's record, which also takes memory. */
const RECORD_WORK = 50;

const learnersAmong = (conducts: Conduct[]): number =>
  conducts.filter(({ strategy }) => strategy === 'learner' || strategy === 'student').length;

export function bilateralWork({ bilateral: { sellers, buyers }, rounds, learner }: BilateralDay): number {
  const traders = [...sellers, ...buyers];
  return rounds * (1 + learnersAmong(traders) * learner.chromosomes) * (0.3 + 0.02 * traders.length);
}

export function balancingWork({ balancing, rounds, learner }: Omit<TradingDay, 'bilateral'>): number {
  const { buses, branches, generators } = balancing.network;
  const size = buses.length + branches.length + generators.length + balancing.retailers.length;
  const seats = seatsOf(balancing).map(({ conduct }) => conduct);
  const clearings = 1 + learnersAmong(seats) * Math.min(learner.chromosomes, 3 + learner.chromosomes / 10);
  const breeding = learnersAmong(seats) * learner.chromosomes * 0.3;
  return rounds * (breeding + size * (RECORD_WORK + clearings * CLEARING_WORK[balancing.clearing](size)));
}

export function checkWork(work: number): void {
  if (work > MAX_WORK) throw badInput({ code: 'bidding-work-too-large', times: work / MAX_WORK });
}
