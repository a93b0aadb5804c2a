import { mean, range, sort, sum } from 'd3-array';
import type { Random } from '../numerics/random';

export type Genes = number[];

export interface Member {
  genes: Genes;
  cost: number;
}

export interface SearchSpace {
  /** Each gene runs from 0 to its entry here, which is at least 1. */
  most: number[];
  /** Exact below `ceiling`. Otherwise it may stop early, and return any value from `ceiling` up. */
  costOf(genes: Genes, ceiling: number): Generator<undefined, number, void>;
}

export interface SearchSettings {
  population: number;
  generations: number;
}

export interface Generation {
  best: Member;
  meanCost: number;
}

const CROSSOVER_RATE = 0.8;
/** After each mutation, the chance of another. */
const MUTATE_AGAIN = 0.4;
/** How often to try for a child that has not been tried already. */
const BIRTH_ATTEMPTS = 8;
/** The most items in a plan of the first generation. Good plans are sparse. */
const FIRST_PLAN_ITEMS = 14;
/** Plans that differ by no more than this many items are of one kind, and a kind has room for this many. */
const NICHE_RADIUS = 4;
const NICHE_SIZE = 3;

/** Raises or lowers one gene, or moves some of one gene's units to another. */
function mutate(genes: Genes, most: number[], random: Random): void {
  const pick = (positions: number[]): number | undefined =>
    positions.length > 0 ? positions[random.below(positions.length)] : undefined;
  const used = range(genes.length).filter((at) => genes[at] > 0);
  const open = range(genes.length).filter((at) => genes[at] < most[at]);
  // Where one circuit pays, a second beside it often does.
  const reinforcing = random.below(3) === 0 ? pick(open.filter((at) => genes[at] > 0)) : undefined;
  const [lowered, raised] = [pick(used), reinforcing ?? pick(open)];
  const kind = random.below(3);
  const count = kind === 2 && lowered !== undefined ? 1 + random.below(genes[lowered]) : 1;
  if (lowered !== undefined && kind !== 0) genes[lowered] -= count;
  if (raised !== undefined && kind !== 1) genes[raised] = Math.min(most[raised], genes[raised] + count);
}

function randomGenes(most: number[], random: Random): Genes {
  const genes = most.map(() => 0);
  for (let left = 1 + random.below(FIRST_PLAN_ITEMS); left > 0;) {
    const at = random.below(most.length);
    genes[at] = 1 + random.below(Math.min(left, most[at]));
    left -= genes[at];
  }
  return genes;
}

/** `ranked` is best first, so the lower of two positions wins a tournament. */
function breed(ranked: Member[], most: number[], random: Random): Genes {
  const parent = (): Genes =>
    ranked[Math.min(random.below(ranked.length), random.below(ranked.length))].genes;
  const [mother, father] = [parent(), parent()];
  const crossing = random.uniform() < CROSSOVER_RATE;
  const child = mother.map((gene, at) => (crossing && random.below(2) === 0 ? father[at] : gene));
  if (!crossing) mutate(child, most, random);
  while (random.uniform() < MUTATE_AGAIN) mutate(child, most, random);
  return child;
}

/** Whom a child must beat: the worst of its own kind where that kind is crowded, so that no one idea takes over. */
function rivalOf(genes: Genes, ranked: Member[], population: number): Member | undefined {
  const alike = ranked.filter(
    (member) => sum(member.genes, (gene, at) => Math.abs(gene - genes[at])) <= NICHE_RADIUS,
  );
  return alike.length >= NICHE_SIZE ? alike.at(-1) : ranked[population - 1];
}

/**
 * A steady-state genetic algorithm with crowding: a child that beats its rival takes its place.
 * It yields each generation, and `undefined` wherever it can be interrupted.
 */
export function* evolve(
  { most, costOf }: SearchSpace,
  { population, generations }: SearchSettings,
  start: Genes,
  random: Random,
): Generator<Generation | undefined, Member[], void> {
  let ranked: Member[] = [{ genes: start, cost: yield* costOf(start, Infinity) }];
  const tried = new Set([start.join()]);

  function* admit(make: () => Genes): Generator<undefined, void, void> {
    let genes = make();
    for (let attempt = 1; attempt < BIRTH_ATTEMPTS && tried.has(genes.join()); attempt++) genes = make();
    if (tried.has(genes.join())) return;
    tried.add(genes.join());
    const rival = rivalOf(genes, ranked, population);
    const ceiling = rival?.cost ?? Infinity;
    const cost = yield* costOf(genes, ceiling);
    if (cost < ceiling)
      ranked = sort(
        [...ranked.filter((member) => member !== rival), { genes, cost }],
        (member) => member.cost,
      );
  }

  for (let generation = 0; generation < generations; generation++) {
    for (let birth = 0; birth < population && most.length > 0; birth++)
      yield* admit(() => (generation === 0 ? randomGenes(most, random) : breed(ranked, most, random)));
    yield { best: ranked[0], meanCost: mean(ranked, ({ cost }) => cost) ?? ranked[0].cost };
  }
  return ranked;
}
