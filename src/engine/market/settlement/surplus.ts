import { sum } from 'd3-array';
import { curveValue } from '../curves';
import { NEGLIGIBLE_PRICE } from '../price-parts';
import type { Trader } from '../traders';
import { willingRange } from './auction';
import type { SettlementRule, Trades } from './rules';

/** Price less offer for a seller, and bid less price for a buyer, over `mw`. In $/h. */
export function surplusAt({ side, curve }: Trader, price: number, mw: number): number {
  return side * (price * mw - curveValue(curve, mw));
}

/** What a trader would gain by taking the price as given and choosing its own quantity. */
function gainAt(trader: Trader, price: number): number {
  const bestMw = trader.side * willingRange(trader, price)[0];
  const gain = surplusAt(trader, price, bestMw) - surplusAt(trader, price, trader.mw);
  // An iterative solver leaves a marginal unit's price a hair from its offer.
  return gain > NEGLIGIBLE_PRICE * Math.abs(bestMw - trader.mw) + 1e-4 ? gain : 0;
}

/** Before any uplift. Paid as bid, every MW earns exactly its own offer, so no quantity is better than another. */
export function ownQuantityGains(
  trader: Trader,
  nodalPrice: number,
  clearingPrice: number,
): Record<SettlementRule, number> {
  return { nodal: gainAt(trader, nodalPrice), uniform: gainAt(trader, clearingPrice), payAsBid: 0 };
}

/** The areas between the staircases and the clearing price, in $/h. Constant costs are no part of a staircase. */
export function auctionSurplus(
  { traders, fixedLoadMw }: Trades,
  clearingPrice: number,
  loadValue: number,
): { consumers: number; producers: number } {
  const [producers, buyers] = [1, -1].map((side) =>
    sum(
      traders.filter((trader) => trader.side === side),
      (trader) => surplusAt(trader, clearingPrice, trader.scheduledMw) - surplusAt(trader, clearingPrice, 0),
    ),
  );
  return { consumers: buyers + (loadValue - clearingPrice) * sum(fixedLoadMw), producers };
}
