import { sum } from 'd3-array';
import { marginalPrice, segmentsOf, type Segment } from '../curves';
import { NUDGE_MW } from '../tied-prices';
import type { Trader } from '../traders';

const TIE_PRICE = 1e-9;

export interface CurvePoint {
  mw: number;
  price: number;
}

/** The market as it would clear with no network. */
export interface Auction {
  clearingPrice: number;
  /** For each trader. */
  scheduledMw: number[];
}

/** Takes traders with finite limits. As at a bus, the price is that of one more MW. */
export function clearAuction(traders: Trader[], fixedLoadMw: number): Auction {
  const leastSupplyMw = sum(traders, ({ side, minMw, maxMw }) => (side > 0 ? minMw : -maxMw));
  const netSupply = addUp(traders.flatMap(risingSegments), leastSupplyMw);
  const clearingPrice =
    netSupply.length > 0
      ? priceAt(netSupply, fixedLoadMw)
      : traders.reduce(
          (dearest, { side, curve, mw }) =>
            side > 0 ? Math.max(dearest, marginalPrice(curve, mw)) : dearest,
          0,
        );
  return { clearingPrice, scheduledMw: schedule(traders, clearingPrice, fixedLoadMw) };
}

/** A trader's segments as supply: a buyer supplies by giving up MW as the price rises. */
export function risingSegments({ side, curve, minMw, maxMw }: Trader): Segment[] {
  const segments = segmentsOf(curve, minMw, maxMw).filter(({ fromMw, toMw }) => toMw > fromMw);
  if (side > 0) return segments;
  return segments.map(({ fromMw, toMw, price, slope }) => ({
    fromMw: -toMw,
    toMw: -fromMw,
    price: price + slope * (toMw - fromMw),
    slope: -slope,
  }));
}

/** The horizontal sum of rising segments, as the corners of a line that starts at `startMw`. */
export function addUp(segments: Segment[], startMw: number): CurvePoint[] {
  const events = segments.flatMap(({ fromMw, toMw, price, slope }) => {
    const rise = slope * (toMw - fromMw);
    if (rise < TIE_PRICE) return [{ price, stepMw: toMw - fromMw, mwPerPrice: 0, sloping: 0 }];
    return [
      { price, stepMw: 0, mwPerPrice: 1 / slope, sloping: 1 },
      { price: price + rise, stepMw: 0, mwPerPrice: -1 / slope, sloping: -1 },
    ];
  });
  events.sort((one, other) => one.price - other.price);
  const points: CurvePoint[] = [];
  let [mw, mwPerPrice, sloping] = [startMw, 0, 0];
  for (const { price, ...event } of events) {
    const last = points.at(-1);
    if (last && sloping > 0) mw += mwPerPrice * (price - last.price);
    if (last?.price !== price) points.push({ mw, price });
    if (event.stepMw > 0) points.push({ mw: (mw += event.stepMw), price });
    mwPerPrice += event.mwPerPrice;
    sloping += event.sloping;
  }
  return points;
}

function priceAt(points: CurvePoint[], mw: number): number {
  const next = points.findIndex((point) => point.mw > mw + NUDGE_MW);
  if (next <= 0) return points[next === 0 ? 0 : points.length - 1].price;
  const [before, after] = [points[next - 1], points[next]];
  return before.price + ((after.price - before.price) * Math.max(0, mw - before.mw)) / (after.mw - before.mw);
}

/** The least and the most net supply that suit a trader equally well at this price. */
export function willingRange(trader: Trader, clearingPrice: number): [number, number] {
  let least = trader.side > 0 ? trader.minMw : -trader.maxMw;
  let tiedMw = 0;
  for (const { fromMw, toMw, price, slope } of risingSegments(trader)) {
    const mw = toMw - fromMw;
    if (slope * mw >= TIE_PRICE) least += Math.min(Math.max((clearingPrice - price) / slope, 0), mw);
    else if (Math.abs(price - clearingPrice) <= TIE_PRICE) tiedMw += mw;
    else if (price < clearingPrice) least += mw;
  }
  return [least, least + tiedMw];
}

/** Blocks tied at the clearing price stay as near to the real dispatch as they can, so that a tie marks none of them. */
function schedule(traders: Trader[], clearingPrice: number, fixedLoadMw: number): number[] {
  const ranges = traders.map((trader) => willingRange(trader, clearingPrice));
  const nearest = traders.map(({ side, mw }, at) =>
    Math.min(Math.max(side * mw, ranges[at][0]), ranges[at][1]),
  );
  const missingMw = fixedLoadMw - sum(nearest);
  const room = nearest.map((mw, at) => ranges[at][missingMw > 0 ? 1 : 0] - mw);
  const share = Math.min(1, missingMw / (sum(room) || Infinity));
  return traders.map(({ side }, at) => side * (nearest[at] + share * room[at]) + 0);
}
