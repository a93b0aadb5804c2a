import { polynomialCurve } from '../../engine/grid/elements';
import type { BlockCurve, Curve } from '../../engine/grid/network';
import type { Row } from './rows';

const MAX_BLOCKS = 200;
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

/** A cost against output as a value against consumption, or back again. */
export function mirrored(curve: Curve): Curve {
  if (curve.kind === 'polynomial')
    return polynomialCurve(curve.linear, 0 - curve.quadratic, 0 - curve.constant);
  const points = pointsOf(curve);
  const [endMw, endValue] = points[points.length - 1];
  return { kind: 'blocks', startMw: 0 - endMw, startValue: 0 - endValue, blocks: curve.blocks.toReversed() };
}

function readPolynomial(row: Row, coefficients: number[]): Curve {
  const [constant = 0, linear = 0, quadratic = 0, ...higher] = coefficients.toReversed();
  if (higher.some((coefficient) => coefficient !== 0)) throw row.error({ code: 'case-cost-degree' });
  return polynomialCurve(linear, quadratic, constant);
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
export function costCells(curve: Curve): number[] {
  if (curve.kind === 'polynomial') return [2, 0, 0, 3, curve.quadratic, curve.linear, curve.constant];
  const points = pointsOf(curve);
  return points.length > 1 ? [1, 0, 0, points.length, ...points.flat()] : [2, 0, 0, 1, curve.startValue];
}
