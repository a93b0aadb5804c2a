import { sum } from 'd3-array';
import { bilateralBidders, type BilateralRound, type BilateralSetup } from './bilateral';
import type { BiddingMarket, Rules } from './game';
import {
  meansOver,
  priceSpread,
  summarise,
  type BidderMeans,
  type BidderSummary,
  type Spread,
} from './statistics';
import { playInSteps, standInProfits, type Playing, type Turn } from './trials';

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

export interface BilateralTrial {
  trial: number;
  means: BidderMeans[];
  turnover: number;
  /** Only the first trial is recorded round by round. */
  shown?: Pick<BilateralResult, 'rounds' | 'standInProfits'>;
}

export function* playBilateral(
  market: BiddingMarket<BilateralRound>,
  rules: Rules,
  turn: Turn,
): Playing<BilateralTrial> {
  const rounds = yield* playInSteps(market, rules, turn);
  const contracts = rounds.flatMap((round) => round.contracts);
  return {
    trial: turn.trial,
    means: meansOver(rounds),
    turnover: sum(contracts, ({ volumeMwh, price }) => volumeMwh * price) / rounds.length,
    shown: turn.trial === 0 ? { rounds, standInProfits: yield* standInProfits(market, rules) } : undefined,
  };
}

export function bilateralResult(trials: BilateralTrial[], setup: BilateralSetup): BilateralResult {
  const sellerCount = setup.sellers.length;
  const bidders = summarise(
    bilateralBidders(setup),
    trials.map(({ means }) => means),
  );
  const tradedMwh = sum(bidders.slice(0, sellerCount), (seller) => seller.meanVolumeMwh);
  const [sellers, buyers] = [bidders.slice(0, sellerCount), bidders.slice(sellerCount)].map((side) =>
    sum(side, ({ meanProfit }) => meanProfit),
  );
  return {
    bidders,
    sellersShare: sellers > 0 && buyers > 0 ? sellers / (sellers + buyers) : null,
    sellerPrice: priceSpread(trials.flatMap(({ means }) => means.slice(0, sellerCount))),
    buyerPrice: priceSpread(trials.flatMap(({ means }) => means.slice(sellerCount))),
    contractPrice: tradedMwh > 0 ? sum(trials, ({ turnover }) => turnover) / trials.length / tradedMwh : null,
    tradedMwh,
    ...trials[0].shown!,
  };
}
