import { sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settleImbalances } from '../../../src/engine/bidding/accounts';
import { balancingMarket } from '../../../src/engine/bidding/balancing';
import { bilateralOn, tradingOn } from '../../../src/engine/bidding/from-network';
import { openOperator } from '../../../src/engine/bidding/operators';
import { balancingBidders, loadedNetwork, participantsOf } from '../../../src/engine/bidding/participants';
import { polynomialCurve } from '../../../src/engine/grid/elements';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { readCase } from '../../../src/formats/matpower/read-case';
import { withLineLimit } from '../../../src/engine/bidding/changes';
import { loadStudy } from '../../../src/studies/registry';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { hasSharedData, sharedBytes } from '../../support/shared-data';
import { day, inOrder, PROPERTY, withBalancing } from './support';

const run = (...settings) =>
  commandLine('balancing', 'nine-bus-balancing', '--json', ...settings.flatMap((one) => ['--set', one]));
const tight = withLineLimit(day, 45);
const flexible = day.balancing.retailers.map((retailer) => ({ ...retailer, flexibleMw: 10, loadValue: 9 }));

async function checkMarket(setup, property) {
  const participants = participantsOf(setup);
  const { operator, close } = await openOperator(setup, participants);
  const market = balancingMarket(participants, balancingBidders(setup, participants), operator);
  // No two prices alike, so that one dispatch is the cheapest.
  const prices = (length) =>
    fc.uniqueArray(
      fc.nat(2000).map((cents) => cents / 100),
      { minLength: length, maxLength: length },
    );
  fc.assert(
    fc.property(
      prices(market.bidders.length + 8),
      (all) => void property(market, all.slice(8), all.slice(0, 8)),
    ),
    { ...PROPERTY, numRuns: 30 },
  );
  close();
}

describe('the nine-bus example', () => {
  test('at 45 MW, G2 > G3 > G1 and G2 asks at least 16', async () => {
    const {
      status,
      meanOffers: [g1, g2, g3],
    } = (await run('lineLimit=45', 'trials=10')).json();
    expect(status).toBe('optimal');
    expect(g2).toBeGreaterThanOrEqual(16);
    expect(g2).toBeGreaterThan(g3);
    expect(g3).toBeGreaterThan(g1);
  });

  test('at 100 MW all are within 1 of each other and under 12', async () => {
    const { meanOffers } = (await run('lineLimit=100')).json();
    expect(Math.max(...meanOffers)).toBeLessThan(Math.min(12, Math.min(...meanOffers) + 1));
  });

  test.each([
    [45, 1, 'infeasible'],
    [47, 1, 'infeasible'],
    [52.2, 1, 'infeasible'],
    [52.4, 0, 'optimal'],
  ])('load 110 with contracts of 104.5, at %d MW, exits with %d', async (limit, exit, status) => {
    const outcome = await run('load=110', 'contract=104.5', `lineLimit=${limit}`, 'trials=1', 'rounds=2');
    expect([outcome.status, outcome.json().status]).toEqual([exit, status]);
    if (exit) expect(outcome.stderr).toContain('4–9');
  });

  test('does not depend on the number of workers', async () => {
    const input = { ...tight, trials: 3, rounds: 30 };
    expect(await runHere('balancing', input, { shares: 4 })).toEqual(await runHere('balancing', input));
  });
});

describe('with losses', () => {
  const lossy = (input, rounds) => ({
    ...input,
    rounds,
    balancing: { ...input.balancing, clearing: 'linearised' },
  });

  test('the operator also buys what an AC power flow of its dispatch loses', async () => {
    const { setup, rounds } = await runHere('balancing', lossy(tight, 3));
    const network = loadedNetwork(setup);
    for (const { volumesMwh } of rounds) {
      const generators = network.generators.map((one, at) => ({ ...one, scheduledMw: 80 + volumesMwh[at] }));
      const study = await loadStudy('power-flow');
      const input = study.input.parse({ network: { ...network, generators } });
      const { losses } = study.report(await runHere('power-flow', input), input).json;
      expect(losses).toBeGreaterThan(1);
      expect(sum(volumesMwh)).toBeCloseTo(60 + losses, 3);
    }
  });

  test('G2 finds its market power at 45 MW', async () => {
    const { bidders, unavoidableMwh, bottleneck } = await runHere('balancing', lossy(tight, 100));
    expect(day.balancing.network.branches[bottleneck.branch]).toMatchObject({ from: 4, to: 9 });
    expect(unavoidableMwh.map((mwh) => mwh > 0)).toEqual([false, true, false]);
    expect(bidders[1].meanPrice).toBeGreaterThan(Math.max(16, bidders[0].meanPrice, bidders[2].meanPrice));
  });

  test.each([45, 47])('load 110 with contracts of 104.5 is infeasible at %d MW', async (limit) => {
    const outcome = await run(
      'balancing.clearing=linearised',
      'load=110',
      'contract=104.5',
      `lineLimit=${limit}`,
    );
    expect([outcome.status, outcome.json().status]).toEqual([1, 'infeasible']);
  });
});

describe('clearing', () => {
  test('agrees with a fresh DC dispatch of the same offers', async () => {
    const solver = await loadSolver();
    const network = loadedNetwork(withLineLimit(day, 52).balancing);
    await checkMarket(withLineLimit(day, 52).balancing, (market, prices) => {
      const generators = network.generators.map((one, at) => ({
        ...one,
        minMw: 80,
        offer: polynomialCurve(prices[at]),
      }));
      const fresh = dispatchDc(solver, { ...network, generators });
      const { volumesMwh, flowMw } = market.clear(inOrder(prices));
      expect(volumesMwh).toEqual(fresh.generatorMw.map((mw) => expect.closeTo(mw - 80, 4)));
      expect(flowMw).toEqual(fresh.flowMw.map((mw) => expect.closeTo(mw, 4)));
    });
  });

  test.each(['merit-order', 'dc'])(
    '%s: the short cut to fitness equals a clearing for every price',
    (clearing) =>
      checkMarket(
        { ...tight.balancing, clearing, decreases: true, retailers: flexible },
        (market, prices, candidates) => {
          for (const bidder of [2, 3, 10]) {
            const offerAndBid = bidder - (bidder % 2);
            const oneByOne = candidates.map((price) =>
              sum(
                market.clear(inOrder(prices.with(bidder, price))).profits.slice(offerAndBid, offerAndBid + 2),
              ),
            );
            expect(market.profitsAt(inOrder(prices), bidder, candidates)).toEqual(
              oneByOne.map((profit) => expect.closeTo(profit, 3)),
            );
          }
        },
      ),
  );

  test('restores balance within the limit, with retailers and decreases too', () =>
    checkMarket({ ...tight.balancing, decreases: true, retailers: flexible }, (market, prices) => {
      const { volumesMwh, flowMw } = market.clear(inOrder(prices));
      expect(sum(market.bidders, ({ side }, at) => (side === 'sell' ? 1 : -1) * volumesMwh[at])).toBeCloseTo(
        60,
        4,
      );
      expect(Math.abs(flowMw[tight.balancing.watchedLine])).toBeLessThan(45 + 1e-5);
    }));

  test('a tie favours nobody', async () => {
    const generators = day.balancing.generators.map((one) => ({
      ...one,
      offer: { strategy: 'fixed', price: 12 },
    }));
    const { bidders } = await runHere('balancing', withBalancing({ generators }, { trials: 10 }));
    for (const { meanVolumeMwh } of bidders) expect(Math.abs(meanVolumeMwh - 20)).toBeLessThan(3);
  });

  test('in a long system, generators learn to buy back their contracts a little under the cost that they save', async () => {
    const input = withBalancing({ decreases: true, forecastErrorPercent: -30 }, { trials: 5 });
    const { shortageMw, bidders } = await runHere('balancing', input);
    const bids = bidders.filter(({ side }) => side === 'buy');
    expect(shortageMw).toBeCloseTo(-30);
    expect(sum(bids, ({ meanProfit }) => meanProfit)).toBeGreaterThan(0);
    for (const { meanPrice, costPrice } of bids) expect(meanPrice).toBeLessThan(costPrice);
  });
});

test("both stages in a row: the contracts are the bilateral market's last round, and the error is on its demand", async () => {
  const input = withBalancing({ contractsFrom: 'bilateral', forecastErrorPercent: 10 });
  input.bilateral = {
    ...day.bilateral,
    buyers: day.bilateral.buyers.map((buyer) => ({ ...buyer, quantityMwh: 80 })),
  };
  const { volumesMwh } = (await runHere('bilateral', input)).rounds.at(-1);
  const { setup, rounds, shortageMw } = await runHere('balancing', input);
  const { accounts } = settleImbalances(setup, rounds[0], day.settlement);
  expect(accounts.map(({ contractMw }) => contractMw)).toEqual(volumesMwh);
  expect(accounts.slice(3).map(({ imbalanceMwh }) => imbalanceMwh)).toEqual(
    volumesMwh.slice(3).map((mwh) => mwh - 88),
  );
  expect(shortageMw).toBeCloseTo(264 - sum(volumesMwh.slice(0, 3)));
});

describe('any network', () => {
  const caseAt = (path) => readCase({ name: path, bytes: sharedBytes(path) }).network;
  const inputOn = (network, fields = {}) =>
    withBalancing({ ...tradingOn(network), watchedLine: 0, ...fields }, { rounds: 2 });

  async function expectBalanced(input) {
    const { setup, rounds } = await runHere('balancing', input);
    const { accounts } = settleImbalances(setup, rounds[1], day.settlement);
    const unownedMw = sum(setup.network.buses, ({ inService, loadMw, shuntMw }) =>
      inService ? loadMw + shuntMw : 0,
    );
    expect(sum(accounts, ({ injectionMw }) => injectionMw)).toBeCloseTo(unownedMw, 3);
    rounds[1].flowMw.forEach((mw, at) =>
      expect(Math.abs(mw)).toBeLessThan((setup.network.branches[at].limitMw ?? Infinity) + 1e-4),
    );
  }

  test.each(builtInSystems)(
    '$id balances within its limits, alone and after a bilateral market',
    async ({ network }) => {
      await expectBalanced(inputOn(network));
      const staged = inputOn(network, { contractsFrom: 'bilateral' });
      await expectBalanced({ ...staged, bilateral: bilateralOn(staged.balancing) });
    },
  );

  test
    .skipIf(!hasSharedData)
    .each([
      'cases/case30pwl.m',
      'cases/pglib_opf_case118_ieee.m',
      'cases/pglib_opf_case89_pegase.m',
      'awkward/blocks_and_flexible_load.m',
      'awkward/labels_and_outages.m',
      'awkward/phase_shifter.m',
      'awkward/two_islands.m',
    ])('%s balances within its limits', (path) => expectBalanced(inputOn(caseAt(path))));

  test.skipIf(!hasSharedData).each([
    ['no_costs', 'has no costs'],
    ['stranded_load', 'Bus 4 has 30 MW of load and no connection'],
    ['zero_reactance', 'zero reactance'],
    ['short_of_supply', 'short, but only'],
  ])('%s says why it cannot', (name, message) =>
    expect(runHere('balancing', inputOn(caseAt(`awkward/${name}.m`)))).rejects.toThrow(message),
  );

  test.each([
    [{ forecastErrorPercent: -30 }, 'the system is 30 MW long, but bids for decreases are not accepted'],
    [
      { generators: [{ contractMw: 260 }, { contractMw: 0 }, { contractMw: 0 }] },
      'G1 has contracted 260 MW, but its capacity is 250 MW',
    ],
    [{ retailers: [{ ...flexible[0], bus: 12 }] }, 'R1 is at bus 12'],
    [
      { retailers: flexible.slice(1), contractsFrom: 'bilateral' },
      'has 3 and 3, but the network has 3 and 2',
    ],
    [{ generators: [] }, 'has 3 generators, but 0 have contracts'],
  ])('names what is wrong (%#)', (fields, message) =>
    expect(runHere('balancing', withBalancing(fields))).rejects.toThrow(message),
  );
});
