import { polynomialCurve } from '../../engine/grid/elements';
import type { BlockCurve, Curve, PolynomialCurve } from '../../engine/grid/network';
import { MAX_BLOCKS, MAX_DEGREE } from '../network-schema';
import type { Row } from './rows';

/** Prices worked out from rounded points can dip by this share where the true curve is straight. */
const ROUNDING = 1e-3;

type Point = [mw: number, value: number];

function pointsOf({ startMw, startValue, blocks }: BlockCurve): Point[] {
  const points: Point[] = [[startMw, startValue]];
  for (const { mw, price } of blocks) {
    const [lastMw, lastValue] = points[points.length - 1];
    if (mw > 0) points.push([lastMw + mw, lastValue + mw * price]);
  }
  return points;
}

/** Adds the coefficients of P³ and up, as far as the last that is not zero. */
export function withHigher(curve: PolynomialCurve, terms: number[]): PolynomialCurve {
  const higher = terms.slice(0, terms.findLastIndex((term) => term !== 0) + 1);
  return higher.length > 0 ? { ...curve, higher } : curve;
}

/** A cost against output as a value against consumption, or back again. */
export function mirrored(curve: Curve): Curve {
  if (curve.kind === 'polynomial')
    return withHigher(
      polynomialCurve(curve.linear, 0 - curve.quadratic, 0 - curve.constant),
      (curve.higher ?? []).map((term, at) => (at % 2 ? 0 - term : term)),
    );
  const points = pointsOf(curve);
  const [endMw, endValue] = points[points.length - 1];
  return { kind: 'blocks', startMw: 0 - endMw, startValue: 0 - endValue, blocks: curve.blocks.toReversed() };
}

function readPolynomial(row: Row, coefficients: number[]): Curve {
  const [constant = 0, linear = 0, quadratic = 0, ...higher] = coefficients.toReversed();
  if (higher.slice(MAX_DEGREE - 2).some((coefficient) => coefficient !== 0))
    throw row.error({ code: 'case-cost-degree', limit: MAX_DEGREE });
  return withHigher(polynomialCurve(linear, quadratic, constant), higher);
}

function readBlocks(row: Row, values: number[]): BlockCurve {
  const blocks: BlockCurve['blocks'] = [];
  for (let at = 2; at < values.length; at += 2) {
    const [mw, rise] = [values[at] - values[at - 2], values[at + 1] - values[at - 1]];
    if (mw === 0 && rise === 0) continue;
    if (mw <= 0) throw row.error({ code: 'case-cost-points-unordered' });
    const price = row.finite(rise / mw, 'slope');
    const before = blocks.at(-1)?.price ?? -Infinity;
    const rounded = price < before && before - price <= ROUNDING * Math.max(1, Math.abs(price));
    blocks.push({ mw: row.finite(mw, 'width'), price: rounded ? before : price });
  }
  if (blocks.length > MAX_BLOCKS)
    throw row.error({ code: 'case-too-many-blocks', count: blocks.length, limit: MAX_BLOCKS });
  return { kind: 'blocks', startMw: values[0], startValue: values[1], blocks };
}

export function readCost(row: Row): Curve {
  const [model, count] = [row.number('MODEL'), row.integer('NCOST')];
  if (model !== 1 && model !== 2) throw row.error({ code: 'case-cost-model-unknown', model });
  const needed = model === 1 ? 2 * count : count;
  if (count < 0 || (model === 1 && count === 0) || 4 + needed > row.cells.length)
    throw row.error({ code: 'case-cost-count-misfit', values: row.cells.length - 4, count });
  const values = row.cells.slice(4, 4 + needed).map((cell) => row.finite(cell, 'cost'));
  if (model === 2) return readPolynomial(row, values);
  const curve = readBlocks(row, values);
  return curve.blocks.length > 0 ? curve : polynomialCurve(0, 0, curve.startValue);
}

/** A row of mpc.gencost, before it is padded to the table's width. */
export function costCells(curve: Curve, startCost: number = 0): number[] {
  if (curve.kind === 'polynomial') {
    const terms = [curve.constant, curve.linear, curve.quadratic, ...(curve.higher ?? [])];
    return [2, startCost, 0, terms.length, ...terms.reverse()];
  }
  const points = pointsOf(curve);
  return points.length > 1
    ? [1, startCost, 0, points.length, ...points.flat()]
    : [2, startCost, 0, 1, curve.startValue];
}

/** Undefined for a cost that is zero at every quantity. */
export function unlessFree(curve: Curve): Curve | undefined {
  const isFree =
    curve.kind === 'polynomial' && !curve.higher && !curve.constant && !curve.linear && !curve.quadratic;
  return isFree ? undefined : curve;
}
