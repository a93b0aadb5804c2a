import type { CostPoint, Welfare } from './welfare';

/** The parties are each firm, and then the consumers. */
export const gainOf = (welfare: Welfare | null, party: number): number | null =>
  welfare && (welfare.profits[party] ?? welfare.consumerSurplus);

/** Of the Nash value; null where that is nothing. */
export function percentChange(
  { mean, nash }: Pick<CostPoint, 'mean' | 'nash'>,
  party: number,
): number | null {
  const [actual, settled] = [gainOf(mean, party), gainOf(nash, party)];
  return actual === null || !settled ? null : (100 * (actual - settled)) / Math.abs(settled);
}
