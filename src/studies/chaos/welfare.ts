import type { CournotMarket } from '../../engine/dynamics/market';
import type { Welfare } from '../../engine/dynamics/quantities';
import { formatNumber } from '../../formats/numbers';
import type { Table } from '../../formats/table';
import { formatList } from '../../text/lists';
import { describeOrbit, type OrbitResult } from './orbit-result';

export interface CostPoint {
  value: number;
  /** Null where the market collapses. */
  mean: Welfare | null;
  nash: Welfare | null;
}

/** Each firm, then the consumers. */
export const partyNames = ({ firms }: CournotMarket): string[] => [
  ...firms.map((_, firm) => `Firm ${firm + 1}`),
  'Consumers',
];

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

export function costTable(label: string, market: CournotMarket, points: CostPoint[]): Table {
  const names = partyNames(market);
  return {
    columns: [label, ...names.flatMap((name) => [`${name}, mean ($)`, `${name}, Nash ($)`])],
    rows: points.map(({ value, mean, nash }) => [
      value,
      ...names.flatMap((_, party) => [gainOf(mean, party), gainOf(nash, party)]),
    ]),
  };
}

export function describeCost(result: OrbitResult, market: CournotMarket): string {
  const { meanWelfare: mean, nashWelfare: nash } = result;
  if (!mean || !nash) return describeOrbit(result, market);
  const changes = partyNames(market).flatMap((name, party) => {
    const change = percentChange({ mean, nash }, party) ?? 0;
    const verb = (change < 0 ? 'lose' : 'gain') + (party < market.firms.length ? 's' : '');
    return Math.abs(change) < 0.05
      ? []
      : [`${name.toLowerCase()} ${verb} ${formatNumber(Math.abs(change), 1)}%`];
  });
  return changes.length === 0
    ? 'Everyone gets what they would at the Nash equilibrium. Raise the speed to see what swings cost.'
    : `Against the Nash equilibrium, on average ${formatList(changes)}.`;
}
