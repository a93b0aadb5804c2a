import { range } from 'd3-array';
import type { Block, HourOffer } from './horizon';
import type { DayProblem } from './problem';

/** Of a unit's cost at full output: how far below it the first tangents may lie. */
const FIRST_ERROR = 1e-3;
const MOST_STEPS = 8;

/** A sloping block as its tangents: evenly spaced, and at each of `touchedMw`. Two tangents meet halfway. */
function tangentsOf({ leastCost }: HourOffer, { mw, price, slope = 0 }: Block, touchedMw: number[]): Block[] {
  if (slope === 0) return [{ mw, price }];
  const error = FIRST_ERROR * (Math.abs(leastCost) + mw * (Math.abs(price) + (slope * mw) / 2));
  const steps = Math.min(MOST_STEPS, Math.ceil(mw * Math.sqrt(slope / (8 * error))));
  const points = [...range(steps + 1).map((step) => (mw * step) / steps), ...touchedMw]
    .filter((point) => point >= 0 && point <= mw)
    .sort((one, other) => one - other)
    .filter((point, at, sorted) => at === 0 || point - sorted[at - 1] > 1e-4 * mw);
  const edge = (at: number): number =>
    at === 0 ? 0 : at === points.length ? mw : (points[at - 1] + points[at]) / 2;
  return points.map((point, at) => ({ mw: edge(at + 1) - edge(at), price: price + slope * point }));
}

/**
 * The problem with straight offers, which a search needs. They lie below the true ones, so a bound on this problem
 * bounds the true one too. They are exact at the outputs of the `touched` schedules, each by hour and unit.
 */
export function straightened(problem: DayProblem, touched: number[][][]): DayProblem {
  const units = problem.units.map((unit, position) => ({
    ...unit,
    offers: unit.offers.map((offer, at) => {
      const touchedMw = touched.map((outputMw) => outputMw[at][position] - offer.leastMw);
      return { ...offer, blocks: offer.blocks.flatMap((block) => tangentsOf(offer, block, touchedMw)) };
    }),
  }));
  return { ...problem, units };
}
