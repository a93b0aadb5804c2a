import type { Bidder } from '../../../engine/bidding/game';
import { nextPopulation, priceOf, type LearnerGeneration } from '../../../engine/bidding/learner';
import { formatNumber } from '../../../formats/numbers';
import { priceKind } from '../../../studies/bidding/names';
import { formatList, sentences } from '../../../text/lists';
import { inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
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

export interface GenerationScene {
  generation: LearnerGeneration;
  bidder: Bidder;
  bits: number;
  round: number;
}

interface GenerationStep {
  title: string;
  /** On the button that leads to it. */
  onward: string;
  legend?: LegendItem[];
  rows(scene: GenerationScene): GeneRow[];
  sentence(scene: GenerationScene): string;
}

const box = (label: string, colour: Colour): LegendItem => ({ label, colour, mark: 'box' });
const PARENTS = [
  box(t('From the first parent'), OWN_COLOUR),
  box(t('From the second parent'), SECOND_PARENT_COLOUR),
];

function member({ population, fitness }: LearnerGeneration, at: number): GeneRow {
  return { label: t('No. {number}', { number: at + 1 }), chromosome: population[at], fitness: fitness[at] };
}

function priced({ generation, bidder, bits }: GenerationScene, at: number): string {
  return inPrice(priceOf(generation.population[at], bidder.scale, bits));
}

const numbers = (positions: number[]): string => formatList(positions.map((at) => at + 1));
const countBits = (mask: number): number => mask.toString(2).replaceAll('0', '').length;

export const GENERATION_STEPS: GenerationStep[] = [
  {
    title: t('Fitness'),
    onward: t('Next: fitness'),
    rows: ({ generation }) => generation.population.map((_, at) => member(generation, at)),
    sentence({ generation: { fitness }, bidder, round }: GenerationScene): string {
      const [worst, best] = [Math.min(...fitness), Math.max(...fitness)].map((profit) =>
        formatNumber(profit, 0),
      );
      return sentences(
        t(
          '{name} tries each of its {count} {kind, select, sell {offers} buy {bids} other {prices}} against the others’ prices of round {round}.',
          {
            name: bidder.name,
            kind: priceKind(bidder),
            count: fitness.length,
            round,
          },
        ),
        worst === best
          ? t('All would have earned {best} $, and that profit is their fitness.', { best })
          : t('They would have earned from {worst} to {best} $, and that profit is their fitness.', {
              worst,
              best,
            }),
      );
    },
  },
  {
    title: t('Selection'),
    onward: t('Next: selection'),
    rows: ({ generation }) =>
      generation.groups.flatMap((group, which) =>
        group.map((at, place): GeneRow => {
          const won = at === generation.parents[which];
          return {
            ...member(generation, at),
            startsGroup: place === 0,
            emphasis: won ? 'chosen' : 'faded',
            note: won ? t('parent') : '',
          };
        }),
      ),
    sentence: ({ generation: { groups, parents } }) =>
      t(
        'The chromosomes are dealt at random into {groups} groups of {size}. The fittest of each becomes a parent: no. {parents}.',
        { groups: groups.length, size: groups[0].length, parents: numbers(parents) },
      ),
  },
  {
    title: t('Crossover'),
    onward: t('Next: crossover'),
    legend: PARENTS,
    rows: ({ generation }) =>
      generation.children.flatMap(({ parents, crossoverMask, mutationMask, chromosome }, at): GeneRow[] => [
        { ...member(generation, parents[0]), startsGroup: true },
        { ...member(generation, parents[1]), secondMask: -1 },
        {
          label: t('Child {number}', { number: at + 1 }),
          chromosome: chromosome ^ mutationMask,
          secondMask: crossoverMask,
          emphasis: 'chosen',
        },
      ]),
    sentence: ({ generation: { children } }) =>
      t(
        'Each pair of parents has one child, {count} in all. Two random cuts are made: the child takes the bits between them from the second parent, and the rest from the first.',
        { count: children.length },
      ),
  },
  {
    title: t('Mutation'),
    onward: t('Next: mutation'),
    legend: [...PARENTS, { label: t('Flipped (outlined)'), colour: 'ink' }],
    rows: ({ generation }) =>
      generation.children.flatMap(({ crossoverMask, mutationMask, chromosome }, at): GeneRow[] => [
        {
          label: t('Child {number}', { number: at + 1 }),
          chromosome: chromosome ^ mutationMask,
          secondMask: crossoverMask,
          startsGroup: true,
          emphasis: 'faded',
        },
        {
          label: t('becomes'),
          chromosome,
          secondMask: crossoverMask,
          flipMask: mutationMask,
          ...(mutationMask
            ? { emphasis: 'chosen', note: t('{count} flipped', { count: countBits(mutationMask) }) }
            : { note: t('unchanged') }),
        },
      ]),
    sentence({ generation: { children }, bits }: GenerationScene): string {
      const flips = children.reduce((count, { mutationMask }) => count + countBits(mutationMask), 0);
      return t(
        'Chance flips {flips, plural, =0 {none} other {#}} of the children’s {bits} bits. A flip on the left moves the price far, and one on the right barely moves it.',
        { flips, bits: children.length * bits },
      );
    },
  },
  {
    title: t('Replacement'),
    onward: t('Next: replacement'),
    rows: ({ generation }) =>
      nextPopulation(generation).map((chromosome, at): GeneRow => {
        const child = generation.children.findIndex(({ replaces }) => replaces === at);
        return child < 0
          ? member(generation, at)
          : {
              label: t('No. {number}', { number: at + 1 }),
              chromosome,
              emphasis: 'chosen',
              note: t('child {number}', { number: child + 1 }),
            };
      }),
    sentence: ({ generation: { children } }) =>
      t(
        'The children take the places of the least fit: no. {places}. They are first tried in the next round.',
        { places: numbers(children.map(({ replaces }) => replaces).sort((a, b) => a - b)) },
      ),
  },
  {
    title: t('Next price'),
    onward: t('Next: next price'),
    rows: ({ generation }) =>
      generation.population.map((_, at) => ({
        ...member(generation, at),
        ...(at === generation.fittest ? { emphasis: 'chosen', note: t('fittest') } : { emphasis: 'faded' }),
      })),
    sentence(scene: GenerationScene): string {
      const { generation, bidder } = scene;
      return t(
        'No. {number} was the fittest in step 1, so {name} goes into the next round {kind, select, sell {offering} buy {bidding} other {at}} {price}. Every other learner moves at the same moment.',
        {
          number: generation.fittest + 1,
          name: bidder.name,
          kind: priceKind(bidder),
          price: priced(scene, generation.fittest),
        },
      );
    },
  },
];
