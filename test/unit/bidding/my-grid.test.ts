import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contractedPercent, withContractedShare, withLineLimit } from '../../../src/engine/bidding/changes';
import { bilateralOn } from '../../../src/engine/bidding/from-network';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { openingDay } from '../../../src/examples/bidding.examples';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { followed } from '../../../src/labs/bidding/on-grid';
import { biddingSchema } from '../../../src/labs/bidding/state';
import { describeBalancing } from '../../../src/studies/bidding/sentences';
import { runHere } from '../../../src/studies/run-here';
import { lineName } from '../../../src/text/grid-words';
import { congestedDrawnGrid, freshlyDrawnGrid } from '../../support/drawn-grids';

const example = biddingSchema.parse(openingDay);

async function adapt(network, state = example) {
  const fresh = await runHere('balancing-proposal', { network });
  return biddingSchema.parse(followed(state, fresh, state === example));
}

function edited(thing, change) {
  const copy = structuredClone(thing);
  change(copy);
  return copy;
}

const watched = ({ balancing }) => lineName(balancing.network.branches[balancing.watchedLine]);
const contracts = (rows) => rows.map(({ contractMw }) => contractMw);
const sweep = (state, fields, rounds = 2) =>
  runHere('experiment', { ...state, rounds, experiment: { ...state.experiment, trials: 1, ...fields } });

/** Each view that uses the grid has a result, and no value of any sweep fails. */
async function expectUseful(state) {
  const brief = { ...state, rounds: 2 };
  const { shortageMw, bidders, rounds } = await runHere('balancing', brief);
  const signedMwh = rounds[1].volumesMwh.map((mwh, at) => (bidders[at].side === 'sell' ? mwh : -mwh));
  expect(shortageMw).toBeGreaterThan(0);
  expect(sum(signedMwh)).toBeCloseTo(shortageMw, 3);
  const { generations, rounds: inside } = await runHere('learner', brief);
  expect([generations.length, inside]).toEqual([2, rounds]);
  for (const quantity of new Set([state.experiment.sweep, 'load', 'contractedShare'])) {
    const { points } = await sweep(state, { sweep: quantity }, 1);
    expect(
      points.map(({ problem }) => problem),
      quantity,
    ).toEqual(points.map(() => null));
    expect(points.length, quantity).toBeGreaterThan(0);
    expect(points.length, quantity).toBeLessThanOrEqual(10);
  }
}

const radial = (fields = {}) => ({
  name: 'Radial',
  baseMva: 100,
  buses: [newBus(10), newBus(25, { loadMw: 30 }), newBus(70, { loadMw: 40 })],
  branches: [newBranch(10, 25), newBranch(25, 70)],
  generators: [newGenerator(10, polynomialCurve(25))],
  demands: [],
  ...fields,
});

describe('a first visit', () => {
  test('contracts 80% of each load, and turns the learner and the sweep to the tight line', async () => {
    const state = await adapt(congestedDrawnGrid());
    expect(state.balancing.retailers).toMatchObject([
      { name: 'R3', loadMw: 100, contractMw: 80 },
      { name: 'R4', loadMw: 50, contractMw: 40 },
    ]);
    expect(contracts(state.balancing.generators)).toEqual([68.57, 51.43]);
    expect(state).toMatchObject({
      inspect: { market: 'balancing' },
      experiment: { sweep: 'lineLimit', trials: 10 },
    });
    expect(watched(state)).toBe('1–3');
    expect(state.bilateral).toEqual(example.bilateral);
  });

  test('a lone generator is needed for the whole shortage, and learns to ask the ceiling', async () => {
    const state = await adapt(radial());
    const result = await runHere('balancing', state);
    expect(describeBalancing(result)).toContain('needs 14 MW from G1 at any price');
    expect(result.rounds.at(-1).prices[0]).toBeGreaterThan(0.98 * state.balancing.priceCeiling);
  });

  test.each([
    ['freshly drawn', freshlyDrawnGrid()],
    ['congested', congestedDrawnGrid()],
    ...builtInSystems.map(({ id, network }) => [id, network]),
    ['radial, with gaps in its numbers and unlimited lines', radial()],
    ['one bus', radial({ buses: [newBus(10, { loadMw: 60 })], branches: [] })],
    [
      'an unlimited generator',
      radial({ generators: [newGenerator(10, polynomialCurve(5, 0.5), { maxMw: null })] }),
    ],
    [
      'flexible loads only',
      radial({
        buses: [10, 25, 70, 99].map((id) => newBus(id)),
        demands: [70, 99].map((bus) => newDemand(bus, polynomialCurve(60))),
      }),
    ],
    [
      'parts out of service',
      edited(congestedDrawnGrid(), (grid) => {
        grid.buses[3].inService = false;
        grid.generators.unshift(newGenerator(3, null, { inService: false }));
      }),
    ],
  ])('every view is useful on %s', async (_, grid) => expectUseful(await adapt(grid)));

  test.each([
    [{ buses: [], branches: [], generators: [] }, 'It is empty. Draw a generator and a load'],
    [{ generators: [] }, 'no generator in service. Add one'],
    [{ buses: [10, 25, 70].map((id) => newBus(id)) }, 'no load to supply. Add one'],
    [{ generators: [newGenerator(10, null)] }, 'Costs are missing'],
    [{ branches: [newBranch(10, 25)] }, 'Bus 70 has 40 MW of load and no connection'],
    [{ branches: [newBranch(10, 25), newBranch(25, 70, { limitMw: 30 })] }, /25–70.*Change its loads/],
  ])('a grid that cannot be used says what to do (%#)', (fields, message) =>
    expect(adapt(radial(fields))).rejects.toThrow(message),
  );

  test('a large grid is cleared by merit order, and a vast one is refused', async () => {
    const chain = (size) =>
      radial({
        buses: range(size).map((id) => newBus(id, { loadMw: 0.01 })),
        branches: range(1, size).map((id) => newBranch(id - 1, id)),
      });
    expect(await adapt(chain(1500))).toMatchObject({
      balancing: { clearing: 'merit-order' },
      experiment: { trials: 1 },
    });
    await expect(adapt(chain(6000))).rejects.toThrow('With 6,000 buses');
  });

  test('a random small grid is useful exactly when its load can be dispatched', async () => {
    const solver = await loadSolver();
    const bus = fc.record({
      loadMw: fc.constantFrom(0, 20, 50),
      capacityMw: fc.constantFrom(0, 0, 60, 150, null),
      cost: fc.constantFrom(0, 20, 30, 45),
      flexible: fc.constantFrom(false, false, false, true),
      links: fc.array(fc.record({ to: fc.nat(), limitMw: fc.constantFrom(25, 60, 100, null) }), {
        minLength: 1,
        maxLength: 2,
      }),
    });
    const gridOf = (buses) =>
      radial({
        buses: buses.map(({ loadMw }, at) => newBus(3 * at + 2, { loadMw })),
        branches: buses.flatMap(({ links }, at) =>
          at === 0
            ? []
            : links.map(({ to, limitMw }) => newBranch(3 * (to % at) + 2, 3 * at + 2, { limitMw })),
        ),
        generators: buses.flatMap(({ capacityMw, cost }, at) =>
          capacityMw === 0 ? [] : newGenerator(3 * at + 2, polynomialCurve(cost), { maxMw: capacityMw }),
        ),
        demands: buses.flatMap(({ flexible }, at) =>
          flexible ? newDemand(3 * at + 2, polynomialCurve(50)) : [],
        ),
      });
    const seen = { useful: 0, refused: 0 };
    const property = fc.asyncProperty(
      fc.array(bus, { minLength: 2, maxLength: 6 }).map(gridOf),
      async (grid) => {
        const hasLoad = grid.demands.length > 0 || grid.buses.some(({ loadMw }) => loadMw > 0);
        const usable = hasLoad && grid.generators.length > 0 && dispatchDc(solver, grid).status === 'optimal';
        if (usable) await expectUseful(await adapt(grid));
        else await expect(adapt(grid)).rejects.toThrow(/Add one|Change its loads/);
        seen[usable ? 'useful' : 'refused']++;
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 40 });
    expect(Math.min(seen.useful, seen.refused)).toBeGreaterThan(3);
  });
});

describe('fitted values', () => {
  test('start above the least limit that serves the load', async () => {
    const { points } = await sweep(await adapt(radial()), {});
    // The line from the only generator must carry all 70 MW.
    expect(points.map(({ value }) => value)).toEqual([72, 74, 76, 78, 80, 82, 84, 86]);
  });

  test('stop below the load that the generators can meet, on any number of workers', async () => {
    const state = await adapt(radial({ generators: [newGenerator(10, polynomialCurve(25), { maxMw: 73 })] }));
    const input = { ...state, rounds: 2, experiment: { ...state.experiment, sweep: 'load', trials: 2 } };
    const result = await runHere('experiment', input);
    expect(result.points.map(({ value }) => value)).toEqual(range(30, 37));
    expect(await runHere('experiment', input, { shares: 3 })).toEqual(result);
  });

  test('give way to typed ones', async () => {
    const { points } = await sweep(await adapt(radial()), { values: [60, 90] });
    expect(points.map(({ value, trials }) => [value, trials])).toEqual([
      [60, 0],
      [90, 1],
    ]);
  });
});

describe('after an edit of the grid', () => {
  const grid = congestedDrawnGrid();
  const moreLoad = edited(grid, ({ buses }) => {
    buses[3].loadMw = 70;
    buses[1].loadMw = 10;
  });

  test('what was only proposed is proposed afresh', async () => {
    const dearer = edited(moreLoad, ({ generators }) => (generators[1].offer = polynomialCurve(90)));
    expect(await adapt(dearer, await adapt(grid))).toEqual(await adapt(dearer));
  });

  test('what the user set stays with its owner, within its capacity', async () => {
    const own = edited(await adapt(grid), ({ balancing }) => {
      Object.assign(balancing, {
        clearing: 'merit-order',
        priceCeiling: 70,
        forecastErrorPercent: 5,
        watchedLine: 2,
      });
      Object.assign(balancing.generators[1], {
        contractMw: 140,
        offer: { strategy: 'student', price: 50, moves: [50, 55] },
      });
      Object.assign(balancing.retailers[1], { name: 'Town', flexibleMw: 5 });
    });
    const next = await adapt(
      edited(moreLoad, (changed) => {
        changed.generators[1].maxMw = 120;
        changed.generators.unshift(newGenerator(4, polynomialCurve(25)));
        changed.branches.shift();
      }),
      own,
    );
    expect(next.balancing).toMatchObject({
      clearing: 'merit-order',
      priceCeiling: 70,
      forecastErrorPercent: 5,
    });
    expect(watched(next)).toBe('3–4');
    expect(next.balancing.generators.map(({ offer }) => offer.moves)).toEqual([[], [], [50, 55]]);
    expect(next.balancing.generators[2].contractMw).toBe(120);
    expect(next.balancing.retailers).toMatchObject([
      { name: 'R2', flexibleMw: 0 },
      { name: 'R3', flexibleMw: 0 },
      { name: 'Town', loadMw: 70, contractMw: 56, flexibleMw: 7 },
    ]);
  });

  test('a contracted share applies to the new loads', async () => {
    const { balancing } = await adapt(moreLoad, withContractedShare(await adapt(grid), 95));
    expect(contracts(balancing.retailers)).toEqual([9.5, 95, 66.5]);
    expect(contractedPercent(balancing)).toBe(95);
    expect(sum(contracts(balancing.generators))).toBeCloseTo(171, 6);
  });

  test('a line whose limit was moved stays on the slider', async () => {
    const loosened = edited(grid, ({ branches }) => (branches[4].limitMw = 500));
    expect(watched(await adapt(loosened))).not.toBe('1–3');
    expect(watched(await adapt(loosened, withLineLimit(await adapt(grid), 500)))).toBe('1–3');
  });

  test('a bilateral market made from the grid follows it, and one of the user’s own is left alone', async () => {
    const staged = edited(await adapt(grid), (state) => {
      state.bilateral = bilateralOn(state.balancing);
      state.bilateral.sellers[1].strategy = 'cost';
      state.balancing.contractsFrom = 'bilateral';
    });
    const next = await adapt(moreLoad, staged);
    expect(next.balancing.contractsFrom).toBe('bilateral');
    expect(next.bilateral.buyers.map(({ quantityMwh }) => quantityMwh)).toEqual([10, 100, 70]);
    expect(next.bilateral.sellers.map(({ strategy }) => strategy)).toEqual(['learner', 'cost']);

    const own = edited(staged, ({ bilateral }) => (bilateral.buyers[0].resalePrice = 80));
    expect(await adapt(moreLoad, own)).toMatchObject({
      bilateral: own.bilateral,
      balancing: { contractsFrom: 'table' },
    });
  });
});
