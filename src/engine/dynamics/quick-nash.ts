import type { CournotMarket, Firm } from './market';

// With no network, a firm's best output depends on its price alone. So the Nash point is found by way of that price,
// with no matrix and nothing allocated, which a map of 160,000 cells needs.

/** For the firms of one area, or of both, who face P = a − s·Σq. Each makes (P − c)/(s + 2e), or nothing. */
function settle(
  firms: Firm[],
  area: number | null,
  intercept: number,
  slope: number,
  outputs: Float64Array,
): void {
  let price = Infinity;
  // Firms drop out as the price falls, until the dearest that is left can stay.
  for (let dearest = Infinity; dearest >= price;) {
    dearest = -Infinity;
    let top = intercept;
    let bottom = 1;
    for (let at = 0; at < firms.length; at++) {
      const firm = firms[at];
      if ((area !== null && firm.area !== area) || firm.cost >= price) continue;
      const share = slope / (slope + 2 * firm.costCurvature);
      top += share * firm.cost;
      bottom += share;
      if (firm.cost > dearest) dearest = firm.cost;
    }
    if (top / bottom < price) price = top / bottom;
  }
  for (let at = 0; at < firms.length; at++) {
    const firm = firms[at];
    if (area === null || firm.area === area)
      outputs[at] = Math.max(0, (price - firm.cost) / (slope + 2 * firm.costCurvature));
  }
}

function wantedFlow(firms: Firm[], outputs: Float64Array): number {
  let flow = 0;
  for (let at = 0; at < firms.length; at++) flow += firms[at].area === 1 ? outputs[at] / 2 : -outputs[at] / 2;
  return flow;
}

function linearNash(market: CournotMarket, outputs: Float64Array): boolean {
  const { firms, demandIntercept: a, demandSlope: b, lineLimit: k } = market;
  settle(firms, null, a, b / 2, outputs);
  if (k === null || (k > 0 && Math.abs(wantedFlow(firms, outputs)) <= k)) return true;
  const likelier = wantedFlow(firms, outputs) > 0 ? 1 : -1;
  for (let tries = 0, direction = likelier; tries < 2; tries++, direction = -likelier) {
    settle(firms, 1, a + direction * b * k, b, outputs);
    settle(firms, 2, a - direction * b * k, b, outputs);
    if (k === 0 || direction * wantedFlow(firms, outputs) > k) return true;
  }
  settle(firms, null, a, b / 2, outputs);
  return false;
}

const MOST_STEPS = 80;

/**
 * Under P = A/Σq a firm's share of the market is P·(P − c)/(P² + 2e·A), or nothing, and the shares add up to 1.
 * Newton's method finds that price, kept within a bracket. There is none unless two firms produce.
 */
export function isoelasticNash(firms: Firm[], spending: number, outputs: Float64Array): boolean {
  let low = 0;
  let high = 0;
  for (const { cost, costCurvature } of firms)
    high = Math.max(high, cost + Math.sqrt(cost * cost + 2 * costCurvature * spending));
  for (let step = 0, price = 0.6 * high; step < MOST_STEPS && price > 0; step++) {
    let excess = -1;
    let slope = 0;
    let producing = 0;
    for (let at = 0; at < firms.length; at++) {
      const { cost, costCurvature } = firms[at];
      const inverse = 1 / (price * price + 2 * costCurvature * spending);
      const share = price > cost ? price * (price - cost) * inverse : 0;
      outputs[at] = (share * spending) / price;
      if (share === 0) continue;
      excess += share;
      slope += (2 * price * (1 - share) - cost) * inverse;
      producing++;
    }
    if (Math.abs(excess) < 1e-14) return producing > 1;
    if (excess > 0) high = price;
    else low = price;
    const newton = price - excess / slope;
    price = newton > low && newton <= high ? newton : (low + high) / 2;
  }
  return false;
}

/** Writes the Nash point of a market with no network. If there is none, it writes where the search began: false. */
export function writeNash(market: CournotMarket, outputs: Float64Array): boolean {
  if (market.demandCurve === 'linear') return linearNash(market, outputs);
  if (isoelasticNash(market.firms, market.spending, outputs)) return true;
  outputs.fill(0);
  return false;
}
