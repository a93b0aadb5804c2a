import { mean, sum } from 'd3-array';
import {
  playTrial,
  roundsPlayed,
  type Bidder,
  type Market,
  type Round,
  type Rules,
  type Strategy,
} from '../../engine/bidding/game';
import type { Step } from '../study';

/** One bidder's means over the rounds of a trial. */
export interface Tally {
  price: number;
  squaredPrice: number;
  volumeMwh: number;
  profit: number;
}

export interface Spread {
  mean: number;
  sd: number;
}

export interface BidderSummary {
  name: string;
  side: Bidder['side'];
  strategy: Strategy;
  costPrice: number;
  /** Over all rounds and trials. */
  meanPrice: number;
  priceSd: number;
  meanVolumeMwh: number;
  meanProfit: number;
}

export function tally(rounds: Round[]): Tally[] {
  const over = (value: (round: Round) => number): number => sum(rounds, value) / rounds.length;
  return rounds[0].prices.map((_, at) => ({
    price: over(({ prices }) => prices[at]),
    squaredPrice: over(({ prices }) => prices[at] ** 2),
    volumeMwh: over(({ volumesMwh }) => volumesMwh[at]),
    profit: over(({ profits }) => profits[at]),
  }));
}

export function priceSpread(tallies: Tally[]): Spread {
  const price = mean(tallies, (one) => one.price) ?? 0;
  const squared = mean(tallies, (one) => one.squaredPrice) ?? 0;
  return { mean: price, sd: Math.sqrt(Math.max(0, squared - price ** 2)) };
}

export function summarise(bidders: Bidder[], trials: Tally[][]): BidderSummary[] {
  return bidders.map(({ name, side, conduct, costPrice }, at) => {
    const own = trials.map((trial) => trial[at]);
    const spread = priceSpread(own);
    return {
      name,
      side,
      strategy: conduct.strategy,
      costPrice,
      meanPrice: spread.mean,
      priceSd: spread.sd,
      meanVolumeMwh: sum(own, (one) => one.volumeMwh) / own.length,
      meanProfit: sum(own, (one) => one.profit) / own.length,
    };
  });
}

/** Sums then run in the order of the trials, whichever worker played them, and so round the same way. */
export function inTrialOrder<Played extends { trial: number }>(pieces: Played[][]): Played[] {
  return pieces.flat().sort((a, b) => a.trial - b.trial);
}

/** Plays a trial as part `done` of `total`. Each round goes to `partialOf`, and is streamed if that gives something. */
export function* playInSteps<Cleared extends Round, Partial = never>(
  market: Market<Cleared>,
  rules: Rules,
  { trial, done, total }: { trial: number; done: number; total: number },
  partialOf?: (round: Cleared) => Partial | undefined,
): Generator<Step<Partial>, Cleared[], void> {
  const rounds: Cleared[] = [];
  for (const event of playTrial(market, rules, trial)) {
    const progress = (done + rounds.length / rules.rounds) / total;
    if ('round' in event) rounds.push(event.round);
    yield { progress, partial: 'round' in event ? partialOf?.(event.round) : undefined };
  }
  return rounds;
}

/** Each bidder's total profit had learners taken the students' places for the same rounds. Null without a student. */
export function* standInProfits(market: Market, rules: Rules): Generator<Step<never>, number[] | null, void> {
  const conducts = market.bidders.map(({ conduct }) => conduct);
  if (!conducts.some(({ strategy }) => strategy === 'student')) return null;
  const bidders = market.bidders.map((bidder): Bidder => {
    const { conduct } = bidder;
    return conduct.strategy === 'student'
      ? { ...bidder, conduct: { ...conduct, strategy: 'learner' } }
      : bidder;
  });
  const shortened = { ...rules, rounds: roundsPlayed(conducts, rules.rounds) };
  const rounds = yield* playInSteps({ ...market, bidders }, shortened, { trial: 0, done: 0, total: 1 });
  return bidders.map((_, at) => sum(rounds, ({ profits }) => profits[at]));
}
