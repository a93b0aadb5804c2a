import { bilateralMarket } from '../../engine/bidding/bilateral';
import { atGateClosure, inBalancingMarket } from '../../engine/bidding/stages';
import { watchLearner, type LearnerResult } from '../../engine/bidding/watch-learner';
import { balancingWork, bilateralWork, checkWork } from '../../engine/bidding/work';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { learnerInput } from './inputs';

const learner = defineStudy({
  summary: t('Record one bidder’s generations through the first trial'),
  input: learnerInput,
  async *run(input): AsyncGenerator<Step<never>, LearnerResult, void> {
    const { market, bidder } = input.inspect;
    checkWork(market === 'bilateral' ? bilateralWork(input) : balancingWork(input));
    if (market === 'bilateral') return yield* watchLearner(bilateralMarket(input.bilateral), input, bidder);
    return yield* inBalancingMarket(yield* atGateClosure(input), (open) => watchLearner(open, input, bidder));
  },
});

export default learner;

declare module '../registry' {
  interface Studies {
    learner: typeof learner;
  }
}
