import { range } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addToBins } from '../../../src/engine/dynamics/density';
import { loadGame, loadGameMaker } from '../../../src/engine/dynamics/game';
import { generatedKernelOf } from '../../../src/engine/dynamics/kernel/compile';
import { evaluatorOf } from '../../../src/engine/dynamics/kernel/evaluator';
import { FIRST_RECORD, LANES } from '../../../src/engine/dynamics/kernel/loop';
import { scratch } from '../../../src/engine/dynamics/kernel/scratch';
import { modelOf } from '../../../src/engine/dynamics/model/model';
import { Orbit } from '../../../src/engine/dynamics/orbit';
import { followSweep } from '../../../src/engine/dynamics/paths';
import { writeQuantity } from '../../../src/engine/dynamics/quantities';
import { jacobianOver } from '../../../src/engine/dynamics/stability';
import { countVisits } from '../../../src/engine/dynamics/visits';
import { gamesAlong } from '../../../src/studies/chaos/sweeping';
import { market, typed } from './markets';

const SEEDED = { seed: 11, numRuns: 150 };
const COMPARED = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};
const JOINED = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': Math.pow,
};
const pick = (table) => fc.constantFrom(...Object.keys(table));

/** A formula as text, with its meaning worked out here and not by the product. */
const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc
      .constantFrom('x', 'y', 'a', 'x', 'y', '2', '3', '0.7')
      .map((text) => ({ text, at: (values) => values[text] ?? Number(text) })),
    ...range(2).map(() =>
      fc.tuple(tie('formula'), pick(JOINED), tie('formula')).map(([a, sign, b]) => ({
        text: `(${a.text} ${sign} ${b.text})`,
        at: (values) => JOINED[sign](a.at(values), b.at(values)),
      })),
    ),
    fc
      .tuple(fc.constantFrom('abs', 'sqrt', 'exp', 'log', 'sin', 'cos', '-'), tie('formula'))
      .map(([name, a]) => ({
        text: `(${name}(${a.text}))`,
        at: (values) => (name === '-' ? -a.at(values) : Math[name](a.at(values))),
      })),
    fc.tuple(fc.constantFrom('min', 'max'), tie('formula'), tie('formula')).map(([name, a, b]) => ({
      text: `${name}(${a.text}, ${b.text})`,
      at: (values) => Math[name](a.at(values), b.at(values)),
    })),
    fc.tuple(pick(COMPARED), ...range(4).map(() => tie('formula'))).map(([sign, a, b, c, d]) => ({
      text: `(${a.text} ${sign} ${b.text} ? ${c.text} : ${d.text})`,
      at: (values) => (COMPARED[sign](a.at(values), b.at(values)) ? c : d).at(values),
    })),
  ),
}));
const mapOf = (first, second) =>
  typed(`a = 1.317\nx(0) = 0.413\ny(0) = 0.871\nx' = ${first.text}\ny' = ${second.text}`);

const [ROUNDS, ROOM, BINS] = [6, 400, 20];

/** All that a kernel leaves in memory, with each lane given other numbers. */
function memoryAfter(kernel, model) {
  scratch.reserve(LANES * ROOM);
  const { values } = scratch;
  values.fill(0);
  for (let at = LANES; at < FIRST_RECORD; at++) values[at] = 0.3 + Math.sin(at) ** 2;
  values.fill(BINS, model.places.bins, model.places.bins + LANES);
  kernel(ROUNDS, 8 * (FIRST_RECORD + 1), 8 * ROOM);
  return values
    .slice(0, FIRST_RECORD + LANES * ROOM)
    .map((value, at) => (at < LANES ? Number(scratch.hasFailed(at)) : value));
}

function expectKernelsEqualEvaluator(input, kind) {
  const model = modelOf(input);
  for (const loop of [
    model.advancing(),
    model.measuring(),
    model.tracing(),
    model.counting({ kind, index: 0 }),
  ]) {
    const [generated, evaluated] = [generatedKernelOf, evaluatorOf].map((make) =>
      memoryAfter(make(loop), model),
    );
    const counts = (at) => at >= FIRST_RECORD || at % LANES < loop.lanes;
    expect(generated.findIndex((value, at) => counts(at) && !Object.is(value, evaluated[at]))).toBe(-1);
  }
}

test('the generated kernels equal the plain evaluator, bit for bit, on random formulas', () => {
  fc.assert(
    fc.property(formula, formula, (first, second) =>
      expectKernelsEqualEvaluator(mapOf(first, second), 'output'),
    ),
    SEEDED,
  );
});

const RISING = { costCurvature: 0.05 };
const MARKETS = [
  { lineLimit: 12, feedback: 0.1, holdOutputs: true, each: [RISING] },
  { each: [{ rule: 'best-reply', weight: 0.5 }, RISING] },
  { demandCurve: 'isoelastic', each: [{ rule: 'best-reply', ...RISING }, { speed: 0.02 }] },
];

test.each(MARKETS)('they do so on the market %j too', (fields) =>
  expectKernelsEqualEvaluator(market(fields), 'profit'),
);

test('a random formula means what it says, and its Jacobian agrees with finite differences', async () => {
  let compared = 0;
  for (const [first, second] of fc.sample(fc.tuple(formula, formula), SEEDED)) {
    const point = { a: 1.317, x: 0.413, y: 0.871 };
    const orbit = new Orbit(await loadGame(mapOf(first, second)));
    const jacobian = jacobianOver(orbit, 1);
    const sizes = [first, second].map(({ at }) => Math.abs(at(point)));
    expect(orbit.collapse === null, `${first.text}, ${second.text}`).toBe(sizes.every((size) => size < 1e15));
    if (!jacobian || Math.max(...sizes) > 1e3) continue;
    for (const [row, { text, at }] of [first, second].entries()) {
      expect(orbit.outputs[row], text).toBeCloseTo(at(point), 9);
      for (const [column, name] of ['x', 'y'].entries()) {
        const slope =
          (at({ ...point, [name]: point[name] + 1e-6 }) - at({ ...point, [name]: point[name] - 1e-6 })) /
          2e-6;
        if (Number.isNaN(slope)) continue;
        expect(Math.abs(jacobian.get(row, column) - slope), text).toBeLessThan(1e-4 * (1 + Math.abs(slope)));
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(300);
});

test.each(MARKETS)('the kernel that counts visits agrees with the recorded rounds of %j', async (fields) => {
  const input = market(fields);
  const along = gamesAlong(input, 'firms.1.speed', await loadGameMaker(input));
  const sweep = { positions: range(7), gameAt: (position) => along(0.0413 * position + 0.003) };
  const kinds = ['output', 'price', 'profit', 'flow', ...(input.demandCurve === 'linear' ? ['surplus'] : [])];
  for (const kind of kinds) {
    const y = { output: [0, 47], price: [20, 71], profit: [-50, 403], flow: [-3, 31], surplus: [0, 2003] }[
      kind
    ];
    const counting = {
      transient: 50,
      samples: 200,
      plotted: { kind, index: kind === 'output' ? 1 : 0 },
      y,
      rows: 37,
    };
    const recorded = Array.from(followSweep(sweep, counting), ({ game, record }) => {
      const [values, bins] = [new Float64Array(200), new Uint32Array(37)];
      if (record) writeQuantity(game, counting.plotted, record, values);
      addToBins(values, 1, y, bins);
      return record && bins;
    });
    expect(Array.from(countVisits(sweep, counting), (bins) => bins && bins.slice())).toEqual(recorded);
    expect(recorded.some(Boolean)).toBe(true);
  }
});

test('a drag compiles nothing: markets that differ in their numbers share a model', () => {
  const model = modelOf(market({ lineLimit: 30 }));
  expect(modelOf(market({ lineLimit: 7, speeds: [0.01, 0.2], costs: [3, 4], each: [RISING] }))).toBe(model);
  expect(modelOf(market())).not.toBe(model);
  const map = typed("a = 1\nx(0) = 1\nx' = a*x");
  expect(modelOf({ ...map, parameters: { a: 2 } })).toBe(modelOf(map));
});

test('the duopoly keeps the order of its arithmetic, so a chaotic orbit stays the same for ever', async () => {
  const orbit = new Orbit(await loadGame(market({ speeds: [0.03, 0.19], start: [66, 26] })));
  let [x, y] = [66, 26];
  for (let round = 0; round < 5000; round++)
    [x, y] = [
      x * (1 + 0.03 * 40 - 0.03 * 0.5 * x - 0.03 * 0.25 * y),
      y * (1 + 0.19 * 30 - 0.19 * 0.25 * x - 0.19 * 0.5 * y),
    ];
  orbit.advance(5000);
  expect(orbit.state()).toEqual([x, y]);
});
