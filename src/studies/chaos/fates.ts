import type { Segments } from '../../engine/dynamics/contour';

/** What becomes of the market in a cell of a map. The numbers between are the periods of cycles. */
export const FATES = { collapse: 0, trapped: 253, unsettled: 254, chaos: 255 } as const;
export const LONGEST_MAP_PERIOD = 32;

export interface StabilityMap {
  columns: number;
  rows: number;
  /** Row after row, from the bottom up. */
  fates: Uint8Array;
  /** The largest; NaN where the market collapses. */
  exponents: Float32Array;
  /** Where the largest eigenvalue of the Nash point has size 1. */
  boundary: Segments;
}

export function fateName(fate: number): string {
  return (
    Object.entries(FATES).find(([, code]) => code === fate)?.[0] ?? (fate === 1 ? 'steady' : `period ${fate}`)
  );
}
