import type { Book, BiddingMarket, TradingRound } from './game';
import type { Submission } from './merit-order';
import type { BalancingBidder, BalancingParty } from './participants';

interface Balance {
  /** Each participant's accepted change of injection. */
  changesMw: number[];
  /** Worked out only when asked for. Null where the network carries no power flow. */
  flows(): number[] | null;
}

/** Restores balance at least cost, or throws a FailureError that says why it cannot. */
export type Operator = (submissions: Submission[]) => Balance;

export interface BalancingRound extends TradingRound {
  flowMw: number[] | null;
}

export interface BalancingMarket extends BiddingMarket<BalancingRound> {
  /** What the operator must take from a seller however much it asks. */
  unavoidableMwh(bidder: number): number;
}

/** The lottery moves a price by less than this, to settle ties. Nobody is paid it. */
const TIE_BREAK = 1e-4;
/** A solver's tolerance. */
const NEGLIGIBLE_MW = 1e-5;

/**
 * The values of a function that never rises, at prices in ascending order. Between two prices with the same value
 * there is nothing to work out, so twenty chromosomes take only a few clearings.
 */
function fallingValues(prices: number[], valueAt: (price: number) => number): number[] {
  const values = new Array<number>(prices.length);
  function fill(low: number, high: number): void {
    if (high - low < 2) return;
    if (Math.abs(values[low] - values[high]) < NEGLIGIBLE_MW) return void values.fill(values[low], low, high);
    const middle = (low + high) >> 1;
    values[middle] = valueAt(prices[middle]);
    fill(low, middle);
    fill(middle, high);
  }
  for (const end of new Set([0, prices.length - 1])) values[end] = valueAt(prices[end]);
  fill(0, prices.length - 1);
  return values;
}

export function balancingMarket(
  participants: BalancingParty[],
  bidders: BalancingBidder[],
  operator: Operator,
): BalancingMarket {
  const offerOf: (number | undefined)[] = [];
  const bidOf: (number | undefined)[] = [];
  bidders.forEach(({ side, participant }, at) => ((side === 'sell' ? offerOf : bidOf)[participant] = at));

  /** A bid above the same participant's offer is cut to it: the operator cannot trade with one party both ways. */
  function pricesOf(participant: number, prices: number[]): Pick<Submission, 'offerPrice' | 'bidPrice'> {
    const [offer, bid] = [offerOf[participant], bidOf[participant]];
    const offerPrice = offer === undefined ? 0 : prices[offer];
    return { offerPrice, bidPrice: bid === undefined ? offerPrice : Math.min(offerPrice, prices[bid]) };
  }

  function balance({ prices, lottery }: Book): Balance {
    return operator(
      participants.map(({ upMw, downMw }, at) => {
        const { offerPrice, bidPrice } = pricesOf(at, prices);
        const nudge = (TIE_BREAK * lottery[offerOf[at] ?? 0]) / lottery.length || 0;
        return { upMw, downMw, offerPrice: offerPrice + nudge, bidPrice: bidPrice + nudge };
      }),
    );
  }

  /** Paid as bid, less the change in cost. */
  function profitOf(participant: number, changeMw: number, prices: number[]): number {
    if (Math.abs(changeMw) < NEGLIGIBLE_MW) return 0;
    const { offerPrice, bidPrice } = pricesOf(participant, prices);
    return changeMw * (changeMw > 0 ? offerPrice : bidPrice) - participants[participant].costOf(changeMw);
  }

  function volumeOf({ side, participant }: BalancingBidder, changesMw: number[]): number {
    const volume = side === 'sell' ? changesMw[participant] : -changesMw[participant];
    return volume < NEGLIGIBLE_MW ? 0 : volume;
  }

  return {
    bidders,
    clear(book) {
      const { changesMw, flows } = balance(book);
      const volumesMwh = bidders.map((bidder) => volumeOf(bidder, changesMw));
      return {
        volumesMwh,
        flowMw: flows(),
        profits: bidders.map(({ participant }, at) =>
          volumesMwh[at] > 0 ? profitOf(participant, changesMw[participant], book.prices) : 0,
        ),
        prices: bidders.map(({ participant, side }, at) =>
          side === 'sell' ? book.prices[at] : pricesOf(participant, book.prices).bidPrice,
        ),
      };
    },
    profitsAt({ prices, lottery }, bidder, candidates) {
      const { participant } = bidders[bidder];
      const pricesWith = (price: number): number[] =>
        prices.map((other, at) => (at === bidder ? price : other));
      const distinct = [...new Set(candidates)].sort((a, b) => a - b);
      // A least-cost operator never takes more from a participant because its price has risen.
      const changesMw = fallingValues(
        distinct,
        (price) => balance({ prices: pricesWith(price), lottery }).changesMw[participant],
      );
      const profits = distinct.map((price, at) => profitOf(participant, changesMw[at], pricesWith(price)));
      return candidates.map((price) => profits[distinct.indexOf(price)]);
    },
    unavoidableMwh(bidder) {
      const prices = bidders.map(({ participant }) =>
        participant === bidders[bidder].participant ? 1e4 : 1,
      );
      return volumeOf(bidders[bidder], balance({ prices, lottery: bidders.map((_, at) => at) }).changesMw);
    },
  };
}
