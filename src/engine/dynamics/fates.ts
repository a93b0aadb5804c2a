import type { CournotMarket } from './market';
import { behaviourOf, LONGEST_PERIOD, type Behaviour, type Ending } from './period';

/** A behaviour in one byte, for a column or a cell of a picture. The numbers between are the periods of cycles. */
export const FATES = { collapse: 0, steady: 1, trapped: 253, unsettled: 254, chaos: 255 } as const;

export const periodOfFate = (fate: number): number | null =>
  fate >= FATES.steady && fate <= LONGEST_PERIOD ? fate : null;

export function fateOfBehaviour({ kind, period }: Behaviour): number {
  if (period !== null) return period;
  return kind === 'collapsed' ? FATES.collapse : kind === 'chaotic' ? FATES.chaos : FATES.unsettled;
}

export const fateOf = (ending: Ending): number => fateOfBehaviour(behaviourOf(ending));

/** A floor of zero has caught a gradient firm that would rather produce. */
export function isTrapped(
  market: CournotMarket,
  record: Float64Array,
  nash: () => ArrayLike<number> | undefined,
): boolean {
  const { firms, holdOutputs, equations } = market;
  if (!holdOutputs || equations !== null) return false;
  const last = record.length - firms.length;
  return firms.some(
    ({ rule }, firm) => rule === 'gradient' && record[last + firm] === 0 && (nash()?.[firm] ?? 0) > 0,
  );
}

/** The share of a picture's cells that hold each byte. */
export function sharesOf(cells: Uint8Array): Float64Array {
  const counts = new Float64Array(256);
  for (let at = 0; at < cells.length; at++) counts[cells[at]]++;
  return counts.map((count) => count / cells.length);
}

/** The numbers between these count the attractors, from 1. */
export const ENDS = { collapse: 0, elsewhere: 255 } as const;
