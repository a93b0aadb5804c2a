import type { Generator, Network } from '../grid/network';
import { scaleLoad, stretchCurve } from '../grid/scale-load';
import type { PlanningProblem } from './problem';

/** More of it at the same prices. */
function grownGenerator(generator: Generator, growth: number): Generator {
  const { minMw, maxMw, offer } = generator;
  return {
    ...generator,
    minMw: growth * minMw,
    maxMw: maxMw && growth * maxMw,
    offer: offer && stretchCurve(offer, growth),
  };
}

/** The loads and generators that the existing lines must serve at one load level. */
export function networkAtLevel(
  { network, levels, growth, loadScale }: PlanningProblem,
  level: number,
): Network {
  const loaded = scaleLoad(network, levels[level].loadFactor * loadScale * growth);
  return growth === 1
    ? loaded
    : { ...loaded, generators: loaded.generators.map((one) => grownGenerator(one, growth)) };
}
