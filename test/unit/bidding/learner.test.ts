import { mean, range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bilateralMarket } from '../../../src/engine/bidding/bilateral';
import { playTrial } from '../../../src/engine/bidding/game';
import { breed, nextPopulation, priceOf, randomPopulation } from '../../../src/engine/bidding/learner';
import { seededRandom } from '../../../src/engine/numerics/random';
import { runHere } from '../../../src/studies/run-here';
import { day, PROPERTY } from './support';

const settings = day.learner;
const binary = (word) => word.toString(2).padStart(10, '0');

function generationFrom(seed) {
  const random = seededRandom(seed);
  const population = randomPopulation(settings, random);
  return breed(population, random.shuffle(range(20)), settings, random);
}
const forAnyGeneration = (check) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => void check(generationFrom(seed))),
    PROPERTY,
  );

test('the defaults are 20 chromosomes of 10 bits, four groups of five, 3% mutation and 100 rounds', () => {
  expect(settings).toEqual({
    chromosomes: 20,
    bits: 10,
    groups: 4,
    groupSize: 5,
    mutationRate: 0.03,
    ties: 'first',
  });
  expect(day.rounds).toBe(100);
});

test('n = 412 is an offer of 8.05 and a bid of 11.95', () => {
  expect(priceOf(412, { origin: 0, span: 20 }, 10)).toBeCloseTo(8.05, 2);
  expect(priceOf(412, { origin: 20, span: -20 }, 10)).toBeCloseTo(11.95, 2);
});

describe('a generation', () => {
  test('deals everyone into four groups of five, and the best of each is a parent', () =>
    forAnyGeneration(({ groups, parents, fitness }) => {
      expect(groups.map((group) => group.length)).toEqual([5, 5, 5, 5]);
      expect(new Set(groups.flat()).size).toBe(20);
      expect(parents.map((at) => fitness[at])).toEqual(
        groups.map((group) => Math.max(...group.map((at) => fitness[at]))),
      );
    }));

  test('gives every pair of parents one child, with a middle stretch from the second', () =>
    forAnyGeneration(({ population, parents: [a, b, c, d], children }) => {
      expect(children.map(({ parents }) => parents)).toEqual([
        [a, b],
        [a, c],
        [a, d],
        [b, c],
        [b, d],
        [c, d],
      ]);
      for (const { parents, crossoverMask, mutationMask, chromosome } of children) {
        const [, head, middle] = /^(0+)(1+)0+$/.exec(binary(crossoverMask));
        const [first, second] = parents.map((at) => binary(population[at]));
        const end = head.length + middle.length;
        expect(binary(chromosome ^ mutationMask)).toBe(
          first.slice(0, head.length) + second.slice(head.length, end) + first.slice(end),
        );
      }
    }));

  test('replaces the six least fit and no others', () =>
    forAnyGeneration((generation) => {
      const { population, fitness, children, fittest } = generation;
      const next = nextPopulation(generation);
      expect(children.map(({ replaces }) => fitness[replaces])).toEqual([0, 1, 2, 3, 4, 5]);
      expect(children.map(({ replaces }) => next[replaces])).toEqual(
        children.map(({ chromosome }) => chromosome),
      );
      expect(next.filter((_, at) => fitness[at] > 5)).toEqual(population.filter((_, at) => fitness[at] > 5));
      expect(fitness[fittest]).toBe(19);
    }));

  test("flips 3% of the children's bits", () => {
    const masks = range(1000).flatMap((seed) =>
      generationFrom(seed).children.map(({ mutationMask }) => mutationMask),
    );
    expect(mean(masks, (mask) => sum(binary(mask), Number)) / 10).toBeCloseTo(0.03, 2);
  });
});

test("a trial opens on first members, scores against the last round's prices, and then plays the fittest", () => {
  const market = bilateralMarket(day.bilateral);
  const events = [...playTrial(market, { ...day, rounds: 5 }, 0)];
  const rounds = events.filter((event) => event.round).map(({ round }) => round);
  market.bidders.forEach(({ scale }, bidder) => {
    const generations = events.filter((event) => event.bidder === bidder).map(({ generation }) => generation);
    const price = (chromosome) => priceOf(chromosome, scale, 10);
    expect(rounds[0].prices[bidder]).toBe(price(generations[0].population[0]));
    generations.slice(0, -1).forEach((generation, at) => {
      const { population, fitness, fittest } = generation;
      population.forEach((chromosome, place) => {
        const prices = rounds[at].prices.with(bidder, price(chromosome));
        const winningOrLosingTies = [-1, 6].map(
          (luck) => market.clear({ prices, lottery: range(6).with(bidder, luck) }).profits[bidder],
        );
        expect(winningOrLosingTies).toContainEqual(expect.closeTo(fitness[place], 9));
      });
      expect(rounds[at + 1].prices[bidder]).toBe(price(population[fittest]));
      expect(generations[at + 1].population).toEqual(nextPopulation(generation));
    });
  });
});

test('looking inside a learner shows the same trial as the market does', async () => {
  for (const market of ['bilateral', 'balancing']) {
    const inside = await runHere('learner', { ...day, inspect: { market, bidder: 1 } });
    expect(inside.rounds).toEqual((await runHere(market, day)).rounds);
    expect(inside.generations).toHaveLength(100);
  }
});

test('settings that cannot breed are refused', async () => {
  await expect(runHere('bilateral', { ...day, learner: { chromosomes: 4 } })).rejects.toThrow(
    'A group of 5 cannot be drawn from 4 chromosomes. 4 parents have 6 children, too many for 4 chromosomes.',
  );
});
