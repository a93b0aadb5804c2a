import { sum } from 'd3-array';
import type { CostSharing } from './cost-sharing';

export const SHARING_METHODS = ['shadowPrice', 'marginal', 'incremental', 'aumannShapley'] as const;

export type SharingMethod = (typeof SHARING_METHODS)[number];

export function sumBy({ lines }: CostSharing, method: SharingMethod): number {
  return sum(lines, (line) => line[method]);
}

/** Each line's cost by one method, in proportion, so that they add up to the total. Null if all are zero. */
export function scaledShares(result: CostSharing, method: SharingMethod): (number | null)[] {
  const whole = sumBy(result, method);
  return result.lines.map((line) => (whole > 1e-9 ? (result.total * line[method]) / whole : null));
}
