import { range } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadGame, loadGameMaker } from '../../../src/engine/dynamics/game';
import { rowValues } from '../../../src/engine/dynamics/market';
import { onBuses } from '../../../src/engine/dynamics/network-market';
import { Orbit } from '../../../src/engine/dynamics/orbit';
import { followSweep, pathsInTurn } from '../../../src/engine/dynamics/paths';
import { jacobianOver } from '../../../src/engine/dynamics/stability';
import { TransferFactors } from '../../../src/engine/grid/transfer-factors';
import { fiveBus } from '../../../src/examples/cournot.examples';
import { marketSchema } from '../../../src/studies/chaos/inputs';
import { gamesAlong } from '../../../src/studies/chaos/sweeping';
import { runHere } from '../../../src/studies/run-here';
import { market, near } from './markets';

const mesh = marketSchema.parse(fiveBus);
const SEEDED = { seed: 7, numRuns: 150 };
const outputsOf = (count, most) =>
  fc.array(
    fc.integer({ min: 100, max: 100 * most }).map((n) => n / 100 + 0.00137),
    { minLength: count, maxLength: count },
  );

test.each([
  ['one market', {}],
  ['a line limit', { lineLimit: 10 }],
  ['a line full backward', { lineLimit: 30, costs: [40, 5] }],
  ['a line of no capacity', { lineLimit: 0 }],
  ['feedback', { feedback: 0.2, lineLimit: 25 }],
  ['output limits', { holdOutputs: true, minOutput: 5, maxOutput: 68 }],
  ['a floor of zero', { holdOutputs: true, minOutput: 0, feedback: -0.1 }],
  ['continuation', { startRule: 'continue' }],
])('with %s orbits side by side give a single orbit’s outputs bit for bit', async (_, fields) => {
  const along = gamesAlong(market(fields), 'firms.1.speed', await loadGameMaker(market(fields)));
  const sweep = { positions: range(43), gameAt: (position) => along(0.005 * position) };
  const length = { transient: 300, samples: 400 };
  const general = pathsInTurn(sweep, length);
  let survivors = 0;
  for (const { record, exponent } of followSweep(sweep, length)) {
    const expected = general.next().value;
    expect(record).toEqual(expected.record);
    if (!record) continue;
    survivors++;
    expect(exponent).toBeCloseTo(expected.exponent, 9);
  }
  expect(survivors).toBeGreaterThan(4);
});

test.each([
  ['one market', market()],
  ['a line limit', market({ lineLimit: 8 })],
  [
    'five firms with feedback',
    market({
      speeds: [0.01, 0.02, 0.01, 0.02, 0.01],
      costs: [5, 10, 15, 20, 25],
      lineLimit: 6,
      feedback: 0.4,
    }),
  ],
  ['output limits', market({ holdOutputs: true, minOutput: 15, maxOutput: 45 })],
  [
    'a best reply and rising costs',
    market({ each: [{ rule: 'best-reply', weight: 0.4 }, { costCurvature: 0.1 }] }),
  ],
  [
    'isoelastic demand',
    market({ demandCurve: 'isoelastic', costs: [4, 5], each: [{ rule: 'best-reply', costCurvature: 0.3 }] }),
  ],
  ['five buses', mesh],
])('the Jacobian with %s agrees with finite differences', async (_, input) => {
  const game = await loadGame(input);
  const image = (state) => {
    const orbit = new Orbit(game, state);
    return orbit.step() ? orbit.state() : null;
  };
  fc.assert(
    fc.property(outputsOf(new Orbit(game).dimension, 45), (state) => {
      const jacobian = jacobianOver(new Orbit(game, state), 1);
      fc.pre(jacobian !== null);
      return state.every((value, axis) => {
        const [below, above] = [-1e-6, 1e-6].map((change) => image(state.with(axis, value + change)));
        return near(
          jacobian.getColumn(axis),
          above.map((high, at) => (high - below[at]) / 2e-6),
          1e-5,
        );
      });
    }),
    SEEDED,
  );
});

test('the network game on two buses equals the two-area map step for step', async () => {
  const areas = market({ speeds: [0.04, 0.05], start: [66, 26], lineLimit: 10 });
  const buses = await loadGame({ ...areas, ...onBuses(areas) });
  const orbit = new Orbit(await loadGame(areas));
  for (let round = 0; round < 2000; round++) {
    const twin = new Orbit(buses, orbit.state());
    expect(orbit.step() && twin.step() && near(twin.outputs, orbit.outputs, 1e-9)).toBe(true);
  }
});

test('on a mesh the allotment is feasible, and its prices prove it the best', async () => {
  const { pricing } = await loadGame(mesh);
  const { network, firms, demands } = mesh;
  const transfer = new TransferFactors(network);
  fc.assert(
    fc.property(outputsOf(3, 160), (outputs) => {
      const regime = pricing.regimeAt(outputs);
      const [prices, taken] = [rowValues(regime.prices, outputs), rowValues(regime.consumption, outputs)];
      const injections = taken.map(
        (mw, bus) => (outputs[firms.findIndex((firm) => firm.bus === bus + 1)] ?? 0) - mw,
      );
      const flows = transfer.flowsMw(injections);
      expect(injections.reduce((sum, mw) => sum + mw)).toBeCloseTo(0, 7);
      expect(near(rowValues(regime.flows, outputs), flows, 1e-7)).toBe(true);
      expect(network.branches.every(({ limitMw }, line) => Math.abs(flows[line]) <= limitMw + 1e-7)).toBe(
        true,
      );
      expect(
        near(
          taken,
          demands.map(({ intercept, slope }, bus) => Math.max(0, (intercept - prices[bus]) / slope)),
          1e-7,
        ),
      ).toBe(true);
      expect(injections.reduce((rent, mw, bus) => rent - mw * prices[bus], 0)).toBeGreaterThan(-1e-6);
    }),
    SEEDED,
  );
});

test('outputs that the lines cannot carry end the orbit, with that reason', async () => {
  const areas = market({ start: [66, 26], lineLimit: 10 });
  const buses = onBuses(areas);
  const { collapse } = await runHere('orbit', { ...areas, ...buses, demands: buses.demands.slice(1) });
  expect(collapse).toEqual({ round: 0, cause: 'network', firm: null });
  await expect(runHere('orbit', { ...mesh, demands: [] })).rejects.toThrow(/no demand/);
});

test.each([
  ['bifurcation', { ...market(), columns: 50 }],
  ['bifurcation', { ...market({ startRule: 'continue' }), columns: 20 }],
  ['bifurcation', { ...mesh, columns: 20, findDoublings: false }],
  ['basins', { ...market({ speeds: [0.035, 0.17] }), columns: 14, rows: 2 }],
  ['stability-map', { ...market(), columns: 14, rows: 11, findBoundary: false }],
])('%s does not depend on how it is split', async (name, input) => {
  expect(await runHere(name, input, { shares: 3 })).toEqual(await runHere(name, input));
});

test('swapping the axes of a map turns it over', async () => {
  const [limit, speed] = [
    { parameter: 'lineLimit', from: 0, to: 40 },
    { parameter: 'firms.1.speed', from: 0, to: 0.21 },
  ];
  const input = { ...market({ lineLimit: 30 }), findBoundary: false };
  const wide = await runHere(
    'stability-map',
    { ...input, map: { x: limit, y: speed }, columns: 9, rows: 2 },
    { shares: 3 },
  );
  const tall = await runHere('stability-map', { ...input, map: { x: speed, y: limit }, columns: 2, rows: 9 });
  expect([...wide.fates]).toEqual(range(18).map((cell) => tall.fates[2 * (cell % 9) + Math.floor(cell / 9)]));
  expect(new Set(wide.fates).size).toBeGreaterThan(2);
});

test('the map’s boundary lies on the closed-form stability condition', async () => {
  const { boundary } = await runHere('stability-map', { ...market(), columns: 2, rows: 2 });
  const points = boundary.x.flatMap((speed, at) =>
    Number.isNaN(speed) ? [] : [[(speed * 100) / 3, (boundary.y[at] * 40) / 3]],
  );
  expect(points.length).toBeGreaterThan(50);
  for (const [x1, x2] of points) expect(Math.abs(3 * x1 * x2 - 8 * x1 - 8 * x2 + 16)).toBeLessThan(0.02);
});
