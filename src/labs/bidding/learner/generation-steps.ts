import type { Bidder } from '../../../engine/bidding/game';
import { nextPopulation, priceOf, type Generation } from '../../../engine/bidding/learner';
import { formatNumber } from '../../../formats/numbers';
import type { Colour } from '../../../ui/figure/colour';
import type { LegendItem } from '../../../ui/figure/Legend';

export const OWN_COLOUR = 0;
export const SECOND_PARENT_COLOUR = 1;

/** One line of the picture. */
export interface GeneRow {
  label: string;
  chromosome: number;
  fitness?: number;
  note?: string;
  /** Bits that come from the second parent, and bits that have flipped. */
  secondMask?: number;
  flipMask?: number;
  emphasis?: 'chosen' | 'faded';
  startsGroup?: boolean;
}

export interface Scene {
  generation: Generation;
  bidder: Bidder;
  bits: number;
  round: number;
}

interface GenerationStep {
  title: string;
  legend?: LegendItem[];
  rows(scene: Scene): GeneRow[];
  sentence(scene: Scene): string;
}

const box = (label: string, colour: Colour): LegendItem => ({ label, colour, mark: 'box' });
const PARENTS = [
  box('From the first parent', OWN_COLOUR),
  box('From the second parent', SECOND_PARENT_COLOUR),
];

function member({ population, fitness }: Generation, at: number): GeneRow {
  return { label: `No. ${at + 1}`, chromosome: population[at], fitness: fitness[at] };
}

function priced({ generation, bidder, bits }: Scene, at: number): string {
  return `${formatNumber(priceOf(generation.population[at], bidder.scale, bits))} $/MWh`;
}

const numbers = (positions: number[]): string => positions.map((at) => at + 1).join(', ');
const countBits = (mask: number): number => mask.toString(2).replaceAll('0', '').length;

export const GENERATION_STEPS: GenerationStep[] = [
  {
    title: 'Fitness',
    rows: ({ generation }) => generation.population.map((_, at) => member(generation, at)),
    sentence({ generation: { fitness }, bidder, round }: Scene): string {
      const [worst, best] = [Math.min(...fitness), Math.max(...fitness)].map((profit) =>
        formatNumber(profit, 0),
      );
      const spread =
        worst === best
          ? `All would have earned ${best} $`
          : `They would have earned from ${worst} to ${best} $`;
      return `${bidder.name} tries each of its ${fitness.length} prices against the others' prices of round ${round}. ${spread}, and that profit is their fitness.`;
    },
  },
  {
    title: 'Selection',
    rows: ({ generation }) =>
      generation.groups.flatMap((group, which) =>
        group.map((at, place): GeneRow => {
          const won = at === generation.parents[which];
          return {
            ...member(generation, at),
            startsGroup: place === 0,
            emphasis: won ? 'chosen' : 'faded',
            note: won ? 'parent' : '',
          };
        }),
      ),
    sentence: ({ generation: { groups, parents } }) =>
      `The chromosomes are dealt at random into ${groups.length} groups of ${groups[0].length}. The fittest of each becomes a parent: no. ${numbers(parents)}.`,
  },
  {
    title: 'Crossover',
    legend: PARENTS,
    rows: ({ generation }) =>
      generation.children.flatMap(({ parents, crossoverMask, mutationMask, chromosome }, at): GeneRow[] => [
        { ...member(generation, parents[0]), startsGroup: true },
        { ...member(generation, parents[1]), secondMask: -1 },
        {
          label: `Child ${at + 1}`,
          chromosome: chromosome ^ mutationMask,
          secondMask: crossoverMask,
          emphasis: 'chosen',
        },
      ]),
    sentence: ({ generation: { children } }) =>
      `Each pair of parents has one child, ${children.length} in all. Two random cuts are made: the child takes the bits between them from the second parent, and the rest from the first.`,
  },
  {
    title: 'Mutation',
    legend: [...PARENTS, { label: 'Flipped (outlined)', colour: 'ink' }],
    rows: ({ generation }) =>
      generation.children.flatMap(({ crossoverMask, mutationMask, chromosome }, at): GeneRow[] => [
        {
          label: `Child ${at + 1}`,
          chromosome: chromosome ^ mutationMask,
          secondMask: crossoverMask,
          startsGroup: true,
          emphasis: 'faded',
        },
        {
          label: 'becomes',
          chromosome,
          secondMask: crossoverMask,
          flipMask: mutationMask,
          ...(mutationMask
            ? { emphasis: 'chosen', note: `${countBits(mutationMask)} flipped` }
            : { note: 'unchanged' }),
        },
      ]),
    sentence({ generation: { children }, bits }: Scene): string {
      const flips = children.reduce((count, { mutationMask }) => count + countBits(mutationMask), 0);
      return `Chance flips ${flips || 'none'} of the children's ${children.length * bits} bits. A flip on the left moves the price far, and one on the right barely moves it.`;
    },
  },
  {
    title: 'Replacement',
    rows: ({ generation }) =>
      nextPopulation(generation).map((chromosome, at): GeneRow => {
        const child = generation.children.findIndex(({ replaces }) => replaces === at);
        return child < 0
          ? member(generation, at)
          : { label: `No. ${at + 1}`, chromosome, emphasis: 'chosen', note: `child ${child + 1}` };
      }),
    sentence: ({ generation: { children } }) =>
      `The children take the places of the least fit: no. ${numbers(children.map(({ replaces }) => replaces).sort((a, b) => a - b))}. They are first tried in the next round.`,
  },
  {
    title: 'Next price',
    rows: ({ generation }) =>
      generation.population.map((_, at) => ({
        ...member(generation, at),
        ...(at === generation.fittest ? { emphasis: 'chosen', note: 'fittest' } : { emphasis: 'faded' }),
      })),
    sentence(scene: Scene): string {
      const { generation, bidder } = scene;
      return `No. ${generation.fittest + 1} was the fittest in step 1, so ${bidder.name} goes into the next round at ${priced(scene, generation.fittest)}. Every other learner moves at the same moment.`;
    },
  },
];
