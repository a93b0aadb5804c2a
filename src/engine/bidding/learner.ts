import type { Random } from '../numerics/random';

/** Which of equally fit chromosomes counts as the fitter: the one listed first, or the lowest offer or highest bid. */
export const TIE_RULES = ['first', 'keenest'] as const;

export interface LearnerSettings {
  chromosomes: number;
  bits: number;
  /** Tournament groups. Each gives one parent. */
  groups: number;
  groupSize: number;
  /** The chance that one bit of a child flips. */
  mutationRate: number;
  /** 'first' unless given. */
  ties?: (typeof TIE_RULES)[number];
}

/** The prices that a chromosome can stand for: `span` is positive from a seller's floor, negative from a buyer's ceiling. */
export interface PriceScale {
  origin: number;
  span: number;
}

interface Child {
  /** Positions in the population. The second parent gives the bits under `crossoverMask`. */
  parents: [number, number];
  crossoverMask: number;
  mutationMask: number;
  chromosome: number;
  /** The position that it takes over. */
  replaces: number;
}

/** Everything that happened to one population in one round. */
export interface LearnerGeneration {
  population: number[];
  fitness: number[];
  groups: number[][];
  /** The winner of each group. */
  parents: number[];
  children: Child[];
  fittest: number;
}

/** price = origin + span · n / (2^bits − 1) */
export function priceOf(chromosome: number, { origin, span }: PriceScale, bits: number): number {
  return origin + (span * chromosome) / (2 ** bits - 1);
}

export function childCount(groups: number): number {
  return (groups * (groups - 1)) / 2;
}

export function randomPopulation({ chromosomes, bits }: LearnerSettings, random: Random): number[] {
  return Array.from({ length: chromosomes }, () => random.below(2 ** bits));
}

/** Deals the groups from a shuffled population, and shuffles again only when too few are left for a group. */
function dealGroups({ chromosomes, groups, groupSize }: LearnerSettings, random: Random): number[][] {
  const dealt: number[][] = [];
  let deck: number[] = [];
  while (dealt.length < groups) {
    if (deck.length < groupSize) deck = random.shuffle([...Array(chromosomes).keys()]);
    dealt.push(deck.splice(0, groupSize));
  }
  return dealt;
}

/** The bits between two different cuts, each of which falls between two bits. */
function twoPointMask(bits: number, random: Random): number {
  const first = 1 + random.below(bits - 1);
  const other = 1 + random.below(bits - 2);
  const second = other >= first ? other + 1 : other;
  return Math.abs(2 ** first - 2 ** second);
}

function flipMask({ bits, mutationRate }: LearnerSettings, random: Random): number {
  let mask = 0;
  for (let bit = 0; bit < bits; bit++) if (random.uniform() < mutationRate) mask |= 1 << bit;
  return mask;
}

/** Selection, crossover and mutation. */
export function breed(
  population: number[],
  fitness: number[],
  settings: LearnerSettings,
  random: Random,
): LearnerGeneration {
  const groups = dealGroups(settings, random);
  // On either side of the market, the smaller chromosome is the keener price.
  const byFitness = (a: number, b: number): number =>
    fitness[b] - fitness[a] || (settings.ties === 'keenest' ? population[a] - population[b] : 0);
  const parents = groups.map((group) => group.reduce((best, at) => (byFitness(at, best) < 0 ? at : best)));
  const ranking = population.map((_, at) => at).sort(byFitness);
  const children: Child[] = [];
  parents.forEach((first, at) => {
    for (const second of parents.slice(at + 1)) {
      const crossoverMask = twoPointMask(settings.bits, random);
      const mutationMask = flipMask(settings, random);
      const crossed = (population[first] & ~crossoverMask) | (population[second] & crossoverMask);
      children.push({
        parents: [first, second],
        crossoverMask,
        mutationMask,
        chromosome: crossed ^ mutationMask,
        replaces: ranking[ranking.length - 1 - children.length],
      });
    }
  });
  return { population, fitness, groups, parents, children, fittest: ranking[0] };
}

export function nextPopulation({ population, children }: LearnerGeneration): number[] {
  const next = [...population];
  for (const { replaces, chromosome } of children) next[replaces] = chromosome;
  return next;
}
