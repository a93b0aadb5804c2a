import { describe, expect, test } from 'vitest';
import { HighsModel } from '../../../src/engine/numerics/highs-model';
import { Programme } from '../../../src/engine/numerics/programme';
import { seededRandom } from '../../../src/engine/numerics/random';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { multiplyTransposed } from '../../../src/engine/numerics/sparse-matrix';

const solver = await loadSolver();
const near = (values) => values.map((value) => expect.closeTo(value, 7));

/** Two units serve 100 MW. The first is the cheaper, and a row holds it to 60 MW. */
function twoUnits(quadratic) {
  const programme = new Programme();
  const [cheap, dear] = [10, 30].map((cost) => programme.addVariable({ upper: 80, cost, quadratic }));
  programme.addRow(
    [
      [cheap, 1],
      [dear, 1],
    ],
    100,
  );
  programme.addRow([[cheap, 1]], -Infinity, 60);
  return programme;
}

/** Feasible by construction, with free and fixed variables, free rows, equations and ranges. */
function randomProgramme(seed, quadraticShare) {
  const random = seededRandom(seed);
  const programme = new Programme();
  const point = Array.from({ length: 3 + random.below(25) }, () => 50 * random.normal());
  for (const x of point) {
    const quadratic = random.uniform() < quadraticShare ? 10 ** -random.below(4) : 0;
    const reach = [0, 5, 100, quadratic ? Infinity : 1000][random.below(4)];
    programme.addVariable({ lower: x - reach, upper: x + reach, cost: random.below(40) - 10, quadratic });
  }
  for (let row = random.below(point.length); row >= 0; row--) {
    const terms = [0, 1, 2].map(() => [random.below(point.length), random.normal()]);
    const sum = terms.reduce((total, [variable, coefficient]) => total + coefficient * point[variable], 0);
    const [below, above] = [0, 1].map(() => [0, 0, 10, Infinity][random.below(4)]);
    programme.addRow(terms, sum - below, sum + above);
  }
  return programme;
}

/** The largest breach of the Karush-Kuhn-Tucker conditions, which prove an optimum of a convex programme. */
function optimalityError(programme, { values, rowValues, rowDuals, reducedCosts }) {
  const { cost, quadratic, lower, upper, rowLower, rowUpper, matrix } = programme.toArrays();
  const pull = multiplyTransposed(matrix, rowDuals);
  const breach = (value, least, most, dual) =>
    Math.max(least - value, value - most, Math.min(dual, value - least), Math.min(-dual, most - value));
  return Math.max(
    ...values.map((x, j) => Math.abs(cost[j] + 2 * quadratic[j] * x - pull[j] - reducedCosts[j])),
    ...values.map((x, j) => breach(x, lower[j], upper[j], reducedCosts[j])),
    ...rowValues.map((sum, row) => breach(sum, rowLower[row], rowUpper[row], rowDuals[row])),
  );
}

describe.each([
  ['linear', 0, [30, -20]],
  ['quadratic', 0.1, [38, -16]],
])('a %s programme', (_, quadratic, duals) => {
  test('has duals that are the rise of the objective with each bound', () => {
    const solution = solver.solve(twoUnits(quadratic));
    expect([...solution.values]).toEqual(near([60, 40]));
    expect([...solution.rowDuals]).toEqual(near(duals));
    expect(solution.objective).toBeCloseTo(1800 + 5200 * quadratic, 7);
  });

  test('is solved again after changes, also through infeasibility', () => {
    const warm = solver.warm(twoUnits(quadratic));
    warm.setRowBounds(0, 141);
    expect(warm.solve().status).toBe('infeasible');
    warm.setRowBounds(0, 100);
    warm.setCost(0, 90);
    warm.setBounds(1, 0, 70);
    expect([...warm.solve().values]).toEqual(near([30, 70]));
    warm.dispose();
  });

  test('is told apart when it is unbounded, or holds no number', () => {
    const programme = twoUnits(quadratic);
    programme.addVariable({ cost: -1 });
    expect(solver.solve(programme).status).toBe('unbounded');
    programme.addVariable({ upper: NaN });
    expect(() => solver.solve(programme)).toThrow('not a number');
  });

  test('gives the same bits whatever was solved before, when it is repeatable', () => {
    const answers = [[], [20, 139, 500]].map((earlierLoads) => {
      const warm = solver.warm(twoUnits(quadratic), { repeatable: true });
      const solutions = [...earlierLoads, 60].map((load) => (warm.setRowBounds(0, load), warm.solve()));
      warm.dispose();
      return solutions.at(-1);
    });
    expect(answers[1]).toEqual(answers[0]);
  });
});

test.each([
  ['simplex', 0, false],
  ['interior point on linear costs', 0, true],
  ['interior point on mixed costs', 0.5, false],
])('the %s meets the conditions of optimality on random programmes', (_, quadraticShare, preferInterior) => {
  for (let seed = 0; seed < 150; seed++) {
    const programme = randomProgramme(seed, quadraticShare);
    const solution = solver.solve(programme, { preferInterior });
    expect(solution.status, `seed ${seed}`).toBe('optimal');
    expect(optimalityError(programme, solution), `seed ${seed}`).toBeLessThan(1e-4);
  }
});

test("the last resort, HiGHS's own quadratic method, gives duals in the programme's units", async () => {
  const model = new HighsModel(await (await import('highs')).default(), twoUnits(0.1).toArrays());
  expect([...model.solveQuadratic().rowDuals]).toEqual(near([38, -16]));
  model.dispose();
});
