import { sum } from 'd3-array';
import {
  playTrial,
  roundsPlayed,
  type Bidder,
  type BiddingMarket,
  type Rules,
  type TradingRound,
} from './game';

interface Pause<Partial> {
  /** 0 to 1. */
  progress: number;
  partial?: Partial;
}

/** Work that pauses often, so that it can be stopped. */
export type Playing<Result, Partial = never> = Generator<Pause<Partial>, Result, void>;
export type PlayingAsync<Result, Partial = never> = AsyncGenerator<Pause<Partial>, Result, void>;

/** A trial's number, and its place in a worker's share: it comes after `done` others, out of `total`. */
export interface Turn {
  trial: number;
  done: number;
  total: number;
}

/** Sums then run in the order of the trials, whichever worker played them, and so round the same way. */
export function inTrialOrder<Played extends { trial: number }>(pieces: Played[][]): Played[] {
  return pieces.flat().sort((a, b) => a.trial - b.trial);
}

/** Plays a trial. Each round goes to `partialOf`, and is streamed if that gives something. */
export function* playInSteps<Cleared extends TradingRound, Partial = never>(
  market: BiddingMarket<Cleared>,
  rules: Rules,
  { trial, done, total }: Turn,
  partialOf?: (round: Cleared) => Partial | undefined,
): Playing<Cleared[], Partial> {
  const rounds: Cleared[] = [];
  for (const event of playTrial(market, rules, trial)) {
    const progress = (done + rounds.length / rules.rounds) / total;
    if ('round' in event) rounds.push(event.round);
    yield { progress, partial: 'round' in event ? partialOf?.(event.round) : undefined };
  }
  return rounds;
}

/** Each bidder's total profit had learners taken the students' places for the same rounds. Null without a student. */
export function* standInProfits(market: BiddingMarket, rules: Rules): Playing<number[] | null> {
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
