import { bilateralMarket } from '../../engine/bidding/bilateral';
import { playTrial, type Bidder, type Market, type Round, type Rules } from '../../engine/bidding/game';
import type { Generation } from '../../engine/bidding/learner';
import { badInput } from '../../engine/failure';
import { defineStudy, type Step } from '../study';
import { learnerInput } from './inputs';
import { atGateClosure, inBalancingMarket } from './stages';
import { standInProfits } from './trials';
import { balancingWork, bilateralWork, checkWork } from './work';

export interface LearnerResult {
  bidders: Bidder[];
  /** The position of the bidder that was watched. */
  watched: number;
  rounds: Round[];
  /** One for each round, or none if that bidder does not learn. */
  generations: Generation[];
  standInProfits: number[] | null;
}

function* watch(market: Market, rules: Rules, wanted: number): Generator<Step<never>, LearnerResult, void> {
  const { bidders } = market;
  if (bidders.length === 0) throw badInput('Nobody bids in this market.');
  const watched = wanted < bidders.length ? wanted : 0;
  const rounds: Round[] = [];
  const generations: Generation[] = [];
  for (const event of playTrial(market, rules, 0)) {
    if ('round' in event) rounds.push(event.round);
    else if (event.bidder === watched) generations.push(event.generation);
    yield { progress: rounds.length / rules.rounds };
  }
  return { bidders, watched, rounds, generations, standInProfits: yield* standInProfits(market, rules) };
}

const learner = defineStudy({
  summary: "Record one bidder's generations through the first trial",
  input: learnerInput,
  async *run(input): AsyncGenerator<Step<never>, LearnerResult, void> {
    const { market, bidder } = input.inspect;
    checkWork(market === 'bilateral' ? bilateralWork(input) : balancingWork(input));
    if (market === 'bilateral') return yield* watch(bilateralMarket(input.bilateral), input, bidder);
    return yield* inBalancingMarket(yield* atGateClosure(input), (open) => watch(open, input, bidder));
  },
});

export default learner;

declare module '../registry' {
  interface Studies {
    learner: typeof learner;
  }
}
