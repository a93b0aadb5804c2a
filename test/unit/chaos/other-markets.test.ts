import { range, sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueAlong } from '../../../src/engine/dynamics/axes';
import { nashPoint } from '../../../src/engine/dynamics/equilibrium';
import { fateOfBehaviour, FATES } from '../../../src/engine/dynamics/fates';
import { loadGame } from '../../../src/engine/dynamics/game';
import { onBuses } from '../../../src/engine/dynamics/network-market';
import { Orbit } from '../../../src/engine/dynamics/orbit';
import { writeNash } from '../../../src/engine/dynamics/quick-nash';
import { isoelastic, naiveFirms } from '../../../src/examples/cournot.examples';
import { withValueAt } from '../../../src/formats/dotted-path';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { market, near } from './markets';

const SEEDED = { seed: 4, numRuns: 150, unbiased: true };
const orbit = async (example, ...settings) =>
  (await commandLine('orbit', example, ...settings.flatMap((one) => ['--set', one]), '--json')).json();
const firstDoubling = async (input) =>
  (await runHere('bifurcation', { ...input, columns: 2 })).doublings[0].at;
const expectNear = (values, expected, tolerance) =>
  expect(near(values, expected, tolerance), String(values)).toBe(true);

test('a half-way best reply against a gradient firm has its reference values', async () => {
  const at = (speed) =>
    orbit('cournot-duopoly', 'firms.0.rule=best-reply', 'firms.0.weight=0.5', `firms.1.speed=${speed}`);
  expectNear((await at(0.08)).nash, [66.667, 26.667], 5e-4);
  expectNear([await firstDoubling(market({ each: [{ rule: 'best-reply', weight: 0.5 }] }))], [0.13846], 1e-5);
  expect((await at(0.16)).period).toBe(2);
  expectNear([(await at(0.2)).lyapunov[0]], [0.305], 0.01);
});

test('rising costs have their reference values, on two buses too', async () => {
  const each = Array(2).fill({ costCurvature: 0.05 });
  expectNear([await firstDoubling(market({ each }))], [0.10567], 1e-5);
  const areas = market({ each, speeds: [0.03, 0.15] });
  for (const input of [areas, { ...areas, ...onBuses(areas) }]) {
    const { nash, lyapunov, nashWelfare } = await runHere('orbit', input);
    expectNear(nash.outputs, [55.4622, 26.8908], 5e-5);
    expectNear([lyapunov[0]], [0.217], 0.01);
    expect(nashWelfare.profits[0]).toBeCloseTo(0.3 * nash.outputs[0] ** 2, 6);
  }
});

test.each([2, 3, 4, 10])('%i equal best-reply firms lose their stability at w = 4/(n + 1)', async (count) => {
  const sweep = { parameter: 'commonWeight', from: 0.1, to: 1.5 };
  expect(await firstDoubling({ ...naiveFirms(count), sweep })).toBeCloseTo(4 / (count + 1), 6);
});

test('Puu’s duopoly has its reference values', async () => {
  const at = (cost) => orbit('cournot-isoelastic', `firms.1.cost=${cost}`);
  const { nash, nashPrices, nashWelfare } = await at(50);
  expectNear([...nash, ...nashPrices], [13.8889, 2.7778, 60, 60], 5e-5);
  expect(nashWelfare.consumerSurplus).toBeNull();
  expect([(await at(58.284)).nashStable, (await at(58.285)).nashStable]).toEqual([true, false]);
  expect((await at(60)).period).toBe(4);
  expectNear([(await at(62.4)).lyapunov[0]], [0.154], 0.01);
  expect((await at(63)).collapse.cause).toBe('no-output');
});

test('the gains that tame a spiral are those at which its eigenvalues have size 1', async () => {
  const input = withValueAt(isoelastic, 'firms.1.cost', 55);
  const { tamingGains } = await runHere('orbit', input);
  for (const feedback of tamingGains)
    expect((await runHere('orbit', { ...input, feedback })).nash.radius).toBeCloseTo(1, 8);
});

const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
const firmsOf = (rule) =>
  fc.array(
    fc.record({
      cost: hundredths(1, 5500),
      costCurvature: fc.oneof(fc.constant(0), hundredths(1, 300)),
      start: hundredths(1, 4000),
      area: fc.constantFrom(1, 2),
      speed: fc.constant(0.01),
      rule: fc.constant(rule),
    }),
    { minLength: 2, maxLength: 5 },
  );

/** By ternary search of the profit itself. */
function bestOutput({ cost, costCurvature }, rivals, demandCurve) {
  const priceAt = (total) => (demandCurve === 'linear' ? 60 - total / 4 : 1000 / total);
  const profit = (output) => output * (priceAt(output + rivals) - cost - costCurvature * output);
  let [low, high] = [0, 1e4];
  for (let step = 0; step < 100; step++) {
    const third = (high - low) / 3;
    if (profit(low + third) < profit(high - third)) low += third;
    else high -= third;
  }
  return low;
}

test.each(['linear', 'isoelastic'])(
  'under %s demand a reply makes the most profit, and at Nash nobody moves',
  async (demandCurve) => {
    for (const firms of fc.sample(firmsOf('best-reply'), SEEDED)) {
      const game = await loadGame(market({ firms, demandCurve }));
      const nash = nashPoint(game).outputs;
      for (const state of [firms.map(({ start }) => start), nash]) {
        const best = firms.map((firm, at) => bestOutput(firm, sum(state) - state[at], demandCurve));
        const played = new Orbit(game, state);
        if (played.step()) expectNear(played.state(), best, 1e-5 * (1 + sum(best)));
        else expect(sum(best)).toBeLessThan(1e-9);
        if (state === nash) expectNear(played.state(), nash, 1e-9 * sum(nash));
      }
      const gradient = await loadGame(
        market({ firms: firms.map((firm) => ({ ...firm, rule: 'gradient' })), demandCurve }),
      );
      const resting = new Orbit(gradient, nash);
      expect(resting.step() && near(resting.state(), nash, 1e-9 * sum(nash))).toBe(true);
    }
  },
);

test('the quick Nash point of a map’s cells is the general one', async () => {
  let without = 0;
  for (const [firms, lineLimit] of fc.sample(
    fc.tuple(firmsOf('gradient'), fc.oneof(fc.constant(0), hundredths(1, 4000))),
    SEEDED,
  )) {
    const game = await loadGame(market({ firms, lineLimit }));
    const [nash, quick] = [nashPoint(game), new Float64Array(firms.length)];
    expect(writeNash(game.market, quick)).toBe(nash !== null);
    if (nash) expectNear(quick, nash.outputs, 1e-9);
    else without++;
  }
  expect(without).toBeGreaterThan(5);
});

test('best replies and isoelastic demand are refused on a line, with the reason', async () => {
  const { status, stderr } = await commandLine(
    'orbit',
    'cournot-two-areas',
    '--set',
    'firms.1.rule=best-reply',
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(/one market only/)]);
  expect((await orbit('cournot-duopoly', 'firms.1.rule=best-reply')).period).toBe(1);
});

test('with no Nash point the default start gives period 3, and never a collapse in round 1', async () => {
  const settings = ['firms.0.cost=45', 'firms.1.cost=25', 'firms.0.speed=0.1', 'firms.1.speed=0.02'];
  expect(await orbit('cournot-two-areas', ...settings)).toMatchObject({
    status: 'bounded',
    nash: null,
    period: 3,
  });
  const fields = fc.record({
    costs: fc.tuple(hundredths(0, 5500), hundredths(0, 5500)),
    speeds: fc.tuple(hundredths(1, 20), hundredths(1, 20)),
    lineLimit: hundredths(100, 4000),
  });
  const games = await Promise.all(
    fc.sample(fields, { ...SEEDED, numRuns: 1000 }).map((one) => loadGame(market(one))),
  );
  const without = games.filter((game) => !nashPoint(game));
  expect(without.length).toBeGreaterThan(100);
  expect(without.filter((game) => !new Orbit(game).step()).map((game) => game.market)).toEqual([]);
});

/** The map's key puts long cycles with the unsettled orbits. */
const keyed = (fate) => (fate > 32 && fate < FATES.trapped ? FATES.unsettled : fate);
const axis = (parameter, from, to) => ({ parameter, from, to });

test.each([
  ['two speeds', 99, market(), { x: axis('firms.0.speed', 0, 0.09), y: axis('firms.1.speed', 0, 0.21) }],
  [
    'markets with no Nash point',
    99,
    market({ lineLimit: 30, speeds: [0.1, 0.02], costs: [45, 25] }),
    { x: axis('firms.0.cost', 30, 60), y: axis('lineLimit', 5, 40) },
  ],
  ['Puu’s duopoly, much of it quasi-periodic,', 97, isoelastic, isoelastic.map],
])('the map of %s agrees with the sentence in %i of 100 cells', async (_, least, input, map) => {
  const [columns, rows] = [50, 6];
  const { fates } = await runHere('stability-map', { ...input, map, columns, rows, findBoundary: false });
  let differing = 0;
  for (const cell of range(columns * rows)) {
    const across = withValueAt(input, map.x.parameter, valueAlong(map.x, cell % columns, columns));
    const there = withValueAt(across, map.y.parameter, valueAlong(map.y, Math.floor(cell / columns), rows));
    const { behaviour, period } = await runHere('orbit', { ...there, spectrumRounds: 3000 });
    differing += Number(keyed(fateOfBehaviour({ kind: behaviour, period })) !== keyed(fates[cell]));
  }
  expect(new Set(fates).size).toBeGreaterThan(3);
  expect(100 - (100 * differing) / (columns * rows)).toBeGreaterThanOrEqual(least);
});

test('a swing that is dying away leaves no stripes where the Nash point is stable', async () => {
  const map = { x: axis('firms.1.cost', 50, 58.1), y: axis('commonWeight', 0.9, 1) };
  const spirals = await runHere('stability-map', {
    ...isoelastic,
    map,
    columns: 100,
    rows: 4,
    findBoundary: false,
  });
  const sweep = axis('firms.1.speed', 0.11, 0.1198);
  const flips = await runHere('bifurcation', { ...market(), sweep, columns: 200, findDoublings: false });
  expect([...new Set([...spirals.fates, ...flips.fates])]).toEqual([FATES.steady]);
});
