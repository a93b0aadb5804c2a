import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bilateralMarket, floorPrice, productionCost } from '../../../src/engine/bidding/bilateral';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { day, inOrder, PROPERTY } from './support';

const [seller, buyer] = [day.bilateral.sellers[0], day.bilateral.buyers[0]];
const setupOf = (supplies, demands) => ({
  priceRange: 10,
  sellers: supplies.map((quantityMwh) => ({ ...seller, quantityMwh })),
  buyers: demands.map((quantityMwh) => ({ ...buyer, quantityMwh })),
});
const withSellers = (...changes) => ({
  ...day,
  bilateral: {
    ...day.bilateral,
    sellers: day.bilateral.sellers.map((one, at) => ({ ...one, ...changes[at] })),
  },
});

describe('matching', () => {
  test('bids 18, 16, 13, 10 and offers 8, 11, 13, 15 make contracts at 13, 13.5 and 13', () => {
    const { contracts } = bilateralMarket(setupOf([5, 5, 5, 5], [5, 5, 5, 5])).clear(
      inOrder([13, 8, 15, 11, 10, 16, 18, 13]),
    );
    expect(contracts.map(({ volumeMwh, price }) => [volumeMwh, price])).toEqual([
      [5, 13],
      [5, 13.5],
      [5, 13],
    ]);
  });

  test('G1 gets 1475, spends 923.2 and earns 551.8, and R2 earns 525', () => {
    const { contracts, profits } = bilateralMarket(setupOf([100, 100], [100, 100])).clear(
      inOrder([13.5, 15.5, 15, 16]),
    );
    expect(contracts).toEqual([{ seller: 0, buyer: 3, volumeMwh: 100, price: 1475 / 100 }]);
    expect(productionCost(seller, 100)).toBeCloseTo(923.2, 9);
    expect(floorPrice(seller)).toBeCloseTo(9.232, 9);
    expect(profits).toEqual([expect.closeTo(551.8, 9), 0, 0, 525]);
  });

  test('trades within every quantity and price, and stops only when nothing crosses', () => {
    const side = fc.array(fc.record({ mwh: fc.nat(50), price: fc.integer({ min: 8, max: 20 }) }), {
      minLength: 1,
      maxLength: 6,
    });
    const property = fc.property(side, side, (offers, bids) => {
      const all = [...offers, ...bids];
      const market = bilateralMarket(
        setupOf(
          offers.map(({ mwh }) => mwh),
          bids.map(({ mwh }) => mwh),
        ),
      );
      const { contracts, volumesMwh, profits } = market.clear(inOrder(all.map(({ price }) => price)));
      const left = all.map(({ mwh, price }, at) => ({
        price,
        mwh: mwh - volumesMwh[at],
        sells: at < offers.length,
      }));
      const open = (sells) =>
        left.filter((one) => one.mwh > 0 && one.sells === sells).map(({ price }) => price);
      const soldMwh = volumesMwh.slice(0, offers.length);
      expect(left.every(({ mwh }) => mwh >= 0)).toBe(true);
      expect(
        contracts.every((one) => all[one.seller].price <= one.price && one.price <= all[one.buyer].price),
      ).toBe(true);
      expect(Math.max(...open(false))).toBeLessThan(Math.min(...open(true)));
      expect(sum(profits)).toBeCloseTo(
        20 * sum(soldMwh) - sum(soldMwh, (mwh) => productionCost(seller, mwh)),
        6,
      );
    });
    fc.assert(property, PROPERTY);
  });

  test('a tie favours nobody', async () => {
    const fixed = (one) => ({ ...one, strategy: 'fixed', price: 12 });
    const { sellers, buyers } = setupOf([100, 100, 100], [100]);
    const bilateral = { sellers: sellers.map(fixed), buyers: buyers.map(fixed) };
    const { bidders } = await runHere('bilateral', { bilateral, trials: 30 });
    for (const at of range(3)) expect(Math.abs(bidders[at].meanVolumeMwh - 100 / 3)).toBeLessThan(3);
  });
});

describe('strategies', () => {
  test('cost and fixed prices never move', async () => {
    const { rounds } = await runHere(
      'bilateral',
      withSellers({ strategy: 'cost' }, { strategy: 'fixed', price: 12.5 }),
    );
    expect(new Set(rounds.map(({ prices }) => prices.slice(0, 2).join()))).toEqual(
      new Set([`${floorPrice(seller)},12.5`]),
    );
  });

  test("the game waits for a student, whose next move changes neither the past nor the learners' prices in that round", async () => {
    const play = (...moves) => runHere('bilateral', withSellers({ strategy: 'student', moves }));
    const [low, high] = [await play(12, 13, 10), await play(12, 13, 19)];
    expect(low.rounds.map(({ prices }) => prices[0])).toEqual([12, 13, 10]);
    expect(high.rounds.slice(0, 2)).toEqual(low.rounds.slice(0, 2));
    expect(high.rounds[2].prices.slice(1)).toEqual(low.rounds[2].prices.slice(1));
    const learners = await runHere('bilateral', { ...day, rounds: 3 });
    expect(low.standInProfits[0]).toBe(sum(learners.rounds, ({ profits }) => profits[0]));
  });
});

test('the same seed gives the same run on any number of workers, and another seed another', async () => {
  const input = { ...day, trials: 5 };
  const alone = await runHere('bilateral', input);
  for (const shares of [2, 7]) expect(await runHere('bilateral', input, { shares })).toEqual(alone);
  expect((await runHere('bilateral', { ...input, seed: 2 })).rounds).not.toEqual(alone.rounds);
});

describe('the command line', () => {
  const run = (...settings) =>
    commandLine('bilateral', 'three-by-three', '--json', ...settings.flatMap((one) => ['--set', one]));

  test('is within 0.4 of the published prices at balance', async () => {
    const { meanBuyerPrice, meanSellerPrice } = (await run()).json();
    expect(Math.abs(meanBuyerPrice - 14.72)).toBeLessThan(0.4);
    expect(Math.abs(meanSellerPrice - 14.49)).toBeLessThan(0.4);
  });

  test('takes demand, supply, seed and trials', async () => {
    expect((await run('demand=150', 'trials=5', 'seed=3')).json().meanBuyerPrice).toBeGreaterThan(17.5);
    expect((await run('supply=150', 'trials=5')).json().meanSellerPrice).toBeLessThan(11.6);
    expect((await run('demand=0', 'trials=1')).json()).toMatchObject({
      meanContractPrice: null,
      meanTradedMwh: 0,
    });
  });

  test.each([
    [['demand=plenty'], 'demand must be a number'],
    [['trials=0'], 'trials must be at least 1'],
    [
      [
        'trials=1000',
        'rounds=1000',
        'learner.chromosomes=100',
        'bilateral.sellers=' + JSON.stringify(Array(9).fill(seller)),
      ],
      'times the work',
    ],
  ])('refuses bad input (%#)', async (settings, message) => {
    expect(await run(...settings)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
