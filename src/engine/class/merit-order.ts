import { range } from 'd3-array';
import { NUDGE_MW } from '../market/tied-prices';

export interface MeritOrder {
  outputMw: number[];
  /** Of one more MW: the cap, once every plant is in use. */
  price: number;
}

/** The auction with no grid. Equal offers share what is left of the load in proportion to their capacities. */
export function meritOrder(
  offers: number[],
  capacitiesMw: number[],
  loadMw: number,
  cap: number,
): MeritOrder {
  const order = range(offers.length).sort((one, other) => offers[one] - offers[other]);
  const outputMw = offers.map(() => 0);
  let restMw = Math.max(0, loadMw);
  for (let first = 0, end = 0; first < order.length; first = end) {
    const price = offers[order[first]];
    let tiedMw = 0;
    while (end < order.length && offers[order[end]] === price) tiedMw += capacitiesMw[order[end++]];
    if (tiedMw === 0) continue;
    const share = Math.min(1, restMw / tiedMw);
    for (let at = first; at < end; at++) outputMw[order[at]] = share * capacitiesMw[order[at]];
    if (restMw < tiedMw - NUDGE_MW) return { outputMw, price };
    restMw = Math.max(0, restMw - tiedMw);
  }
  return { outputMw, price: cap };
}
