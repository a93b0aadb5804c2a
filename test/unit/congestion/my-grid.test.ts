import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { participantsOf } from '../../../src/engine/congestion/setting';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { seededRandom } from '../../../src/engine/numerics/random';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { openingScenario } from '../../../src/examples/congestion.examples';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { additions, wayToCongestion } from '../../../src/labs/congestion/additions';
import { followedTo, startedOn } from '../../../src/labs/congestion/follow-grid';
import { obstacleInBrief, obstacleSentence } from '../../../src/labs/congestion/obstacles';
import { stateSchema } from '../../../src/labs/congestion/state';
import { runHere } from '../../../src/studies/run-here';
import { congestedDrawnGrid, freshlyDrawnGrid } from '../../support/drawn-grids';
import { networkOf, twoBus } from './markets';

const propose = (network) => runHere('market-proposal', { network });
const start = async (grid) =>
  stateSchema.parse(startedOn(stateSchema.parse(openingScenario), grid, await propose(grid)));
const follow = async (state, grid) => stateSchema.parse(followedTo(state, grid, await propose(grid)));
const tightened = (state) => ({ ...state, limitCapMw: state.proposal.tightening.capMw });

/** Tightened only where the pool loses less than 0.25 $/h for each MW of overload. */
async function congested(state) {
  const { before, after, overloads } = await runHere('redispatch', { ...state, market: 'pool', rule: 1 });
  return overloads.length > 0 && before.welfare - after.welfare >= 0.25 * sum(overloads, ({ mw }) => mw)
    ? state
    : tightened(state);
}

async function expectFourUsefulViews(state) {
  const rules = await runHere('redispatch-rules', state);
  expect(rules.map(({ status }) => status)).toEqual(range(9).map(() => 'relieved'));
  const { total, payers } = await runHere('cost-sharing', state);
  expect(total).toBeGreaterThan(0.01);
  expect(sum(payers, ({ cost }) => cost) / total).toBeCloseTo(1, 2);
  for (const method of ['threshold', 'fuzzy-set', 'fuzzy-limits']) {
    const { status, trades } = await runHere('curtailment', { ...state, method });
    expect(status).toBe('relieved');
    expect(trades.length).toBeGreaterThan(1);
  }
  const { branches, chosen } = await runHere('zones', { ...state, samples: 40 });
  expect(branches.length).toBeGreaterThan(0);
  expect(chosen.zones.length).toBeGreaterThan(0);
}

/** A tree with gaps in its bus numbers, some loops, some unlimited lines and a bus out of service. */
function randomGrid(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => Math.round(low + (high - low) * random.uniform());
  const ids = range(2 + random.below(7)).map((at) => 3 * at + 1 + random.below(3));
  const anyOf = (some) => some[random.below(some.length)];
  const line = (from, to) =>
    newBranch(from, to, {
      reactancePu: between(5, 30) / 100,
      limitMw: random.below(3) ? between(20, 150) : null,
    });
  const loops = range(random.below(4))
    .map(() => [anyOf(ids), anyOf(ids)])
    .filter(([from, to]) => from !== to);
  const isFlexible = random.below(4) === 0;
  const loaded = ids.filter((_, at) => at === ids.length - 1 || (at > 0 && random.below(2)));
  const offer = (price) => polynomialCurve(price, seed % 2 ? between(1, 8) / 100 : 0);
  return {
    ...networkOf(
      [
        ...ids.map((id) => newBus(id, { loadMw: !isFlexible && loaded.includes(id) ? between(10, 90) : 0 })),
        newBus(99, { inService: false, loadMw: 10 }),
      ],
      [
        ...ids.slice(1).map((id, at) => line(anyOf(ids.slice(0, at + 1)), id)),
        ...loops.map((ends) => line(...ends)),
        line(ids[0], 99),
      ],
      [
        newGenerator(ids[0], offer(between(10, 30)), { maxMw: random.below(4) ? between(50, 300) : null }),
        ...range(random.below(3)).map(() =>
          newGenerator(anyOf(ids.slice(0, -1)), offer(anyOf([30, 30, 45, 60]))),
        ),
        newGenerator(99, offer(1)),
      ],
    ),
    demands: isFlexible
      ? loaded.map((id) => newDemand(id, polynomialCurve(between(70, 120), -between(0, 20) / 100)))
      : [],
  };
}

describe('a drawn grid that is congested', () => {
  test('gives all four views something to show, as it is', async () => {
    await expectFourUsefulViews(await start(congestedDrawnGrid()));
  });

  test('is relieved by the pool just as the Network screen dispatches it', async () => {
    const grid = congestedDrawnGrid();
    const { flowMw, objective } = dispatchDc(await loadSolver(), grid);
    const { before, after, movedMw } = await runHere('redispatch', {
      ...(await start(grid)),
      market: 'pool',
      rule: 1,
    });
    expect(after.flowMw).toEqual(flowMw.map((mw) => expect.closeTo(mw, 3)));
    // 150 MW is worth 135 $/MWh on average and costs 20. Each MW moved from bus 1 to bus 2 costs 25 more.
    expect(before.welfare).toBeCloseTo(150 * (135 - 20), 2);
    expect(before.welfare - after.welfare).toBeCloseTo(objective - 150 * 20, 2);
    expect(movedMw).toBeCloseTo((2 * (objective - 150 * 20)) / 25, 3);
  });

  test('is left as it was drawn, and what was added is said', async () => {
    const state = await start(congestedDrawnGrid());
    expect(state).toMatchObject({ network: congestedDrawnGrid(), limitCapMw: null });
    expect(additions(state)).toBe('Fixed loads bid 180 down to 90 $/MWh here. 2 trades are added.');
  });

  test('has a generator overbid in every trade that it has a part in', async () => {
    const state = { ...(await start(congestedDrawnGrid())), market: 'pool', rule: 1 };
    const { before } = await runHere('redispatch', { ...state, overbid: { seller: 0, markup: 30 } });
    expect(sum(participantsOf(state), ({ name }, at) => (name === 'G1' ? before.mw[at] : 0))).toBeCloseTo(
      0,
      3,
    );
  });

  test('loses more still when its lines are tightened', async () => {
    const state = await start(builtInSystems[0].network);
    const [drawn, capped] = await Promise.all(
      [state, tightened(state)].map((input) => runHere('cost-sharing', input)),
    );
    expect(capped.total).toBeGreaterThan(drawn.total + 1);
  });

  test('can be cut and sampled whatever the rule', async () => {
    const state = await start(congestedDrawnGrid());
    expect((await runHere('curtailment', { ...state, market: 'pool' })).status).toBe('relieved');
    expect((await runHere('zones', { ...state, market: 'bilateral', samples: 20 })).branches).toEqual([4]);
  });
});

test('a freshly drawn grid is said to be uncongested, and one switch congests it at a cost', async () => {
  const state = await start(freshlyDrawnGrid());
  expect((await runHere('redispatch', state)).status).toBe('uncongested');
  expect(wayToCongestion(state)).toContain('Tighten the lines');
  await expectFourUsefulViews(tightened(state));
});

test.each(builtInSystems)('$id gives all four views something to show', async ({ network }) => {
  await expectFourUsefulViews(await congested(await start(network)));
});

test('so does any small grid, and its own limits leave no rule stuck', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => {
      const state = await start(randomGrid(seed));
      expect((await runHere('redispatch-rules', state)).filter(({ obstacle }) => obstacle)).toEqual([]);
      expect((await runHere('curtailment', state)).status).not.toBe('infeasible');
      await expectFourUsefulViews(await congested(state));
    }),
    { seed: 4, numRuns: 40 },
  );
});

describe('after an edit of the grid', () => {
  const edited = (change) => {
    const grid = congestedDrawnGrid();
    change(grid);
    return grid;
  };

  test('what was only proposed is proposed afresh', async () => {
    const grid = edited(({ buses }) => (buses[3].loadMw = 0));
    expect(await follow(await start(congestedDrawnGrid()), grid)).toEqual(await start(grid));
  });

  test('what the user set stays, and an overbid stays with its generator', async () => {
    const own = {
      contracts: [{ name: 'A', from: 2, to: 4, mw: 10 }],
      terms: [
        { partOf: 'seller-2-1', trade: 'A', adjustment: { upPrice: 50, downPrice: 40 }, willingness: 2 },
      ],
      thresholdPercent: 12,
      limitCapMw: 40,
      rule: 3,
    };
    const state = { ...(await start(congestedDrawnGrid())), ...own, overbid: { seller: 1, markup: 2 } };
    const next = await follow(
      state,
      edited(({ generators }) => generators.unshift(newGenerator(3, polynomialCurve(60)))),
    );
    expect(next).toMatchObject({ ...own, overbid: { seller: 2, markup: 2 } });
    expect(participantsOf(next).filter(({ trade }) => trade === 'A')).toMatchObject([
      { bus: 2, maxMw: 10, willingness: 2 },
      { bus: 4, maxMw: 10, willingness: 1 },
    ]);
    expect(additions(next)).toContain('The trade is yours.');
  });

  test('what names a deleted bus rests or goes, and breaks nothing', async () => {
    const state = {
      ...(await start(congestedDrawnGrid())),
      contracts: [{ name: 'A', from: 2, to: 4, mw: 10 }],
      overbid: { seller: 1, markup: 2 },
      zones: [[1, 4], [2]],
      lines: '1-2, 1-3',
    };
    const next = await follow(
      state,
      edited((grid) => {
        grid.buses.splice(1, 1);
        grid.branches.splice(0, 2);
        grid.generators.pop();
      }),
    );
    expect(next).toMatchObject({
      contracts: state.contracts,
      overbid: { seller: 0, markup: 0 },
      zones: [[1, 4]],
      lines: '1-3',
    });
    expect((await runHere('redispatch', next)).status).toBe('relieved');
  });
});

test('contracts shrink to what is free, and leave each unit its size', () => {
  const contracts = [
    { name: 'A', from: 1, to: 4, mw: 30 },
    { name: 'B', from: 2, to: 4, mw: 30 },
  ];
  const parties = participantsOf({ network: congestedDrawnGrid(), participants: null, contracts, terms: [] });
  expect(parties.map(({ trade, bus, maxMw }) => [trade, bus, maxMw])).toEqual([
    ['P', 1, 170],
    ['P', 2, 130],
    ['P', 3, 100],
    ['P', 4, 0],
    ['A', 1, 30],
    ['A', 4, 30],
    ['B', 2, 20],
    ['B', 4, 20],
  ]);
});

test('islands, a shunt and a negative load each find their place', async () => {
  const grid = congestedDrawnGrid();
  grid.buses[3].shuntMw = 5;
  grid.buses[1].loadMw = -10;
  grid.buses.push(newBus(7), newBus(8, { loadMw: 40 }));
  grid.branches.push(newBranch(7, 8, { limitMw: 30 }));
  grid.generators.push(newGenerator(7, polynomialCurve(25)));
  const state = await start(grid);
  await expectFourUsefulViews(state);
  expect((await runHere('redispatch', state)).before.volume).toBeCloseTo(195, 3);
});

test.each([
  [networkOf([], []), 'no buses'],
  [{ ...freshlyDrawnGrid(), generators: [] }, 'generator'],
  [{ ...freshlyDrawnGrid(), buses: range(1, 5).map((id) => newBus(id)) }, 'Give a bus some load'],
  [networkOf([newBus(1, { loadMw: 5 })], [], [newGenerator(1, polynomialCurve(5))]), 'Join two buses'],
  [{ ...twoBus(), generators: [newGenerator(1, polynomialCurve(5), { maxMw: 0 })] }, 'Nothing is traded'],
  [
    networkOf(
      range(3001).map((id) => newBus(id)),
      [],
    ),
    'up to 3000 buses',
  ],
])('a grid that can hold no market says what it lacks %#', async (grid, words) => {
  await expect(propose(grid)).rejects.toThrow(words);
});

test('a rule that cannot relieve a grid says why', async () => {
  const grid = twoBus();
  grid.generators[0].minMw = 120;
  const [pool] = await runHere('redispatch-rules', await start(grid));
  expect(obstacleInBrief(pool)).toBe('No relief above the minimum MW');

  const squeezed = await runHere('redispatch', {
    ...(await start(congestedDrawnGrid())),
    rule: 5,
    limitCapMw: 1,
  });
  expect(obstacleSentence(squeezed)).toBe('It has to accept the trades as given.');

  const bare = await runHere('redispatch-rules', { network: twoBus(undefined, 20) });
  expect(bare.slice(0, 2).map(obstacleInBrief)).toEqual([
    'No relief: the load is fixed',
    'There are no trades to move',
  ]);
});
