import { sum } from 'd3-array';

/** What one participant lets the operator do. Its bid is never above its offer. */
export interface Submission {
  upMw: number;
  offerPrice: number;
  downMw: number;
  bidPrice: number;
}

/**
 * Each participant's change of output that meets `shortageMw` (negative for a surplus) at least cost, as far as the
 * volumes allow. It starts with every bid accepted and climbs one staircase, so a bid above another's offer trades too.
 */
export function meritOrder(submissions: Submission[], shortageMw: number): number[] {
  const changesMw = submissions.map(({ downMw }) => 0 - downMw);
  const blocks = submissions
    .flatMap(({ upMw, offerPrice, downMw, bidPrice }, owner) => [
      { owner, mw: downMw, price: bidPrice },
      { owner, mw: upMw, price: offerPrice },
    ])
    .sort((a, b) => a.price - b.price);
  let neededMw = shortageMw - sum(changesMw);
  for (const { owner, mw } of blocks) {
    if (neededMw <= 0) break;
    changesMw[owner] += Math.min(mw, neededMw);
    neededMw -= mw;
  }
  return changesMw;
}
