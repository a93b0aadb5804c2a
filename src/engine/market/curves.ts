import type { BlockCurve, Curve, PolynomialCurve } from '../grid/network';

/** Files round their points, so a block's price may step this far the wrong way, as a share of the largest price. */
const ROUNDING = 1e-4;

/** A curve of degree three or more is drawn and settled as this many straight stretches of price. */
const STRETCHES = 64;

/** What a polynomial's terms of degree three and more add to its value (`order` 0), or to its first or second derivative. */
export function higherTerms({ higher }: PolynomialCurve, mw: number, order: 0 | 1 | 2): number {
  if (!higher) return 0;
  return higher.reduce((sum, coefficient, at) => {
    const degree = at + 3;
    return sum + coefficient * [1, degree, degree * (degree - 1)][order] * mw ** (degree - order);
  }, 0);
}

export function hasHigherTerms(
  curve: Curve | null | undefined,
): curve is PolynomialCurve & { higher: number[] } {
  return curve?.kind === 'polynomial' && !!curve.higher?.some((coefficient) => coefficient !== 0);
}

/** An offer's cost, or a bid's worth, in $/h. As in MATPOWER, the first and last blocks carry on past their ends. */
export function curveValue(curve: Curve, mw: number): number {
  if (curve.kind === 'polynomial')
    return curve.constant + (curve.linear + curve.quadratic * mw) * mw + higherTerms(curve, mw, 0);
  let value = curve.startValue;
  let restMw = mw - curve.startMw;
  for (const [at, block] of curve.blocks.entries()) {
    if (restMw <= block.mw || at === curve.blocks.length - 1) return value + block.price * restMw;
    value += block.price * block.mw;
    restMw -= block.mw;
  }
  return value;
}

/** The price of the next MW, in $/MWh. On the edge between two blocks it is the later one's. */
export function marginalPrice(curve: Curve, mw: number): number {
  if (curve.kind === 'polynomial') return curve.linear + 2 * curve.quadratic * mw + higherTerms(curve, mw, 1);
  let edgeMw = curve.startMw;
  const block = curve.blocks.find((candidate) => mw < (edgeMw += candidate.mw));
  return (block ?? curve.blocks[curve.blocks.length - 1]).price;
}

/** Whether the price never falls with quantity, as an offer's must not. */
export function isConvex(curve: Curve): boolean {
  return curve.kind === 'polynomial' ? curve.quadratic >= 0 : pricesRun(curve, 1);
}

/** Whether the price never rises with quantity, as a bid's must not. */
export function isConcave(curve: Curve): boolean {
  return curve.kind === 'polynomial' ? curve.quadratic <= 0 : pricesRun(curve, -1);
}

function pricesRun({ blocks }: BlockCurve, direction: number): boolean {
  const prices = blocks.filter(({ mw }) => mw > 0).map(({ price }) => price);
  const allowance = ROUNDING * Math.max(...prices.map(Math.abs));
  return prices.every((price, at) => at === 0 || direction * (price - prices[at - 1]) >= -allowance);
}

/** A stretch of a curve over which the price is a straight line: `price` at `fromMw`, changing by `slope` a MW. */
export interface Segment {
  fromMw: number;
  toMw: number;
  price: number;
  slope: number;
}

/** The curve between two quantities: one segment for a quadratic, and one for each block, empty if it lies outside. */
export function segmentsOf(curve: Curve, minMw: number, maxMw: number): Segment[] {
  if (curve.kind === 'polynomial' && curve.higher && maxMw > minMw && maxMw < Infinity) {
    const width = (maxMw - minMw) / STRETCHES;
    return Array.from({ length: STRETCHES }, (_, at) => {
      const [fromMw, toMw] = [minMw + at * width, minMw + (at + 1) * width];
      const price = marginalPrice(curve, fromMw);
      return { fromMw, toMw, price, slope: (marginalPrice(curve, toMw) - price) / width };
    });
  }
  if (curve.kind === 'polynomial') {
    return [{ fromMw: minMw, toMw: maxMw, price: marginalPrice(curve, minMw), slope: 2 * curve.quadratic }];
  }
  let edgeMw = curve.startMw;
  let toMw = minMw;
  return curve.blocks.map(({ mw, price }, at) => {
    const fromMw = toMw;
    edgeMw += mw;
    toMw = at === curve.blocks.length - 1 ? maxMw : Math.min(Math.max(edgeMw, minMw), maxMw);
    return { fromMw, toMw, price, slope: 0 };
  });
}
