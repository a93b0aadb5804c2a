import { sum } from 'd3-array';
import { byProduct, offeredCost, PRODUCTS, requiredMw, type ByProduct, type ReserveMarket } from './market';
import type { ClearedDay } from './outcome';

/** The day's money, in $. */
export interface Bill {
  /** The accepted offers, which add up to the day's cost. */
  cost: ByProduct<number>;
  /** Each hour's requirement at its clearing price. Null where something that is bought has no price in some hour. */
  consumersPay: ByProduct<number | null> & { total: number | null };
}

export function billOf({ scheduleMw, prices }: ClearedDay, market: ReserveMarket): Bill {
  const cost = byProduct((product) =>
    sum(market.units, (unit, at) => sum(scheduleMw[product][at], (mw) => offeredCost(unit, product, mw))),
  );
  const paid = byProduct((product) =>
    knownSum(
      requiredMw(market, product).map((mw, hour) => {
        const price = prices[product][hour];
        return mw === 0 ? 0 : price === null ? null : mw * price;
      }),
    ),
  );
  return { cost, consumersPay: { ...paid, total: knownSum(PRODUCTS.map((product) => paid[product])) } };
}

function knownSum(amounts: (number | null)[]): number | null {
  return amounts.includes(null) ? null : sum(amounts);
}
