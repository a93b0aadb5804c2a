import { sum } from 'd3-array';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdableMw, PRODUCTS, requiredMw, tradedProducts } from '../../../src/engine/market/reserves/market';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { sixUnitDay } from '../../../src/examples/reserves.examples';
import { reservesInput } from '../../../src/studies/reserves/inputs';
import { resultSentence } from '../../../src/studies/reserves/sentences';
import { runHere } from '../../../src/studies/run-here';
import { plainProgramme } from './plain-programme';

const solver = await loadSolver();
const marketWith = (fields) => reservesInput.parse({ ...sixUnitDay, ...fields });

function plainCost(market, extra) {
  const solution = solver.solve(plainProgramme(market, extra));
  return solution.status === 'optimal' ? solution.objective : null;
}

function expectMarginalCost(market, day, product, hour) {
  const mw = 0.002;
  const raised = plainCost(market, { product, hour, mw });
  expect(day.prices[product][hour - 1], `${product} in hour ${hour}`).toEqual(
    raised && expect.closeTo((raised - day.cost) / mw, 3),
  );
}

test('at the very end of a block, the price is that of the next block', async () => {
  // 805 MW is every unit's minimum, and 845 MW uses up G5's block at 11 $/MWh.
  const day = await runHere(
    'reserves',
    marketWith({ loadMw: sixUnitDay.loadMw.with(0, 805).with(1, 845), reserveShare: 0, regulationShare: 0 }),
  );
  expect(day.prices.energy.slice(0, 2)).toEqual([expect.closeTo(11), expect.closeTo(12)]);
  expect([day.prices.reserve[0], day.prices.regulation[0]]).toEqual([
    expect.closeTo(1.12),
    expect.closeTo(0.75),
  ]);
});

test('a product that is sold out has no price, and says so', async () => {
  const market = marketWith({ loadMw: sixUnitDay.loadMw.with(11, 1000), reserveShare: 0.155, hour: 12 });
  const day = await runHere('reserves', market);
  expect(day.prices.reserve.map((price) => price === null)).toEqual(market.loadMw.map((mw) => mw === 1000));
  expect(resultSentence(day, market)).toBe('No more reserve in hour 12 can be had at any price.');
});

test('with ramps, every energy price is the cost of a little more in that hour alone', async () => {
  const market = marketWith({ rampUp: 0.1, rampDown: 0.15, knee: 0.7 });
  const day = await runHere('reserves', market);
  for (let hour = 1; hour <= 24; hour++) expectMarginalCost(market, day, 'energy', hour);
});

// Round numbers land on the ends of blocks and ramps, which is where duals are not unique.
const tens = (min, max) => fc.integer({ min, max }).map((count) => 10 * count);
const offer = fc.record({ mw: tens(1, 4), price: fc.integer({ min: 0, max: 6 }) });
const unit = fc.record({
  minMw: tens(0, 2),
  blocks: fc.tuple(fc.integer({ min: 5, max: 30 }), fc.nat(9)).map(([price, rise]) => [
    { mw: 50, price },
    { mw: 50, price: price + rise },
  ]),
  reserve: offer,
  regulation: offer,
});
const markets = fc.record({
  units: fc.array(unit, { minLength: 3, maxLength: 3 }),
  loadMw: fc.array(tens(14, 20), { minLength: 24, maxLength: 24 }),
  regulationMarket: fc.boolean(),
  rampUp: fc.constantFrom(null, 0.2, 0.3),
  rampDown: fc.constantFrom(null, 0.2, 0.3),
  knee: fc.constantFrom(null, 0, 0.5, 0.8, 1),
  hour: fc.integer({ min: 1, max: 24 }),
  product: fc.constantFrom('energy', 'reserve'),
});

test('random markets agree with the plain programme on feasibility, cost, prices and one more MW', async () => {
  let cleared = 0;
  const agrees = fc.asyncProperty(markets, async (fields) => {
    const market = marketWith(fields);
    const { hour, product, units } = market;
    const day = await runHere('reserves', market);
    const cost = plainCost(market);
    expect(resultSentence(day, market)).not.toMatch(/NaN|undefined|–/);
    if (cost === null) return void expect(day.shortages.length).toBeGreaterThan(0);
    cleared++;
    expect(day.cost).toBeCloseTo(cost, 5);
    for (const traded of tradedProducts(market)) expectMarginalCost(market, day, traded, hour);

    const raised = plainCost(market, { product, hour, mw: 1 });
    expect(day.explanation.cost).toEqual(raised && expect.closeTo(raised - cost, 5));
    expect(sum(day.explanation.moves, (move) => move.cost)).toBeCloseTo(day.explanation.cost ?? 0, 4);

    const [energy, reserve, regulation] = PRODUCTS.map((one) =>
      day.scheduleMw[one].map((hourly) => hourly[hour - 1]),
    );
    expect([energy, reserve, regulation].map((mw) => sum(mw))).toEqual(
      PRODUCTS.map((one) => expect.closeTo(requiredMw(market, one)[hour - 1], 5)),
    );
    units.forEach((one, at) =>
      expect(reserve[at] + regulation[at]).toBeLessThan(holdableMw(one, energy[at], market) + 1e-5),
    );
  });
  await fc.assert(agrees, { seed: 7, numRuns: 40 });
  expect(cleared).toBeGreaterThan(20);
});
