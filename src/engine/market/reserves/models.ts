import { deviation, mean } from 'd3-array';
import { byProduct, type ByProduct, type UnitLimits } from './market';
import type { Day } from './outcome';

export type ModelId = 'neither' | 'ramps' | 'curves' | 'both';

interface Model {
  id: ModelId;
  limits: UnitLimits;
}

export interface ComparedModel extends Model {
  day: Day;
}

export function hasRamps({ rampUp, rampDown }: UnitLimits): boolean {
  return rampUp !== null || rampDown !== null;
}

/** The loosest first, and the tightest last. `standby` has the settings of an option that is off. */
export function fourModels(input: UnitLimits & { standby: UnitLimits }): Model[] {
  const { rampUp, rampDown } = hasRamps(input) ? input : input.standby;
  const knee = input.knee ?? input.standby.knee;
  return [
    { id: 'neither', limits: { rampUp: null, rampDown: null, knee: null } },
    { id: 'ramps', limits: { rampUp, rampDown, knee: null } },
    { id: 'curves', limits: { rampUp: null, rampDown: null, knee } },
    { id: 'both', limits: { rampUp, rampDown, knee } },
  ];
}

interface PriceSummary {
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
