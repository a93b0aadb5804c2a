import { mean, sum } from 'd3-array';
import type { Bidder, BidderName, Strategy, TradingRound } from './game';

/** One bidder's means over the rounds of a trial. */
export interface BidderMeans {
  price: number;
  squaredPrice: number;
  volumeMwh: number;
  profit: number;
}

export interface Spread {
  mean: number;
  /** Over all rounds and trials. */
  sd: number;
  /** Of one bidder's price about its own mean in one trial. What `sd` has beyond it lies between trials and bidders. */
  sdWithinTrials: number;
}

export interface BidderSummary extends BidderName {
  strategy: Strategy;
  costPrice: number;
  /** Over all rounds and trials. */
  meanPrice: number;
  priceSd: number;
  meanVolumeMwh: number;
  meanProfit: number;
}

export function meansOver(rounds: TradingRound[]): BidderMeans[] {
  const over = (value: (round: TradingRound) => number): number => sum(rounds, value) / rounds.length;
  return rounds[0].prices.map((_, at) => ({
    price: over(({ prices }) => prices[at]),
    squaredPrice: over(({ prices }) => prices[at] ** 2),
    volumeMwh: over(({ volumesMwh }) => volumesMwh[at]),
    profit: over(({ profits }) => profits[at]),
  }));
}

export function priceSpread(means: BidderMeans[]): Spread {
  const price = mean(means, (one) => one.price) ?? 0;
  const squared = mean(means, (one) => one.squaredPrice) ?? 0;
  const within = mean(means, (one) => one.squaredPrice - one.price ** 2) ?? 0;
  const [sd, sdWithinTrials] = [squared - price ** 2, within].map((variance) =>
    Math.sqrt(Math.max(0, variance)),
  );
  return { mean: price, sd, sdWithinTrials };
}

export function summarise(bidders: Bidder[], trials: BidderMeans[][]): BidderSummary[] {
  return bidders.map(({ name, side, twoSided, conduct, costPrice }, at) => {
    const own = trials.map((trial) => trial[at]);
    const spread = priceSpread(own);
    return {
      name,
      side,
      twoSided,
      strategy: conduct.strategy,
      costPrice,
      meanPrice: spread.mean,
      priceSd: spread.sd,
      meanVolumeMwh: sum(own, (one) => one.volumeMwh) / own.length,
      meanProfit: sum(own, (one) => one.profit) / own.length,
    };
  });
}

/** Each bidder's total profit after each round. */
export function profitsSoFar(rounds: TradingRound[]): number[][] {
  let totals: number[] = [];
  return rounds.map(({ profits }) => (totals = profits.map((profit, at) => profit + (totals[at] ?? 0))));
}
