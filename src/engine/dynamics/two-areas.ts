import type { CournotMarket, Pricing, Regime } from './market';

/** `direction` is 0 while the line has room, 1 when it is full from area 1 to area 2, and −1 the other way. */
function regimeOf(market: CournotMarket, direction: -1 | 0 | 1): Regime {
  const { firms, demandIntercept, demandSlope, lineLimit } = market;
  const width = firms.length + 1;
  const flows = new Float64Array(width);
  const consumption = new Float64Array(2 * width);
  const prices = new Float64Array(2 * width);
  for (let term = 0; term < width; term++) {
    const area = term < firms.length ? firms[term].area : null;
    // With room, the line carries (Q₁ − Q₂)/2.
    if (area === null) flows[term] = direction * (lineLimit ?? 0);
    else if (direction === 0) flows[term] = area === 1 ? 0.5 : -0.5;
    consumption[term] = Number(area === 1) - flows[term];
    consumption[width + term] = Number(area === 2) + flows[term];
    // P = a − b·d
    for (let at = term; at < 2 * width; at += width)
      prices[at] = (area === null ? demandIntercept : 0) - demandSlope * consumption[at];
  }
  const firmPrices = new Float64Array(firms.length * width);
  for (let firm = 0; firm < firms.length; firm++)
    for (let term = 0; term < width; term++)
      firmPrices[firm * width + term] = prices[(firms[firm].area - 1) * width + term];
  return { fullLines: direction === 0 ? [] : [0], firmPrices, prices, flows, consumption };
}

/** Two areas with the same demand, joined by one line. Without a limit they are one market. */
export function twoAreaPricing(market: CournotMarket): Pricing {
  const { lineLimit, demandSlope } = market;
  const unlimited = regimeOf(market, 0);
  const demandSlopes = [demandSlope, demandSlope];
  if (lineLimit === null)
    return { unlimited, demandSlopes, alternatives: () => [], regimeAt: () => unlimited };

  const [forward, backward] = [regimeOf(market, 1), regimeOf(market, -1)];
  const shares = unlimited.flows;
  return {
    unlimited,
    demandSlopes,
    alternatives: () => [forward, backward],
    regimeAt(outputs) {
      let flow = 0;
      for (let firm = 0; firm < outputs.length; firm++) flow += shares[firm] * outputs[firm];
      // A line of no capacity is full even when nothing wants to cross it.
      if (flow > lineLimit || lineLimit === 0) return forward;
      return flow < -lineLimit ? backward : unlimited;
    },
  };
}
