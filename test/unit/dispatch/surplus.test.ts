import { max, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { curveValue } from '../../../src/engine/market/curves';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { randomGrid } from '../../support/random-grids';

test('the PJM grid has the surplus and the marginal units that follow from MATPOWER’s prices', async () => {
  const { settlement, generators } = (await commandLine('opf', 'pjm5', '--json')).json();
  // Only the two units at bus 1, flat out at 16.977 $/MWh, earn more than their offers of 14 and 15.
  expect(settlement.tradersSurplus).toBeCloseTo(40 * (16.97736 - 14) + 170 * (16.97736 - 15), 2);
  expect(settlement.marginal.dispatch.map(({ bus }) => bus)).toEqual([3, 5]);
  expect(settlement.marginal.auction).toMatchObject([{ bus: 3, price: 30 }]);
  expect(settlement.auctionSurplus.producers).toBeCloseTo(600 * 20 + 40 * 16 + 170 * 15, 6);
  // At 30 $/MWh the unit at bus 5 would sell all of its 600 MW, and not the 466.505 that the network allows.
  expect(generators[4].ownQuantityGain).toEqual({
    nodal: 0,
    uniform: expect.closeTo(20 * (600 - 466.505), 1),
    payAsBid: 0,
  });
});

test.each(['dc', 'linearised', 'ac'])(
  'on random %s grids the gains are those of a search by steps',
  async (model) => {
    let tempted = 0;
    for (const seed of range(30)) {
      const network = randomGrid(seed, { buyers: 2 });
      const { status, settlement, dispatch } = await runHere('opf', { network, model });
      if (status !== 'optimal') continue;
      const traders = [...network.generators, ...network.demands];
      const accounts = [...settlement.generators, ...settlement.demands];
      const surplus = ({ offer, bid }, price, mw) =>
        offer ? price * mw - curveValue(offer, mw) : curveValue(bid, mw) - price * mw;
      const best = (trader, price) =>
        max(range(1001), (step) => surplus(trader, price, (step * trader.maxMw) / 1000));
      const atBus = ({ bus }) => dispatch.nodalPrice[bus - 1];

      expect(Math.abs(sum(traders, (one) => best(one, atBus(one))) - settlement.tradersSurplus)).toBeLessThan(
        model === 'linearised' ? 1 : 0.02,
      );
      expect(settlement.rules.nodal.ownQuantityGain).toBe(0);
      traders.forEach((trader, at) => {
        const { clearingPrice: price } = settlement;
        const gain = best(trader, price) - surplus(trader, price, accounts[at].mw);
        expect(accounts[at].ownQuantityGain.uniform).toBeCloseTo(gain, 1);
        if (gain > 1) tempted++;
      });

      const area = ({ steps }) =>
        sum(steps, ({ state, mw, price }) =>
          /rejected|constrained-on/.test(state) ? 0 : mw * Math.abs(price - settlement.clearingPrice),
        );
      expect(area(settlement.supply)).toBeCloseTo(settlement.auctionSurplus.producers, 1);
      expect(area(settlement.demand)).toBeCloseTo(settlement.auctionSurplus.consumers, 1);

      const inside = accounts.filter(({ mw }, at) => mw > 0.01 && mw < traders[at].maxMw - 0.01);
      expect(settlement.marginal.dispatch.map(({ name }) => name)).toEqual(inside.map(({ name }) => name));
    }
    expect(tempted).toBeGreaterThan(10);
  },
);
