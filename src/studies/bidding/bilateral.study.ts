import { bilateralMarket } from '../../engine/bidding/bilateral';
import { bilateralResult, playBilateral, type BilateralTrial } from '../../engine/bidding/bilateral-trials';
import { withDemand, withSupply } from '../../engine/bidding/changes';
import { inTrialOrder } from '../../engine/bidding/trials';
import { bilateralWork, checkWork } from '../../engine/bidding/work';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn } from '../study';
import { bilateralInput, type BilateralInput } from './inputs';
import { alias, bidderJson, bidderTable, numberShortcut } from './reporting';
import { describeBilateral } from './sentences';

const bilateral = defineSplitStudy({
  summary: t('Let generators and retailers learn their prices in a market of bilateral contracts'),
  input: bilateralInput,
  *run(input, share) {
    checkWork(input.trials * bilateralWork(input));
    const market = bilateralMarket(input.bilateral);
    const own = positionsIn(share, input.trials);
    const played: BilateralTrial[] = [];
    for (const [done, trial] of own.entries())
      played.push(yield* playBilateral(market, input, { trial, done, total: own.length }));
    return played;
  },
  merge: (pieces: BilateralTrial[][], input) => bilateralResult(inTrialOrder(pieces), input.bilateral),
  shortcuts: {
    demand: numberShortcut<BilateralInput>('demand', withDemand),
    supply: numberShortcut<BilateralInput>('supply', withSupply),
    ties: alias<BilateralInput>('learner.ties'),
    fixedCost: alias<BilateralInput>('bilateral.fixedCost'),
  },
  report: (result, input) => ({
    json: {
      meanBuyerPrice: result.buyerPrice.mean,
      meanSellerPrice: result.sellerPrice.mean,
      buyerPriceSd: result.buyerPrice.sd,
      sellerPriceSd: result.sellerPrice.sd,
      buyerPriceSdWithinTrials: result.buyerPrice.sdWithinTrials,
      sellerPriceSdWithinTrials: result.sellerPrice.sdWithinTrials,
      meanContractPrice: result.contractPrice,
      meanTradedMwh: result.tradedMwh,
      sellersShare: result.sellersShare,
      trials: input.trials,
      rounds: result.rounds.length,
      bidders: result.bidders.map(bidderJson),
    },
    summary: describeBilateral(result, input),
    tables: [bidderTable(result.bidders, input.trials)],
  }),
});

export default bilateral;

declare module '../registry' {
  interface Studies {
    bilateral: typeof bilateral;
  }
}
