import { exponentFrom, firstTangent, isExtreme } from './lyapunov';
import type { Game } from './market';
import { UNBOUNDED_MWH, writeGrowth } from './orbit';

/** The growth rows while the line has room, is full forward, and is full backward. */
const growth = new Float64Array(18);
const GROWTH_PARTS = [0, 6, 12].map((first) => growth.subarray(first, first + 6));

/**
 * `Orbit.step` and `Orbit.carry` written out for two firms in two areas, with the very same arithmetic. It moves
 * `outputs` to the last round, fills `record` after `transient` rounds, and returns the largest exponent; NaN on a
 * collapse.
 */
// prettier-ignore
export function followPair({ market, pricing }: Game, outputs: Float64Array, transient: number, record: Float64Array): number {
  const { firms, feedback, holdOutputs } = market;
  const { unlimited } = pricing;
  [unlimited, ...pricing.alternatives(unlimited)].forEach((regime, at) => writeGrowth(firms, regime, GROWTH_PARTS[at]));
  const xShare = unlimited.flows[0], yShare = unlimited.flows[1];
  const limit = market.lineLimit ?? UNBOUNDED_MWH;
  // A line of no capacity is full even when nothing wants to cross it.
  const forwardFrom = limit === 0 ? -UNBOUNDED_MWH : limit;
  const least = holdOutputs ? market.minOutput : 0, most = holdOutputs ? market.maxOutput : UNBOUNDED_MWH;
  let x = outputs[0], y = outputs[1], xBefore = x, yBefore = y;
  let u = 0, v = 0, uBefore = 0, vBefore = 0, logGrowth = 0, squared = 0;

  for (let at = -2 * transient; at < record.length; at += 2) {
    const flow = xShare * x + yShare * y;
    let g = 0;
    if (flow > forwardFrom) g = 6;
    else if (flow < -limit) g = 12;
    const xFactor = growth[g + 2] + growth[g] * x + growth[g + 1] * y;
    const yFactor = growth[g + 5] + growth[g + 3] * x + growth[g + 4] * y;
    let xNext = x * xFactor, yNext = y * yFactor;
    if (feedback !== 0) {
      xNext += feedback * (x - xBefore);
      yNext += feedback * (y - yBefore);
    }
    const xFree = xNext >= least && xNext <= most, yFree = yNext >= least && yNext <= most;
    if (!xFree || !yFree) {
      if (!holdOutputs) return NaN;
      if (!xFree) xNext = xNext < least ? least : most;
      if (!yFree) yNext = yNext < least ? least : most;
    }

    if (at >= 0) {
      if (at === 0) {
        u = firstTangent(x, 0); v = firstTangent(y, 1);
        if (feedback !== 0) { uBefore = firstTangent(x, 2); vBefore = firstTangent(y, 3); }
        logGrowth = -Math.log(u * u + v * v + uBefore * uBefore + vBefore * vBefore);
      }
      record[at] = x; record[at + 1] = y;
      let uNext = xFactor * u + x * (growth[g] * u + growth[g + 1] * v);
      let vNext = yFactor * v + y * (growth[g + 3] * u + growth[g + 4] * v);
      if (feedback !== 0) {
        uNext += feedback * (u - uBefore); uBefore = u;
        vNext += feedback * (v - vBefore); vBefore = v;
      }
      u = xFree ? uNext : 0; v = yFree ? vNext : 0;
      squared = u * u + v * v + uBefore * uBefore + vBefore * vBefore;
      if (isExtreme(squared)) {
        logGrowth += Math.log(squared);
        const shrink = 1 / Math.sqrt(squared);
        u *= shrink; v *= shrink; uBefore *= shrink; vBefore *= shrink; squared = 1;
      }
    }
    xBefore = x; yBefore = y; x = xNext; y = yNext;
  }
  outputs[0] = x; outputs[1] = y;
  return exponentFrom(logGrowth + Math.log(squared), record.length / 2);
}
