import { deviation, mean } from 'd3-array';
import { byProduct, type ByProduct, type UnitLimits } from '../../engine/market/reserves/market';
import type { Day } from '../../engine/market/reserves/outcome';
import type { ReserveModelsInput } from './inputs';

export interface Model {
  name: string;
  limits: UnitLimits;
}

export interface ComparedModel extends Model {
  day: Day;
}

export function hasRamps({ rampUp, rampDown }: UnitLimits): boolean {
  return rampUp !== null || rampDown !== null;
}

/** The loosest first, and the tightest last. */
export function fourModels(input: ReserveModelsInput): Model[] {
  const { rampUp, rampDown } = hasRamps(input) ? input : input.standby;
  const knee = input.knee ?? input.standby.knee;
  return [
    { name: 'Neither', limits: { rampUp: null, rampDown: null, knee: null } },
    { name: 'Ramps', limits: { rampUp, rampDown, knee: null } },
    { name: 'Curves', limits: { rampUp: null, rampDown: null, knee } },
    { name: 'Both', limits: { rampUp, rampDown, knee } },
  ];
}

export interface PriceSummary {
  mean: number | null;
  /** The standard deviation over the hours. */
  spread: number | null;
}

export function priceSummaries(day: Day): ByProduct<PriceSummary> {
  return byProduct((product) => {
    const prices = day.status === 'optimal' ? day.prices[product] : [];
    return { mean: mean(prices) ?? null, spread: deviation(prices) ?? null };
  });
}
