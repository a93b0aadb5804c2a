import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FATES } from '../../../src/engine/dynamics/fates';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { duopoly } from '../../../src/examples/cournot.examples';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { myGrid } from '../../../src/labs/chaos/my-grid';
import { stateSchema } from '../../../src/labs/chaos/state';
import { runHere } from '../../../src/studies/run-here';
import { congestedDrawnGrid, freshlyDrawnGrid } from '../../support/drawn-grids';

vi.mock('../../../src/workers/run-study', async () => ({
  resultOf: (await import('../../../src/studies/run-here')).runHere,
}));

const switchTo = async (grid) =>
  stateSchema.parse(await myGrid.adapt(stateSchema.parse(duopoly), grid, true));
const follow = async (state, grid) => stateSchema.parse(await myGrid.adapt(state, grid, false));
const orbitOf = (state) => runHere('orbit', { ...state, spectrumRounds: 500 });
const fatesOf = async (state) => [
  ...(await runHere('bifurcation', { ...state, columns: 80, rows: 2, findDoublings: false })).fates,
];

function edited(value, change) {
  const copy = structuredClone(value);
  change(copy);
  return copy;
}

async function expectUseful(grid) {
  const state = await switchTo(grid);
  const { behaviour, nash } = await orbitOf(state);
  expect([behaviour, nash.outputs.every((output) => output > 0)]).toEqual(['steady', true]);
  const fates = await fatesOf(state);
  expect(fates).toEqual(expect.arrayContaining([FATES.steady, 2, FATES.chaos, FATES.collapse]));
  expect(fates.filter((fate) => fate === FATES.collapse).length).toBeLessThan(20);
  expect(state.firms[1].speed).toBeLessThan(state.sweep.to);
  return state;
}

test.each([freshlyDrawnGrid(), congestedDrawnGrid(), ...builtInSystems.map(({ network }) => network)])(
  'on $name the game opens steady, its slider leads to chaos, and every study has something to show',
  async (grid) => {
    const state = await expectUseful(grid);
    const small = { ...state, columns: 8, rows: 8, findBoundary: false };
    expect([...(await runHere('stability-map', small)).fates]).toEqual(
      expect.arrayContaining([1, 2, FATES.collapse]),
    );
    const reach = { x: 2 * state.firms[0].start, y: 2 * state.firms[1].start };
    expect((await runHere('basins', { ...small, reach })).attractors[0].fate).toBe(FATES.steady);
    expect((await runHere('chaos-cost', { ...small, samples: 100 }))[1].mean.profits[1]).toBeGreaterThan(0);
  },
);

/** A tree with a few more lines, gaps in its bus numbers, and perhaps a bus that is cut off or out of service. */
const smallGrids = fc
  .record({
    count: fc.integer({ min: 1, max: 7 }),
    lines: fc.array(fc.tuple(fc.nat(), fc.constantFrom(null, 15, 60, 400)), { minLength: 9, maxLength: 9 }),
    loops: fc.nat(2),
    units: fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 20, 35, 120), fc.constantFrom(null, 50, 300)), {
      minLength: 1,
      maxLength: 5,
    }),
    loads: fc.array(fc.tuple(fc.nat(), fc.constantFrom(5, 50, 900)), { minLength: 1, maxLength: 3 }),
    flexible: fc.boolean(),
    stray: fc.constantFrom(null, { inService: true }, { inService: false }),
  })
  .map(({ count, lines, loops, units, loads, flexible, stray }) => {
    const id = (at) => 3 * (at % count) + 2;
    const loadAt = (bus) => sum(loads, ([at, mw]) => (id(at) === bus && !flexible ? mw : 0));
    const ends = [
      ...range(1, count).map((at) => [at, lines[at][0] % at]),
      ...range(loops).map((at) => [at, at + 2]),
    ];
    return {
      name: 'Random',
      baseMva: 100,
      buses: [
        ...range(count).map((at) => newBus(id(at), { loadMw: loadAt(id(at)) })),
        ...(stray ? [newBus(99, { loadMw: 10, ...stray })] : []),
      ],
      branches: ends
        .map(([from, to], at) => newBranch(id(from), id(to), { limitMw: lines[at][1] }))
        .filter(({ from, to }) => from !== to),
      generators: units.map(([at, cost, maxMw]) => newGenerator(id(at), polynomialCurve(cost), { maxMw })),
      demands: flexible ? loads.map(([at, maxMw]) => newDemand(id(at), polynomialCurve(80), { maxMw })) : [],
    };
  });

test('so it does on random small grids', async () => {
  await fc.assert(
    fc.asyncProperty(smallGrids, async (grid) => void (await expectUseful(grid))),
    { seed: 11, numRuns: 80, endOnFailure: true },
  );
});

test.each([
  [(grid) => Object.assign(grid, { buses: [], branches: [], generators: [] }), /no bus in service/],
  [(grid) => (grid.generators = []), /no generator in service. Add one/],
  [(grid) => grid.buses.forEach((bus) => (bus.loadMw = 0)), /no load. Add one/],
  [(grid) => (grid.branches = []), /No line joins a generator to a load/],
  [(grid) => grid.branches.forEach((line) => (line.limitMw = 0)), /Raise the lowest limits/],
  [(grid) => grid.buses.push(...range(5, 130).map((id) => newBus(id))), /at most 120 buses/],
])('a grid that cannot be used says what to do: %#', async (change, reason) => {
  await expect(switchTo(edited(freshlyDrawnGrid(), change))).rejects.toThrow(reason);
});

test('the additions name the firms, the scaling and what is left out', async () => {
  const say = async (grid) => myGrid.additions(await switchTo(grid), grid);
  const roomy = edited(freshlyDrawnGrid(), (grid) => grid.branches.forEach((line) => (line.limitMw = null)));
  expect(await say(roomy)).toBe(
    'Firms play at buses 1 and 2. Loads respond to price. Capacities are ignored.',
  );
  const lopsided = edited(roomy, (grid) => {
    grid.generators.pop();
    grid.buses.push(newBus(9, { loadMw: 5 }));
  });
  expect(await say(lopsided)).toBe(
    'A rival firm is added at bus 2. With no offer at bus 2, a cost of 25 $/MWh is assumed. Loads respond to price. Capacities are ignored. Cut off, and left out: bus 9.',
  );
  const unpriced = edited(roomy, (grid) => grid.generators.forEach((unit) => (unit.offer = null)));
  expect(await say(unpriced)).toContain('With no offer at buses 1 and 2, a cost of 25 $/MWh is assumed.');
  const priced = edited(await switchTo(unpriced), ({ firms }) => (firms[0].cost = 31));
  expect(myGrid.additions(priced, unpriced)).toContain('With no offer at bus 2,');
  const percent = Number((await say(congestedDrawnGrid())).match(/scaled to ([\d.]+)%/)[1]);
  const { nash } = await orbitOf(await switchTo(congestedDrawnGrid()));
  expect(sum(nash.consumption) / 1.5 / percent).toBeCloseTo(1, 2);
});

test('what the user set survives an edit of the grid, and the rest is proposed afresh', async () => {
  const opened = await switchTo(congestedDrawnGrid());
  const mine = edited(opened, (state) => {
    state.firms[1].speed = 0.031;
    state.firms[1].cost = 44;
    state.firms.push({ ...state.firms[0], bus: 4, cost: 50 });
    state.feedback = 0.1;
    state.map.x.to = 0.02;
  });
  const grid = edited(congestedDrawnGrid(), ({ generators }) => (generators[0].offer = polynomialCurve(35)));
  const next = await follow(mine, grid);
  expect(next.firms.map(({ bus, cost }) => [bus, cost])).toEqual([
    [1, 35],
    [2, 44],
    [4, 50],
  ]);
  expect([next.firms[1].speed, next.feedback, next.map]).toEqual([0.031, 0.1, mine.map]);
  expect(next.firms[0].speed).toBe((await switchTo(grid)).firms[0].speed);
  expect(next.firms[0].speed).not.toBe(opened.firms[0].speed);
  expect(next.sweep.to).not.toBe(opened.sweep.to);

  const moved = edited(grid, (draft) => {
    draft.generators[1].bus = 3;
    draft.buses[3].inService = false;
  });
  const last = await follow(next, moved);
  expect(last.firms.map(({ bus }) => bus)).toEqual([1, 3]);
  expect([last.firms[1].speed, last.demands.map(({ bus }) => bus)]).toEqual([0.031, [3]]);
});

test('a tighter limit fills its line, and the demand shrinks only if the game would collapse', async () => {
  const opened = await switchTo(freshlyDrawnGrid());
  const withLimit = (limitMw) =>
    edited(freshlyDrawnGrid(), ({ branches }) => (branches[2].limitMw = limitMw));
  const flow = Math.abs((await orbitOf(opened)).nash.flows[2]);
  const tighter = await follow(opened, withLimit(Math.floor(0.9 * flow)));
  expect(tighter.demands).toEqual(opened.demands);
  expect(await orbitOf(tighter)).toMatchObject({
    collapse: null,
    congestedShare: expect.toSatisfy((share) => share > 0),
  });

  const choked = await follow(
    opened,
    edited(freshlyDrawnGrid(), ({ branches }) => branches.forEach((line) => (line.limitMw = 10))),
  );
  expect(choked.proposal.loadShare).toBeLessThan(0.25);
  expect((await orbitOf(choked)).behaviour).toBe('steady');
  expect((await follow(choked, freshlyDrawnGrid())).demands).toEqual(opened.demands);
});

test('a sweep of a line that has been deleted gives way to the speed', async () => {
  const sweep = { parameter: 'network.branches.4.limitMw', from: 0, to: 100 };
  const mine = {
    ...(await switchTo(freshlyDrawnGrid())),
    sweep,
    line: 4,
    plotted: { kind: 'flow', index: 4 },
  };
  const next = await follow(
    mine,
    edited(freshlyDrawnGrid(), ({ branches }) => branches.pop()),
  );
  expect([next.sweep.parameter, next.plotted.kind, next.line < 4]).toEqual(['firms.1.speed', 'output', true]);
});

test('a line that the user has filled, with a floor under the outputs, is still full after an edit', async () => {
  const opened = await switchTo(freshlyDrawnGrid());
  const tight = edited(freshlyDrawnGrid(), ({ branches }) => (branches[3].limitMw = 36));
  expect((await follow(opened, tight)).proposal.loadShare).toBeLessThan(1);
  const held = await follow({ ...opened, holdOutputs: true }, tight);
  expect(held.proposal.loadShare).toBe(1);
  expect((await orbitOf(held)).congestedShare).toBeGreaterThan(0);
});
