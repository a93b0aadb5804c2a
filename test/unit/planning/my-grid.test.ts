import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test, vi } from 'vitest';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  polynomialCurve,
} from '../../../src/engine/grid/elements';
import { chosenPlan } from '../../../src/engine/planning/outcome';
import { buildsNothing } from '../../../src/engine/planning/problem';
import { garver } from '../../../src/examples/planning.examples';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { myGrid } from '../../../src/labs/planning/my-grid';
import { stateSchema } from '../../../src/labs/planning/state';
import { expansionSentence } from '../../../src/studies/planning/sentences';
import { runHere } from '../../../src/studies/run-here';
import { lineName } from '../../../src/text/grid-words';
import { congestedDrawnGrid, freshlyDrawnGrid } from '../../support/drawn-grids';
import { corridor } from './small-case';

vi.mock('../../../src/workers/run-study', async () => ({
  resultOf: (await import('../../../src/studies/run-here')).runHere,
}));

const start = (grid) => myGrid.adapt(stateSchema.parse(garver), grid, true);
const follow = async (state, grid) => stateSchema.parse(await myGrid.adapt(state, grid, false));
const names = ({ corridors }) => corridors.map(lineName);
const named = ({ corridors }, name) => corridors.find((one) => lineName(one) === name);

async function searched(state, fields = {}) {
  const input = { ...state, population: 8, generations: 4, ...fields };
  const result = await runHere('expansion', input);
  return { before: result.before, after: chosenPlan(result), sentence: expansionSentence(result, input) };
}

/** One generator at bus 1, and all the load at the far end of a row of lines. */
function row(limitsMw, loadMw) {
  return {
    ...freshlyDrawnGrid(),
    buses: range(limitsMw.length + 1).map((at) =>
      newBus(at + 1, { loadMw: at === limitsMw.length ? loadMw : 0 }),
    ),
    branches: limitsMw.map((limitMw, at) => newBranch(at + 1, at + 2, { limitMw })),
    generators: [newGenerator(1, polynomialCurve(30))],
  };
}

describe('the proposal', () => {
  test.each([
    ['a freshly drawn grid', freshlyDrawnGrid()],
    ['a congested drawn grid', congestedDrawnGrid()],
    ...builtInSystems.map(({ id, network }) => [id, network]),
  ])('leads to a plan that pays on %s', async (_, grid) => {
    const { before, after, sentence } = await searched(await start(grid));
    expect(after.yearlyCost).toBeLessThan(before.yearlyCost);
    expect(sentence).toMatch(/^The best plan found builds/);
  });

  test('grows load and generation until lines in a row are worth doubling together, as worked by hand', async () => {
    // Twice 50 MW just fits. At 2.2 times, 10 MW is shed for 1,000 h, at 1,000 $/MWh in place of 30.
    const state = await start(row([100, 100], 50));
    expect(myGrid.additions(state)).toBe(
      'Added 2 candidate corridors and 3 load levels. Proposed 2.2 times today’s load and generation, so that building pays.',
    );
    const { before, after, sentence } = await searched(state);
    expect(before.lostWelfare).toBeCloseTo(10 * 970, 3);
    expect([after.plan.circuits, after.yearlyCost]).toEqual([[1, 1], 2 * 150 * 0.1 * 100]);
    expect(sentence).toContain('serves 10 MW of load that would otherwise be shed at the peak');
    expect((await searched(state, { growth: 1 })).sentence).toBe(
      'There is no congestion at any load level, so nothing is worth building. The busiest line, 1–2, reaches 50% of its limit.',
    );
    expect((await searched(state, { growth: 2 })).sentence).toBe(
      'Line 1–2 is full, but holds back no cheaper power, so nothing is worth building.',
    );
  });

  test('grows a rising offer at its own prices', async () => {
    const grid = { ...row([1000], 50), generators: [newGenerator(1, polynomialCurve(10, 0.1))] };
    const { before } = await runHere('plan', { network: grid, corridors: [], growth: 4 });
    expect(before.levels[0].nodalPrice[1]).toBeCloseTo(10 + 2 * 0.1 * 50, 4);
    expect(before.levels[0].welfare).toBeCloseTo(-4 * (10 * 50 + 0.1 * 50 ** 2), 3);
  });

  test('leaves a grid as it is where building pays today', async () => {
    const grid = row([40], 50);
    const state = await start(grid);
    expect([state.network, state.growth]).toEqual([grid, 1]);
    expect(myGrid.additions(state)).toBe('Added 1 candidate corridor and 3 load levels.');
  });

  test('rates the lines that have no limit, if no other can fill', async () => {
    const state = await start(row([null, null], 50));
    expect([state.network.branches.map(({ limitMw }) => limitMw), state.growth]).toEqual([[70, 70], 1.7]);
    expect(myGrid.additions(state)).toContain('limits for 2 lines that had none');
    expect((await start(row([null, 60], 50))).network.branches[0].limitMw).toBeNull();
  });

  test('adds no growth where the power never leaves its bus', async () => {
    const state = await start({ ...row([100], 50), generators: [newGenerator(2, polynomialCurve(30))] });
    expect(state.growth).toBe(1);
    expect((await searched(state)).sentence).toContain('The busiest line, 1–2, reaches 0% of its limit.');
  });

  test.each([
    [{ buses: [], branches: [], generators: [] }, /no buses/],
    [{ generators: [] }, /no connection to a generator/],
    [{ buses: [newBus(1), newBus(2)] }, /no load to plan for/],
    [{ buses: [newBus(1, { loadMw: 10 })], branches: [] }, /needs two buses/],
    [{ buses: range(1, 3002).map((id) => newBus(id)) }, /up to 3,000 buses/],
  ])('is refused with its cause, case %#', async (fields, cause) => {
    await expect(start({ ...row([100], 50), ...fields })).rejects.toThrow(cause);
  });
});

describe('after an edit of the grid', () => {
  const grid = congestedDrawnGrid();
  const edited = (change) => produce(grid, (draft) => void change(draft));
  const changed = async (change) => produce(await start(grid), (draft) => void change(draft));

  test('what was only proposed is proposed afresh', async () => {
    const wider = edited(({ branches }) => branches.forEach((line) => (line.limitMw *= 3)));
    const [before, afresh] = [await start(grid), await start(wider)];
    expect(afresh.growth).toBeGreaterThan(before.growth);
    expect({ ...(await follow(before, wider)), plan: afresh.plan }).toEqual(afresh);
  });

  test('the user’s settings stay, and an edited corridor follows the grid in its other fields', async () => {
    const state = await changed((draft) => {
      Object.assign(draft, { growth: 1.7, costScale: 2, generations: 7 });
      draft.levels.pop();
      named(draft, '1–3').circuitCost = 123;
    });
    const next = await follow(
      state,
      edited(({ branches }) => (branches[4].limitMw = 70)),
    );
    expect(next).toMatchObject({ growth: 1.7, costScale: 2, generations: 7, levels: state.levels });
    expect(named(next, '1–3')).toMatchObject({ circuitCost: 123, limitMw: 70 });
    expect(named(await follow(next, grid), '1–3')).toMatchObject({ circuitCost: 123, limitMw: 55 });
  });

  test('added and removed corridors stay so, and the plan stays on its corridors', async () => {
    const state = await changed((draft) => {
      draft.corridors = [
        ...draft.corridors.filter((one) => lineName(one) !== '3–4'),
        corridor(2, 4, 0.2, 80, 900),
      ];
      draft.plan = { circuits: [0, 2, 0, 1, 1], shifters: [false, false, true] };
    });
    expect(names(state)).toEqual(['1–2', '1–3', '2–3', '4–1', '2–4']);
    const withoutTwoLines = edited((draft) => (draft.branches = draft.branches.slice(1, 4)));
    const next = await follow(await follow(state, withoutTwoLines), withoutTwoLines);
    expect(names(next)).toEqual(['1–3', '2–3', '4–1', '2–4']);
    expect(next.plan).toEqual({ circuits: [2, 0, 1, 1], shifters: [false, true, false, false] });

    const withoutBus = await follow(
      state,
      edited(({ buses }) => (buses[3].inService = false)),
    );
    expect([names(withoutBus), withoutBus.plan.circuits]).toEqual([
      ['1–2', '1–3', '2–3'],
      [0, 2, 0],
    ]);
  });

  test('a search that has become too long is shortened', async () => {
    const state = await changed((draft) => Object.assign(draft, { population: 200, generations: 500 }));
    expect(await follow(state, grid)).toMatchObject({ population: 200, generations: 500 });
    expect(await follow(state, row(Array(40).fill(40), 50))).toMatchObject({
      population: 30,
      generations: 40,
    });
  });
});

/** Bus numbers with gaps, lines that may be unlimited, out of service or missing, and load that may all be flexible. */
const smallGrids = fc
  .record({
    count: fc.integer({ min: 2, max: 6 }),
    lines: fc.array(
      fc.record({
        one: fc.nat(5),
        step: fc.nat(4),
        limitMw: fc.constantFrom(null, 20, 100, 400),
        state: fc.nat(7),
      }),
      { maxLength: 8 },
    ),
    prices: fc.array(fc.constantFrom(0, 20, 30, 45), { minLength: 1, maxLength: 3 }),
    loadMw: fc.constantFrom(5, 50, 140),
    flexible: fc.boolean(),
    deadBus: fc.boolean(),
  })
  .map(({ count, lines, prices, loadMw, flexible, deadBus }) => {
    const id = (at) => 3 + 7 * (at % count);
    const last = count - 1;
    return {
      ...freshlyDrawnGrid(),
      buses: [
        ...range(count).map((at) => newBus(id(at), { loadMw: at === last && !flexible ? loadMw : 0 })),
        ...(deadBus ? [newBus(99, { inService: false, loadMw: 30 })] : []),
      ],
      branches: [
        ...lines.map(({ one, step, limitMw, state }) =>
          newBranch(id(one), id(one + 1 + (step % last)), { limitMw, inService: state < 7 }),
        ),
        ...(deadBus ? [newBranch(id(0), 99)] : []),
      ],
      generators: prices.map((price, at) => newGenerator(id(at % last), polynomialCurve(price))),
      demands: flexible ? [newDemand(id(last), polynomialCurve(120), { maxMw: loadMw })] : [],
    };
  });

test('any small grid gets a plan that pays, and any other can follow it', async () => {
  const holds = fc.asyncProperty(smallGrids, smallGrids, async (grid, other) => {
    const state = await start(grid);
    const { before, after, sentence } = await searched(state);
    expect(buildsNothing(after.plan), sentence).toBe(false);
    expect(after.yearlyCost).toBeLessThan(before.yearlyCost);

    const next = await follow({ ...state, plan: after.plan }, other);
    const live = other.buses.map(({ id }) => id);
    const stillFits = state.corridors.map(({ from, to }) => live.includes(from) && live.includes(to));
    const { plan } = (await runHere('plan', next)).after;
    expect(sum(plan.circuits)).toBe(sum(after.plan.circuits, (count, at) => count * stillFits[at]));
  });
  await fc.assert(holds, { seed: 12, numRuns: 40 });
}, 120_000);
