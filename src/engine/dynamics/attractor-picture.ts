import { extent, nice } from 'd3-array';
import type { Range } from './axes';
import { writeShades } from './density';
import type { Orbit } from './orbit';
import type { Working } from './work';

/** The first two variables, or a lone one and its next value, shaded as in a bifurcation diagram. */
export interface AttractorPicture {
  x: Range;
  y: Range;
  columns: number;
  rows: number;
  shades: Uint8Array;
}

const BATCH = 2000;

function frameOf(values: number[]): Range {
  const [low = 0, high = 1] = extent(values);
  const margin = Math.max(0.04 * (high - low), 0.01 * Math.abs(high), 1e-3);
  return nice(low < 0 ? low - margin : Math.max(0, low - margin), high + margin, 6);
}

/** Null if the market collapses before it has settled. */
export function* drawAttractor(
  orbit: Orbit,
  { columns, rows, samples }: Record<'columns' | 'rows' | 'samples', number>,
): Working<AttractorPicture | null> {
  const scouted: number[][] = [];
  orbit.advance(BATCH);
  while (scouted.length < BATCH && !orbit.collapse && orbit.step()) scouted.push(orbit.state());
  if (orbit.collapse) return null;

  const second = Math.min(1, orbit.outputs.length - 1);
  const [x, y] = [0, second].map((firm) => frameOf(scouted.map((state) => state[firm])));
  const bins = new Uint32Array(columns * rows);
  for (let round = 0, before = orbit.outputs[0]; round < samples && orbit.step(); round++) {
    const across = second === 0 ? before : orbit.outputs[0];
    before = orbit.outputs[0];
    const column = Math.floor((columns * (across - x[0])) / (x[1] - x[0]));
    const row = Math.floor((rows * (orbit.outputs[second] - y[0])) / (y[1] - y[0]));
    if (column >= 0 && column < columns && row >= 0 && row < rows) bins[column * rows + row]++;
    if (round % BATCH === 0) yield { progress: round / samples };
  }
  const shades = new Uint8Array(bins.length);
  writeShades(bins, shades);
  return { x, y, columns, rows, shades };
}
