import {
  breed,
  nextPopulation,
  priceOf,
  randomPopulation,
  type LearnerSettings,
  type PriceScale,
} from '../bidding/learner';
import type { Random } from '../numerics/random';

/** Part of the rules: a stored game replays to the same scores only while these stay as they are. */
const SETTINGS: LearnerSettings = { chromosomes: 20, bits: 10, groups: 4, groupSize: 5, mutationRate: 0.03 };
/** Of equally profitable values the lowest wins, so that a cheap plant is not priced out for nothing. */
const CAUTION = 1e-6;

/** The genetic learner behind one value of a move. */
export interface Mind {
  population: number[];
  chosen: number;
}

export const valueOf = ({ chosen }: Mind, scale: PriceScale): number =>
  Math.round(100 * priceOf(chosen, scale, SETTINGS.bits)) / 100;

/** One generation. The learner then plays the value that would have earned most. */
export function think(
  mind: Mind | undefined,
  scale: PriceScale,
  profitAt: (value: number) => number,
  random: Random,
): Mind {
  // The bottom of the scale is always tried: for an offer it is the plant's cost.
  const population = (mind?.population ?? randomPopulation(SETTINGS, random)).with(-1, 0);
  const known = new Map<number, number>();
  const fitness = population.map((chosen) => {
    const value = valueOf({ population, chosen }, scale);
    if (!known.has(value)) known.set(value, profitAt(value) - CAUTION * value);
    return known.get(value) as number;
  });
  const generation = breed(population, fitness, SETTINGS, random);
  return { population: nextPopulation(generation), chosen: population[generation.fittest] };
}
