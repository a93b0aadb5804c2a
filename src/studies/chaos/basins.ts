import type { Trail } from '../../engine/dynamics/footprints';
import { formatNumber } from '../../formats/numbers';
import { fateName } from './fates';
import type { Plane } from './inputs';

/** The numbers between these count the attractors, from 1. */
export const ENDS = { collapse: 0, elsewhere: 255 } as const;

export interface Attractor extends Trail {
  fate: number;
}

export interface Basins {
  columns: number;
  rows: number;
  /** Where each start leads; row after row, from the bottom up. */
  ends: Uint8Array;
  attractors: Attractor[];
  /** There were too many attractors to tell apart, so each stands for all that behave as it does. */
  grouped: boolean;
}

/** The starts of firms 1 and 2, each from zero to its reach. */
export const startPlane = (reach: { x: number; y: number }): Plane => ({
  x: { parameter: 'firms.0.start', from: 0, to: reach.x },
  y: { parameter: 'firms.1.start', from: 0, to: reach.y },
});

export const letterOf = (position: number): string => String.fromCharCode(65 + position);

export function endName({ attractors, grouped }: Basins, end: number): string {
  if (end === ENDS.collapse) return 'collapse';
  if (end === ENDS.elsewhere) return 'elsewhere, or unsettled';
  const behaviour = fateName(attractors[end - 1].fate);
  return grouped || attractors.length === 1 ? behaviour : `${letterOf(end - 1)}: ${behaviour}`;
}

/** The share of the starts that come to each end. */
export function endShares({ ends }: Basins): Float64Array {
  const counts = new Float64Array(256);
  for (const end of ends) counts[end]++;
  return counts.map((count) => count / ends.length);
}

const COUNTS = ['Two', 'Three', 'Four', 'Five', 'Six'];

export function describeBasins(basins: Basins): string {
  const { attractors, grouped } = basins;
  const collapsing = endShares(basins)[ENDS.collapse];
  if (collapsing === 1) return 'Every start shown collapses.';
  const losses = collapsing > 0 ? `${formatNumber(Math.max(1, 100 * collapsing), 0)}%` : 'none';
  if (grouped) return `Starts end in too many places to tell apart; ${losses} of those shown collapse.`;
  return attractors.length > 1
    ? `${COUNTS[attractors.length - 2]} attractors coexist, so the start decides; ${losses} of those shown collapse.`
    : `Of the starts shown, ${losses} collapse.`;
}
