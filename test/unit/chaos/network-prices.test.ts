import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { firstGameOn } from '../../../src/engine/dynamics/first-game';
import { loadGame } from '../../../src/engine/dynamics/game';
import { rowValues } from '../../../src/engine/dynamics/market';
import { newDemand, newGenerator, polynomialCurve } from '../../../src/engine/grid/elements';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { rts24 } from '../../../src/examples/systems/rts24';
import { marketSchema } from '../../../src/studies/chaos/inputs';
import { runHere } from '../../../src/studies/run-here';
import { near } from './markets';

/** The Network screen's dispatch, with each firm held at its output. */
function dispatchAt({ network, firms, demands }, outputs) {
  const generators = firms.map(({ bus }, at) =>
    newGenerator(bus, polynomialCurve(0), { minMw: outputs[at], maxMw: outputs[at] }),
  );
  const bids = demands.map(({ bus, intercept, slope }) =>
    newDemand(bus, polynomialCurve(intercept, -slope / 2), { maxMw: 1e5 }),
  );
  return runHere('opf', { network: { ...network, generators, demands: bids } });
}

test('after a leap in outputs too far to follow border by border, prices are still the dispatch’s', async () => {
  const market = marketSchema.parse(firstGameOn(rts24.network));
  market.demands.forEach((demand, at) => (demand.intercept += 7 * (at % 9)));
  const { pricing } = await loadGame(market);
  const solve = vi.spyOn(await loadSolver(), 'solve');
  const output = fc.integer({ min: 1, max: 2600 }).map((mw) => mw + 0.137);
  const seen = { bySolver: 0, carried: 0, refused: 0 };
  for (const outputs of fc.sample(fc.array(output, { minLength: 4, maxLength: 4 }), {
    seed: 3,
    numRuns: 60,
  })) {
    solve.mockClear();
    const regime = pricing.regimeAt(outputs);
    if (regime && solve.mock.calls.length > 0) seen.bySolver++;
    const { status, dispatch } = await dispatchAt(market, outputs);
    expect(status).toBe(regime ? 'optimal' : 'infeasible');
    seen[regime ? 'carried' : 'refused']++;
    // Limits that depend on each other are given a little play, which moves prices slightly.
    if (regime)
      expect(
        near(rowValues(regime.prices, outputs), dispatch.nodalPrice, regime.softened ? 5e-4 : 1e-8),
        String(outputs),
      ).toBe(true);
  }
  solve.mockRestore();
  expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(2);
});
