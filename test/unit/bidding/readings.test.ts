import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { bilateralMarket } from '../../../src/engine/bidding/bilateral';
import { withDemand, withLineLimit } from '../../../src/engine/bidding/changes';
import { breed } from '../../../src/engine/bidding/learner';
import { seededRandom } from '../../../src/engine/numerics/random';
import { PUBLISHED } from '../../../src/examples/bidding-published';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { day, inOrder } from './support';

const keenest = { ...day.learner, ties: 'keenest' };
const sunk = { ...day.bilateral, fixedCost: 'sunk' };
const gap = (value, reference) => Math.abs(value - reference);

test('the keenest of equally fit chromosomes wins, and the least keen is replaced', () => {
  const [population, fitness] = [[700, 300, 900, 100], [5, 5, 5, -1]]; // prettier-ignore
  const bred = (ties) =>
    breed(
      population,
      fitness,
      { ...keenest, chromosomes: 4, groups: 3, groupSize: 4, ties },
      seededRandom(1),
    );
  expect(bred('first').fittest).toBe(0);
  expect(bred('keenest')).toMatchObject({ fittest: 1, parents: [1, 1, 1] });
  expect(bred('keenest').children.map(({ replaces }) => replaces)).toEqual([3, 2, 0]);
});

test('keenest ties bring open-line offers to the published 9.5, and make G1 undershoot at 45 MW', async () => {
  const offers = async (limitMw) =>
    (
      await runHere('balancing', { ...withLineLimit(day, limitMw), learner: keenest, trials: 10 })
    ).bidders.map(({ meanPrice }) => meanPrice);
  expect(gap(mean(await offers(100)), 9.5)).toBeLessThan(0.5);
  expect(gap((await offers(45))[0], 6.5)).toBeLessThan(1);
});

test('a sunk cost is paid with no sale, and changes nothing for a seller that sells', () => {
  const profits = (setup) => bilateralMarket(setup).clear(inOrder([10, 11, 19, 15, 15, 15])).profits;
  expect(profits(sunk)).toEqual(profits(day.bilateral).with(2, -78));
});

test('with sunk costs, a demand of 70 gives the reference’s 11.81 and 10.51', async () => {
  const { buyerPrice, sellerPrice } = await runHere('bilateral', {
    ...withDemand({ ...day, bilateral: sunk }, 70),
    trials: 30,
  });
  expect(Math.max(gap(buyerPrice.mean, 11.81), gap(sellerPrice.mean, 10.51))).toBeLessThan(0.4);
});

test('at balance the spread is the reference’s 1.8, and only that within a trial is near the published one', async () => {
  const json = (await commandLine('bilateral', 'three-by-three', '--set', 'trials=30', '--json')).json();
  expect(gap(json.buyerPriceSd, 1.8)).toBeLessThan(0.2);
  expect(gap(json.buyerPriceSdWithinTrials, PUBLISHED.demand.spread.sd)).toBeLessThan(0.2);
});

test('both options can be set by their short names', async () => {
  const settings = ['trials=2', 'demand=70'];
  const price = async (...more) =>
    (
      await commandLine(
        'bilateral',
        'three-by-three',
        '--json',
        ...[...settings, ...more].flatMap((one) => ['--set', one]),
      )
    ).json().meanSellerPrice;
  expect(new Set([await price(), await price('ties=keenest'), await price('fixedCost=sunk')]).size).toBe(3);
});
