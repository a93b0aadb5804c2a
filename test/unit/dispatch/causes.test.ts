import { range, sum } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { newBranch, newBus, newGenerator, polynomialCurve } from '../../../src/engine/grid/elements';
import { opfSentence, priceSentence, sweepSentence } from '../../../src/studies/network/sentences';
import { unheldWarnings } from '../../../src/studies/network/spread-sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { randomGrid } from '../../support/random-grids';
import { hasSharedData } from '../../support/shared-data';
import { edited, sharedNetwork } from './networks';

const MODELS = ['dc', 'linearised', 'ac'];
const grid = (buses, branches, generators) => ({
  name: '',
  baseMva: 100,
  buses,
  branches,
  generators,
  demands: [],
});
const unit = (bus, price) => newGenerator(bus, polynomialCurve(price), { maxMw: 300 });

/** Line 1–2 has no MW limit, and its angle may not be positive. */
const oneSidedAngle = grid(
  [newBus(1, { kind: 'reference' }), newBus(2, { kind: 'pv' }), newBus(3, { loadMw: 150 })],
  [newBranch(1, 2, { maxAngleDeg: 0 }), newBranch(1, 3, { limitMw: 80 }), newBranch(2, 3)],
  [unit(1, 20), unit(2, 50)],
);
const shortByAngle = grid(
  [newBus(1, { kind: 'reference' }), newBus(2, { loadMw: 70 })],
  [newBranch(1, 2, { limitMw: 200, minAngleDeg: -2, maxAngleDeg: 2 })],
  [unit(1, 20)],
);

describe.each(MODELS)('an angle limit in the %s model', (model) => {
  test('is held, and named as the cause of a price', async () => {
    const result = await runHere('opf', { network: oneSidedAngle, model });
    expect(Math.abs(result.dispatch.objective - 5250)).toBeLessThan(model === 'ac' ? 60 : 0.01);
    expect(opfSentence(result)).toMatch(/^Line 1–2 is at its angle limit, so prices split/);
    expect(priceSentence(result.prices[1])).toContain('load here presses on the angle limit of line 1–2');
    expect(result.angleLimitedBranches).toEqual([0]);
    expect(result.fullBranches).not.toContain(0);
  });

  test('is named as the cause of a shortfall, and in a sweep', async () => {
    const sentence = opfSentence(await runHere('opf', { network: shortByAngle, model }));
    expect(sentence).toContain(
      `${model === 'ac' ? 27.8 : 35.1} MW short at bus 2. Line 1–2 is at its angle limit.`,
    );
    const network = edited(oneSidedAngle, ({ branches }) => (branches[1].limitMw = null));
    const { points } = await runHere('load-sweep', { network, model, minScale: 0.5, points: 3 });
    expect(sweepSentence(points, model)).toContain('A line is at its angle limit by 75 MW.');
  });
});

describe('the linearised model', () => {
  const opf = async (system, ...settings) =>
    (await commandLine('opf', system, '--json', ...settings.flatMap((one) => ['--set', one]))).json();

  test('warns of a voltage that it does not hold', async () => {
    const { warnings } = await opf('wscc9', 'model=linearised', 'loadScale=2.35');
    expect(warnings[0]).toMatch(/bus 9 is at 0\.8[12]\d? pu against a limit of 0\.9\./);
    expect((await opf('wscc9', 'model=linearised')).warnings).toEqual([]);
  });

  test('does not call a grid infeasible that other voltages can serve', async () => {
    expect((await opf('pjm5', 'model=ac', 'loadScale=1.43')).status).toBe('optimal');
    expect((await opf('pjm5', 'model=linearised', 'loadScale=1.43')).message).toMatch(
      /^No dispatch with the voltage set points held: .* The AC model/,
    );
  });
});

test.skipIf(!hasSharedData)(
  'losses, not its full lines, spread the AC prices of case1354pegase',
  async () => {
    const result = await runHere('opf', { network: sharedNetwork('cases/case1354pegase.m'), model: 'ac' });
    expect(result.fullBranches.length).toBeGreaterThan(0);
    expect(opfSentence(result)).toMatch(/^Losses of [\d,.]+ MW do most to spread the prices/);
  },
);

describe.each(MODELS)('on random grids in the %s model', async (model) => {
  const cases = [];
  for (const seed of range(70)) {
    const network = randomGrid(seed);
    cases.push({ network, result: await runHere('opf', { network, model }) });
  }
  const solved = cases.filter(({ result }) => result.status === 'optimal');
  const across = ({ dispatch }, { from, to }) => dispatch.angleDeg[from - 1] - dispatch.angleDeg[to - 1];
  const roomDeg = (result, line) =>
    Math.min(
      across(result, line) - (line.minAngleDeg ?? -360),
      (line.maxAngleDeg ?? 360) - across(result, line),
    );
  const linesIn = (network, text) =>
    network.branches.filter(({ from, to }) => text.includes(`${from}–${to}`));
  const without = (network, ...limits) =>
    edited(network, ({ branches }) =>
      branches.forEach((line) => limits.forEach((limit) => (line[limit] = null))),
    );

  test('a line called full is full, and one said to be at its angle limit is', () => {
    const seen = { full: 0, angle: 0 };
    for (const { network, result } of solved) {
      expect(Math.min(...network.branches.map((line) => roomDeg(result, line)))).toBeGreaterThan(-1e-3);
      const text = [opfSentence(result), ...result.prices.map(priceSentence)].join(' ');
      for (const [said] of text.matchAll(/full line \d–\d|^Lines? [^.]* full, so prices/g))
        for (const line of linesIn(network, said)) {
          seen.full++;
          expect(result.loading[network.branches.indexOf(line)]).toBeCloseTo(1, 3);
        }
      for (const [said] of text.matchAll(/angle limit of line \d–\d|^Lines? [^.]* angle limits?, so/g))
        for (const line of linesIn(network, said)) {
          seen.angle++;
          expect(roomDeg(result, line)).toBeCloseTo(0, 2);
        }
    }
    expect(Math.min(seen.full, seen.angle)).toBeGreaterThan(10);
  });

  test('the causes add up to the gap, and voltage limits get a share only where one is reached', () => {
    for (const { network, result } of solved) {
      const { causes, cheapest, dearest } = result.spread;
      expect(Math.abs(sum(causes, ({ amount }) => amount) - (dearest.price - cheapest.price))).toBeLessThan(
        0.02,
      );
      if (!causes.some(({ cause }) => cause === 'voltageLimits')) continue;
      // At a bus that is free to give more or fewer Mvar, a voltage limit leaves no mark on the split.
      const isAt = (value, ...limits) => limits.some((limit) => Math.abs(value - limit) < 0.02);
      expect(
        network.generators.some((one, at) => isAt(result.ac.generatorMvar[at], one.minMvar, one.maxMvar)) ||
          network.buses.some(
            (bus, at) =>
              bus.kind === 'pq' &&
              isAt(100 * result.voltagePu[at], 100 * bus.minVoltagePu, 100 * bus.maxVoltagePu),
          ),
      ).toBe(true);
    }
  });

  test('lifting the limits that are blamed lowers the cost', async () => {
    const LIMITS = { fullLines: ['limitMw'], angleLimits: ['minAngleDeg', 'maxAngleDeg'] };
    for (const { network, result } of solved) {
      const limits = LIMITS[result.spread.causes[0]?.cause];
      if (!limits) continue;
      const freed = await runHere('opf', { network: without(network, ...limits), model });
      expect(freed.dispatch.objective).toBeLessThan(result.dispatch.objective - 1e-3);
    }
  });

  test.runIf(model === 'linearised')('every voltage outside its limits is warned of', () => {
    const outside = ({ network, result }) =>
      network.buses.some(
        ({ maxVoltagePu }, at) => Math.abs(result.voltagePu[at] - 1) > maxVoltagePu - 1 + 5e-4,
      );
    const warned = ({ result }) =>
      unheldWarnings(result.unheld).some((text) => text.includes('voltage limits'));
    expect(solved.map(warned)).toEqual(solved.map(outside));
    expect(new Set(solved.map(warned)).size).toBe(2);
  });
});
