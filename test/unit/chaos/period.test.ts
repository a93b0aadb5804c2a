import { range } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FATES } from '../../../src/engine/dynamics/fates';
import { behaviourOf } from '../../../src/engine/dynamics/period';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { market } from './markets';

function judge(valueAt, { transient = 20_000, rounds = 1000, exponent = -0.1 } = {}) {
  const record = Float64Array.from(range(rounds), valueAt);
  return behaviourOf({ record, size: 1, transient, exponent });
}

test('each of the five behaviours is told from the others', () => {
  let logistic = 0.3;
  expect([
    judge(() => 5),
    judge((round) => 5 + (round % 7)),
    judge((round) => 5 + Math.sin(round * Math.SQRT2), { exponent: 0.001 }),
    judge(() => (logistic = 4 * logistic * (1 - logistic)), { exponent: Math.LN2 }),
    behaviourOf({ record: null, size: 1, transient: 0, exponent: NaN }),
  ]).toEqual([
    { kind: 'steady', period: 1 },
    { kind: 'periodic', period: 7 },
    { kind: 'quasi-periodic', period: null },
    { kind: 'chaotic', period: null },
    { kind: 'collapsed', period: null },
  ]);
});

test('a longer run is held to a closer repeat, finds longer cycles and trusts a smaller exponent', () => {
  const short = { transient: 500, rounds: 200 };
  const faintSwing = (round) => 1 + 1e-5 * (round % 2);
  expect([judge(faintSwing, short).period, judge(faintSwing).period]).toEqual([1, 2]);
  const longCycle = (round) => 1 + (round % 64);
  expect([judge(longCycle, short).period, judge(longCycle).period]).toEqual([null, 64]);
  const circling = (round) => 5 + Math.sin(round * Math.SQRT2);
  expect([short, {}].map((length) => judge(circling, { ...length, exponent: 0.008 }).kind)).toEqual([
    'quasi-periodic',
    'chaotic',
  ]);
});

const FATE_OF_KIND = { collapsed: FATES.collapse, chaotic: FATES.chaos, 'quasi-periodic': FATES.unsettled };

/** What the sentence, the diagram, the map and the basins make of one market from one start. */
async function verdicts(fields, length = {}) {
  const { nash } = await runHere('orbit', { ...market(fields), spectrumRounds: 500 });
  const start = (nash?.outputs ?? [66, 26]).map((output) => 0.99 * output);
  const input = market({ ...fields, start });
  const { behaviour, period } = await runHere('orbit', { ...input, spectrumRounds: 3000 });
  // Output limits are off, so sweeping them gives the same market in every column and cell.
  const [x, y] = ['minOutput', 'maxOutput'].map((parameter) => ({ parameter, from: 1, to: 2 }));
  const small = { ...input, ...length, columns: 2, rows: 2 };
  const diagram = await runHere('bifurcation', { ...small, sweep: x, findDoublings: false });
  const map = await runHere('stability-map', { ...small, map: { x, y }, findBoundary: false });
  // The first of its four cells starts at a quarter of the reach.
  const { ends, attractors } = await runHere('basins', {
    ...small,
    reach: { x: 4 * start[0], y: 4 * start[1] },
  });
  return [
    period ?? FATE_OF_KIND[behaviour],
    diagram.fates[0],
    map.fates[0],
    ends[0] === 0 ? FATES.collapse : attractors[ends[0] - 1]?.fate,
  ];
}

test.each([
  [0.08, FATES.steady],
  [0.16, 2],
  [0.17, 4],
  [0.173, 8],
  [0.18, FATES.chaos],
  [0.2, FATES.collapse],
])('at speed %f the sentence, diagram, map and basins all give the fate %i', async (speed, fate) => {
  expect(await verdicts({ speeds: [0.03, speed] })).toEqual(Array(4).fill(fate));
});

test('they agree on random markets, but for a few that are slow to settle', async () => {
  const markets = fc.sample(
    fc.record({
      speeds: fc
        .tuple(fc.integer({ min: 100, max: 450 }), fc.integer({ min: 900, max: 1950 }))
        .map((pair) => pair.map((speed) => speed / 1e4)),
      lineLimit: fc.constantFrom(null, null, 35),
      feedback: fc.constantFrom(0, 0, 0.05),
    }),
    { seed: 3, numRuns: 100, unbiased: true },
  );
  const [usual, long] = [[], []];
  for (const fields of markets) {
    usual.push(await verdicts(fields));
    long.push(await verdicts(fields, { transient: 10_000, samples: 1000 }));
  }
  const split = (all) => all.filter((fates) => new Set(fates).size > 1);
  expect(usual.map(([fate]) => fate)).toEqual(expect.arrayContaining([FATES.collapse, 1, 2, 4, FATES.chaos]));
  expect(split(usual).length).toBeLessThanOrEqual(3);
  expect(split(long)).toEqual([]);
});

test('chaos that lingers by a cycle at the end of a column is still chaos', async () => {
  const speed = 0.1746875;
  const { chaotic } = (await commandLine('bifurcation', 'cournot-duopoly', '--json')).json();
  const orbit = (
    await commandLine('orbit', 'cournot-duopoly', '--set', `firms.1.speed=${speed}`, '--json')
  ).json();
  expect(orbit.lyapunov[0]).toBeGreaterThan(0.03);
  expect(chaotic.some(([from, to]) => from < speed && speed < to)).toBe(true);
});
