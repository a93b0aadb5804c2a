import { sum } from 'd3-array';
import type { CostSharing } from './cost-sharing';

export const SHARING_METHODS = [
  'shadowPrice',
  'marginal',
  'incremental',
  'average',
  'aumannShapley',
] as const;

export type SharingMethod = (typeof SHARING_METHODS)[number];

export function sumBy({ lines }: CostSharing, method: SharingMethod): number {
  return sum(lines, (line) => line[method]);
}

/** What the method's costs leave of the total. Negative where they come to more. */
export function residueOf(result: CostSharing, method: SharingMethod): number {
  return result.total - sumBy(result, method);
}

/**
 * Each line's cost by one method, made to add up to the total. The average's residue is spread in proportion to the
 * overloads; the others are scaled, and are null if all are zero.
 */
export function scaledShares(result: CostSharing, method: SharingMethod): (number | null)[] {
  const { lines, total } = result;
  if (method === 'average') {
    const perMw = residueOf(result, method) / sum(lines, ({ overloadMw }) => overloadMw);
    return lines.map(({ average, overloadMw }) => average + perMw * overloadMw);
  }
  const whole = sumBy(result, method);
  return lines.map((line) => (whole > 1e-9 ? (total * line[method]) / whole : null));
}
