import { badInput } from '../failure';
import { playTrial, type Bidder, type BiddingMarket, type Rules, type TradingRound } from './game';
import type { LearnerGeneration } from './learner';
import { standInProfits, type Playing } from './trials';

export interface LearnerResult {
  bidders: Bidder[];
  /** The position of the bidder that was watched. */
  watched: number;
  rounds: TradingRound[];
  /** One for each round, or none if that bidder does not learn. */
  generations: LearnerGeneration[];
  standInProfits: number[] | null;
}

/** The first trial, with one bidder's generations. */
export function* watchLearner(market: BiddingMarket, rules: Rules, wanted: number): Playing<LearnerResult> {
  const { bidders } = market;
  if (bidders.length === 0) throw badInput({ code: 'nobody-bids' });
  const watched = wanted < bidders.length ? wanted : 0;
  const rounds: TradingRound[] = [];
  const generations: LearnerGeneration[] = [];
  for (const event of playTrial(market, rules, 0)) {
    if ('round' in event) rounds.push(event.round);
    else if (event.bidder === watched) generations.push(event.generation);
    yield { progress: rounds.length / rules.rounds };
  }
  return { bidders, watched, rounds, generations, standInProfits: yield* standInProfits(market, rules) };
}
