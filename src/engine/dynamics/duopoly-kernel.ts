import { exponentFrom, firstTangent, isExtreme } from './lyapunov';
import type { AffineRows } from './market';

export const LANES = 4;

const ENDED = Float64Array.of(NaN);

/** One orbit of two firms. Its outputs x and y turn to NaN when it collapses. */
export interface Lane {
  growth: AffineRows;
  outputs: Float64Array;
  record: Float64Array;
}

/**
 * Plays `skipped` rounds and then records `recorded` more, with the very arithmetic of `Orbit.step`. Each round waits
 * for the last, so one orbit leaves the processor mostly idle; four written out side by side keep it busy.
 */
// prettier-ignore
function playRounds(a: Lane, b: Lane, c: Lane, d: Lane, skipped: number, recorded: number): void {
  const aXx = a.growth[0], aXy = a.growth[1], aX = a.growth[2], aYx = a.growth[3], aYy = a.growth[4], aY = a.growth[5];
  const bXx = b.growth[0], bXy = b.growth[1], bX = b.growth[2], bYx = b.growth[3], bYy = b.growth[4], bY = b.growth[5];
  const cXx = c.growth[0], cXy = c.growth[1], cX = c.growth[2], cYx = c.growth[3], cYy = c.growth[4], cY = c.growth[5];
  const dXx = d.growth[0], dXy = d.growth[1], dX = d.growth[2], dYx = d.growth[3], dYy = d.growth[4], dY = d.growth[5];
  // Read from an array, this NaN is a plain double. The global one would make V8 box every output.
  const ended = ENDED[0];
  const aRecord = a.record, bRecord = b.record, cRecord = c.record, dRecord = d.record;
  let ax = a.outputs[0], ay = a.outputs[1], bx = b.outputs[0], by = b.outputs[1];
  let cx = c.outputs[0], cy = c.outputs[1], dx = d.outputs[0], dy = d.outputs[1];

  for (let at = -2 * skipped; at < 2 * recorded; at += 2) {
    if (at >= 0) {
      aRecord[at] = ax; aRecord[at + 1] = ay;
      bRecord[at] = bx; bRecord[at + 1] = by;
      cRecord[at] = cx; cRecord[at + 1] = cy;
      dRecord[at] = dx; dRecord[at + 1] = dy;
    }
    const aNext = ax * (aX + aXx * ax + aXy * ay); ay *= aY + aYx * ax + aYy * ay; ax = aNext;
    const bNext = bx * (bX + bXx * bx + bXy * by); by *= bY + bYx * bx + bYy * by; bx = bNext;
    const cNext = cx * (cX + cXx * cx + cXy * cy); cy *= cY + cYx * cx + cYy * cy; cx = cNext;
    const dNext = dx * (dX + dXx * dx + dXy * dy); dy *= dY + dYx * dx + dYy * dy; dx = dNext;
    if (ax < 0 || ay < 0) ax = ended;
    if (bx < 0 || by < 0) bx = ended;
    if (cx < 0 || cy < 0) cx = ended;
    if (dx < 0 || dy < 0) dx = ended;
  }
  a.outputs[0] = ax; a.outputs[1] = ay; b.outputs[0] = bx; b.outputs[1] = by;
  c.outputs[0] = cx; c.outputs[1] = cy; d.outputs[0] = dx; d.outputs[1] = dy;
}

export const hasCollapsed = (lane: Lane): boolean => Number.isNaN(lane.outputs[0]);

/** Most collapses come this early. */
const EARLY_ROUNDS = 40;

/** Plays `skipped` rounds and records `recorded` more, unless every lane collapses at once. */
export function advanceLanes(lanes: Lane[], skipped: number, recorded: number): void {
  const early = Math.min(skipped, EARLY_ROUNDS);
  // Passed singly: an array of another kind would send the loop back to slow code.
  const [a, b, c, d] = lanes;
  playRounds(a, b, c, d, early, 0);
  if (!lanes.every(hasCollapsed)) playRounds(a, b, c, d, skipped - early, recorded);
}

/** The largest Lyapunov exponent along a lane's record. */
// prettier-ignore
export function laneExponent({ growth, record }: Lane): number {
  const xX = growth[0], xY = growth[1], x1 = growth[2], yX = growth[3], yY = growth[4], y1 = growth[5];
  let u = firstTangent(record[0], 0), v = firstTangent(record[1], 1);
  let logGrowth = -Math.log(u * u + v * v);
  for (let at = 0; at < record.length; at += 2) {
    const x = record[at], y = record[at + 1];
    const next = (x1 + 2 * xX * x + xY * y) * u + xY * x * v;
    v = yX * y * u + (y1 + yX * x + 2 * yY * y) * v;
    u = next;
    const squared = u * u + v * v;
    if (!isExtreme(squared)) continue;
    logGrowth += Math.log(squared);
    u /= Math.sqrt(squared);
    v /= Math.sqrt(squared);
  }
  return exponentFrom(logGrowth + Math.log(u * u + v * v), record.length / 2);
}
