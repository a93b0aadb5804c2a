import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { ENDS } from '../../../src/engine/dynamics/fates';
import { endName } from '../../../src/studies/chaos/names';
import { describeBasins } from '../../../src/studies/chaos/sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { market, near } from './markets';

const SIDE = 30;
const REACH = { x: 151, y: 61 };
const basinsOf = (fields) =>
  runHere('basins', { ...market(fields), reach: REACH, columns: SIDE, rows: SIDE });

/** Where a start leads after 20,000 rounds of the model's equations, in a loop that shares no code with the product. */
function plainEnd([speed1, speed2], x, y) {
  const last = [];
  for (let round = -20_000; round < 64; round++) {
    const next = x + speed1 * x * (40 - 0.5 * x - 0.25 * y);
    y += speed2 * y * (30 - 0.5 * y - 0.25 * x);
    x = next;
    if (x < 0 || y < 0) return 'collapse';
    if (round >= 0) last.push(y);
  }
  const period = range(1, 33).find((lag) => near(last.slice(lag), last.slice(0, -lag), 1e-6));
  return period ? `period ${period}` : 'chaos';
}

test.each([
  [
    [0.035, 0.17],
    ['A: period 6', 'B: chaos'],
  ],
  [
    [0.025, 0.18],
    ['A: period 6', 'B: period 8'],
  ],
])('at speeds %j each start is given the attractor that a long run finds', async (speeds, names) => {
  const basins = await basinsOf({ speeds });
  expect(basins.attractors.map((_, at) => endName(basins, at + 1))).toEqual(names);
  const wrong = range(SIDE ** 2).filter((cell) => {
    const [x, y] = [
      (REACH.x * ((cell % SIDE) + 0.5)) / SIDE,
      (REACH.y * (Math.floor(cell / SIDE) + 0.5)) / SIDE,
    ];
    return !endName(basins, basins.ends[cell]).endsWith(plainEnd(speeds, x, y));
  });
  // On a fractal border, rounding decides.
  expect(wrong.length).toBeLessThan(0.01 * SIDE ** 2);
  expect(basins.ends.filter((end) => end === 1).length).toBeGreaterThan(0.03 * SIDE ** 2);
});

test('two attractors of the same period are told apart', async () => {
  // With no line each firm is a logistic map of its own, and two 2-cycles can swing together or against each other.
  const { attractors, ends } = await basinsOf({ speeds: [0.055, 0.075], lineLimit: 0 });
  expect(attractors.map(({ fate }) => fate)).toEqual([2, 2]);
  expect(attractors.map(({ x, y }) => Math.sign((x[1] - x[0]) * (y[1] - y[0]))).sort()).toEqual([-1, 1]);
  expect(new Set(ends)).toEqual(new Set([ENDS.collapse, 1, 2]));
});

test('a stable market has one attractor, its Nash point', async () => {
  const basins = await basinsOf({});
  expect(basins.attractors).toEqual([{ fate: 1, x: [expect.closeTo(200 / 3)], y: [expect.closeTo(80 / 3)] }]);
  expect(describeBasins(basins)).toMatch(/^Of the starts shown, \d+% collapse/);
});

test.each([
  [{ speeds: [0.03, 0] }, /too many places/],
  [{ speeds: [10, 10] }, /Every start shown collapses/],
  [{ costs: [20, 90], speeds: [0.03, 0.005] }, /^Of the starts/],
  [{ costs: [70, 90], speeds: [0.005, 0.005] }, /^Of the starts/],
  [{ speeds: [0.01, 0.01, 0.01], costs: [20, 25, 30] }, /^Of the starts/],
])('the market %j gets a sentence, and every start an end', async (fields, sentence) => {
  const basins = await basinsOf(fields);
  expect(describeBasins(basins)).toMatch(sentence);
  expect(basins.ends).not.toContain(ENDS.elsewhere);
});

test('the command line gives shares that add up', async () => {
  const small = ['--set', 'columns=20', '--set', 'rows=20'];
  const { attractors, collapsedShare, ends } = (
    await commandLine('basins', 'cournot-coexisting', ...small, '--json')
  ).json();
  expect(attractors.map(({ behaviour }) => behaviour)).toEqual(['period 6', 'chaos']);
  expect(attractors[0].share + attractors[1].share + collapsedShare).toBeCloseTo(1, 9);
  expect(ends.flat()).toHaveLength(400);
});
