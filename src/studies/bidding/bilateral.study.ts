import { sum } from 'd3-array';
import { bilateralBidders, bilateralMarket, type BilateralRound } from '../../engine/bidding/bilateral';
import { defineSplitStudy, positionsIn } from '../study';
import { withDemand, withSupply } from './changes';
import { bilateralInput, type BilateralInput } from './inputs';
import { bidderTable, numberShortcut } from './reporting';
import { describeBilateral } from './sentences';
import {
  inTrialOrder,
  playInSteps,
  priceSpread,
  standInProfits,
  summarise,
  tally,
  type BidderSummary,
  type Spread,
  type Tally,
} from './trials';
import { bilateralWork, checkWork } from './work';

interface Trial {
  trial: number;
  tallies: Tally[];
  turnover: number;
  /** Only the first trial is kept round by round. */
  shown?: Pick<BilateralResult, 'rounds' | 'standInProfits'>;
}

export interface BilateralResult {
  bidders: BidderSummary[];
  buyerPrice: Spread;
  sellerPrice: Spread;
  /** Weighted by volume. Null if nothing was ever traded. */
  contractPrice: number | null;
  tradedMwh: number;
  /** Of all profit. Null unless both sides make some. */
  sellersShare: number | null;
  /** The first trial. */
  rounds: BilateralRound[];
  standInProfits: number[] | null;
}

function merge(pieces: Trial[][], input: BilateralInput): BilateralResult {
  const trials = inTrialOrder(pieces);
  const sellerCount = input.bilateral.sellers.length;
  const bidders = summarise(
    bilateralBidders(input.bilateral),
    trials.map(({ tallies }) => tallies),
  );
  const tradedMwh = sum(bidders.slice(0, sellerCount), (seller) => seller.meanVolumeMwh);
  const [sellers, buyers] = [bidders.slice(0, sellerCount), bidders.slice(sellerCount)].map((side) =>
    sum(side, ({ meanProfit }) => meanProfit),
  );
  return {
    bidders,
    sellersShare: sellers > 0 && buyers > 0 ? sellers / (sellers + buyers) : null,
    sellerPrice: priceSpread(trials.flatMap(({ tallies }) => tallies.slice(0, sellerCount))),
    buyerPrice: priceSpread(trials.flatMap(({ tallies }) => tallies.slice(sellerCount))),
    contractPrice: tradedMwh > 0 ? sum(trials, ({ turnover }) => turnover) / trials.length / tradedMwh : null,
    tradedMwh,
    ...trials[0].shown!,
  };
}

const bilateral = defineSplitStudy({
  summary: 'Let generators and retailers learn their prices in a market of bilateral contracts',
  input: bilateralInput,
  *run(input, share) {
    checkWork(input.trials * bilateralWork(input));
    const market = bilateralMarket(input.bilateral);
    const own = positionsIn(share, input.trials);
    const played: Trial[] = [];
    for (const trial of own) {
      const rounds = yield* playInSteps(market, input, { trial, done: played.length, total: own.length });
      const contracts = rounds.flatMap((round) => round.contracts);
      played.push({
        trial,
        tallies: tally(rounds),
        turnover: sum(contracts, ({ volumeMwh, price }) => volumeMwh * price) / rounds.length,
        shown: trial === 0 ? { rounds, standInProfits: yield* standInProfits(market, input) } : undefined,
      });
    }
    return played;
  },
  merge,
  shortcuts: {
    demand: numberShortcut<BilateralInput>('demand', withDemand),
    supply: numberShortcut<BilateralInput>('supply', withSupply),
  },
  report: (result, input) => ({
    json: {
      meanBuyerPrice: result.buyerPrice.mean,
      meanSellerPrice: result.sellerPrice.mean,
      buyerPriceSd: result.buyerPrice.sd,
      sellerPriceSd: result.sellerPrice.sd,
      meanContractPrice: result.contractPrice,
      meanTradedMwh: result.tradedMwh,
      sellersShare: result.sellersShare,
      trials: input.trials,
      rounds: result.rounds.length,
      bidders: result.bidders,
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
