import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import {
  blockCurve,
  newBranch,
  newBus,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { DcMarket } from '../../../src/engine/market/dc-market';
import { clearDay } from '../../../src/engine/market/reserves/clear-day';
import { formulate } from '../../../src/engine/market/reserves/formulation';
import { settle } from '../../../src/engine/market/settlement/settle';
import { WarmDispatch } from '../../../src/engine/market/warm-dispatch';
import { finish } from '../../../src/engine/numerics/finish';
import { seededRandom } from '../../../src/engine/numerics/random';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { Appraiser } from '../../../src/engine/planning/appraiser';
import { NOTHING_BUILT } from '../../../src/engine/planning/problem';
import { garver6, threeBus } from '../../../src/examples/systems/small-systems';
import { runHere } from '../../../src/studies/run-here';
import { priceSentence } from '../../../src/studies/network/sentences';
import { edited } from './networks';

const solver = await loadSolver();
const STEP_MW = 1e-3;

/** What more and less cost by the MW, from objectives alone. Null where the change cannot be made. */
function slopesOf(costWith) {
  const [less, now, more] = [-STEP_MW, 0, STEP_MW].map(costWith);
  return {
    more: more === null ? null : (more - now) / STEP_MW,
    less: less === null ? null : (now - less) / STEP_MW,
  };
}

function costOf({ programme }) {
  const solution = solver.solve(programme);
  return solution.status === 'optimal' ? solution.objective : null;
}

const slopesAt = (network, bus, options) =>
  slopesOf((mw) =>
    costOf(
      new DcMarket(
        edited(network, ({ buses }) => (buses[bus].loadMw += mw)),
        options,
      ),
    ),
  );

/** Holds each price to the cost of more, and counts those that were tied. */
function tiesAmong(prices, slopes, note) {
  return slopes.filter(({ more, less }, at) => {
    if (more === null) return false;
    expect(Math.abs(prices[at] - more), `${note}, price ${at}: ${prices[at]} for ${more}`).toBeLessThan(5e-3);
    return less === null || more - less > 0.1;
  }).length;
}

/** A meshed grid in which some lines are exactly full, and some units exactly on a block's edge. */
function tiedGrid(seed, { size = 3 + (seed % 6), fullLines = seed % 4, edges = 1 - (seed % 2) } = {}) {
  const random = seededRandom(seed);
  const line = (from, to) => newBranch(from, to, { reactancePu: 0.1 * (1 + random.below(3)) });
  const free = {
    name: '',
    baseMva: 100,
    buses: range(size).map((id) => newBus(id, { loadMw: 10 * (1 + random.below(5)) })),
    branches: range(1, size).flatMap((id) =>
      random
        .shuffle(range(id))
        .slice(0, 1 + random.below(2))
        .map((other) => line(other, id)),
    ),
    generators: random
      .shuffle(range(size))
      .slice(0, Math.max(3, size - 2))
      .map((bus) => {
        const quadratic = seed % 3 === 0 && random.below(2) ? 0.05 : 0;
        return newGenerator(bus, polynomialCurve(10 + 5 * random.below(12), quadratic), {
          maxMw: 100 + 20 * random.below(4),
        });
      }),
    demands: [],
  };
  const { flowMw, generatorMw } = dispatchDc(solver, free);
  const isInside = ({ maxMw }, at) => generatorMw[at] > 1 && generatorMw[at] < maxMw - 1;
  return edited(free, ({ branches, generators }) => {
    const loaded = range(branches.length).filter((at) => Math.abs(flowMw[at]) > 1);
    for (const at of random.shuffle(loaded).slice(0, fullLines)) branches[at].limitMw = Math.abs(flowMw[at]);
    generators.forEach((unit, at) => {
      if (!edges || !isInside(unit, at)) return;
      const { linear: price, quadratic } = unit.offer;
      if (quadratic > 0) unit.maxMw = generatorMw[at];
      else
        unit.offer = blockCurve([
          { mw: generatorMw[at], price },
          { mw: 200, price: price + 7 },
        ]);
    });
  });
}

const grids = range(240).map((seed) => tiedGrid(seed));

describe('a tied price is the cost of one more MW', () => {
  test('in a DC dispatch, from cold and from either side', () => {
    let ties = 0;
    grids.forEach((network, seed) => {
      const slopes = network.buses.map((_, bus) => slopesAt(network, bus));
      ties += tiesAmong(dispatchDc(solver, network).nodalPrice, slopes, `seed ${seed}`);
      const warm = new WarmDispatch(solver, network, { steadyPrices: true });
      for (const scale of [0.9, 1.1]) {
        network.buses.forEach(({ loadMw }, bus) => warm.setLoad(bus, scale * loadMw));
        warm.solveBriefly();
        network.buses.forEach(({ loadMw }, bus) => warm.setLoad(bus, loadMw));
        tiesAmong(warm.solve().nodalPrice, slopes, `seed ${seed} after ${scale}`);
      }
      warm.dispose();
    });
    expect(ties).toBeGreaterThan(500);
  });

  test('on a grid too large for a solve at each bus, where there is one tie', () => {
    let ties = 0;
    for (const seed of range(24)) {
      const network = tiedGrid(seed, { size: 60, fullLines: seed % 2 });
      const sample = range(0, 60, 6);
      const { nodalPrice } = dispatchDc(solver, network);
      ties += tiesAmong(
        sample.map((bus) => nodalPrice[bus]),
        sample.map((bus) => slopesAt(network, bus)),
        `seed ${seed}`,
      );
    }
    expect(ties).toBeGreaterThan(40);
  });

  test('in the auction with no network', () => {
    let ties = 0;
    grids.forEach((network, seed) => {
      const free = edited(network, ({ branches }) => branches.forEach((branch) => (branch.limitMw = null)));
      const { clearingPrice } = settle(network, dispatchDc(solver, network));
      ties += tiesAmong([clearingPrice], [slopesAt(free, 0)], `seed ${seed}`);
    });
    expect(ties).toBeGreaterThan(80);
  });

  test('in a plan, where one more MW can be shed', () => {
    let ties = 0;
    grids.forEach((network, seed) => {
      const sheddingPrice = [1000, 60][seed % 5 ? 0 : 1];
      const levels = [{ name: '', hours: 1, loadFactor: 1 }];
      const problem = {
        network,
        corridors: [],
        levels,
        sheddingPrice,
        shifterRangeDeg: 0,
        loadScale: 1,
        costScale: 1,
        growth: 1,
      };
      const [{ nodalPrice }] = new Appraiser(solver, problem).appraise(NOTHING_BUILT).levels;
      ties += tiesAmong(
        nodalPrice,
        network.buses.map((_, bus) => slopesAt(network, bus, { sheddingPrice })),
        `seed ${seed}`,
      );
    });
    expect(ties).toBeGreaterThan(500);
  });

  test('in a day of energy and reserves', () => {
    let ties = 0;
    for (const seed of range(40)) {
      const random = seededRandom(seed);
      const offer = (price) => ({ mw: 10 * (1 + random.below(3)), price: price + random.below(8) });
      const market = {
        units: range(4).map(() => ({
          name: '',
          minMw: 0,
          blocks: [offer(10), offer(20), offer(30)],
          reserve: offer(1),
          regulation: offer(2),
        })),
        loadMw: range(5).map(() => 10 * (8 + random.below(5))),
        ...{ reserveShare: 0.25, regulationShare: 0.1, regulationMarket: true, knee: null },
        ...(seed % 2 ? { rampUp: 0.25, rampDown: 0.25 } : { rampUp: null, rampDown: null }),
      };
      const day = finish(clearDay(solver, market, null));
      if (day.status !== 'optimal') continue;
      for (const [product, rows] of Object.entries(formulate(market).requirementRows)) {
        const slopes = rows.map((row) =>
          slopesOf((mw) => {
            const { programme } = formulate(market);
            programme.rowUpper[row] = programme.rowLower[row] += mw;
            return costOf({ programme });
          }),
        );
        ties += tiesAmong(day.prices[product], slopes, `seed ${seed}, ${product}`);
      }
    }
    expect(ties).toBeGreaterThan(80);
  });
});

test('a line that is exactly full lifts the price only where more load would press on it', async () => {
  // Hydro alone serves 90 MW at bus 2 and 30 at bus 3, which sends 20 MW from 3 to 2.
  const network = edited(threeBus.network, ({ buses, branches }) => {
    [buses[1].loadMw, buses[2].loadMw, branches[2].limitMw] = [90, 30, 20];
  });
  const { prices } = await runHere('opf', { network });
  expect(prices.map(({ price }) => price)).toEqual([20, 35, 20].map((price) => expect.closeTo(price, 6)));
  expect(prices[2].moves).toEqual([]);
});

test("Garver's grid is tied at its own load, and the price that the tie lifts says so", async () => {
  const { prices } = await runHere('opf', { network: garver6.network });
  const slopes = prices.map((_, bus) => slopesAt(garver6.network, bus));
  expect(
    tiesAmong(
      prices.map(({ price }) => price),
      slopes,
      'Garver',
    ),
  ).toBe(2);
  expect(priceSentence(prices[1])).toBe(
    'Bus 2 pays 50.89 $/MWh: 31.47 $/MWh for energy at bus 1, plus 19.42 $/MWh because of limits that are only just reached.',
  );
  expect(priceSentence(prices[5])).toContain('relieves the full line 4–6');
});
