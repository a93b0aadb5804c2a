import { nashPoint } from './equilibrium';
import type { Path } from './paths';
import { behaviourOf, LONGEST_PERIOD } from './period';

/** A behaviour in one byte, for a column or a cell of a picture. The numbers between are the periods of cycles. */
export const FATES = { collapse: 0, steady: 1, trapped: 253, unsettled: 254, chaos: 255 } as const;

export const periodOfFate = (fate: number): number | null =>
  fate >= FATES.steady && fate <= LONGEST_PERIOD ? fate : null;

export function fateOf(path: Path): number {
  const { kind, period } = behaviourOf(path);
  if (period !== null) return period;
  return kind === 'collapsed' ? FATES.collapse : kind === 'chaotic' ? FATES.chaos : FATES.unsettled;
}

/** As `fateOf`, but it first marks a market in which a floor of zero has caught a firm that would rather produce. */
export function fateOrTrap(path: Path): number {
  const { game, record, size } = path;
  if (!record || !game.market.holdOutputs) return fateOf(path);
  const isTrapped = (output: number, firm: number): boolean =>
    output > 0 && record[record.length - size + firm] === 0;
  return nashPoint(game)?.outputs.some(isTrapped) ? FATES.trapped : fateOf(path);
}

/** The share of a picture's cells that hold each byte. */
export function sharesOf(cells: Uint8Array): Float64Array {
  const counts = new Float64Array(256);
  for (let at = 0; at < cells.length; at++) counts[cells[at]]++;
  return counts.map((count) => count / cells.length);
}
