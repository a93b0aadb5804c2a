import { expect, test } from 'vitest';
import { dispatchDc } from '../../../src/engine/market/dc-dispatch';
import { loadSolver, solverOn } from '../../../src/engine/numerics/solver';
import { HighsNeeded } from '../../../src/engine/numerics/warm-programme';
import { builtInSystems } from '../../../src/examples/systems/systems';
import { edited, perturbed } from './networks';

function withoutHighs(network) {
  try {
    return dispatchDc(solverOn(null), network);
  } catch (error) {
    if (error instanceof HighsNeeded) return null;
    throw error;
  }
}

const threeBus = builtInSystems[0].network;

test('the opening grid is dispatched without HiGHS', () => {
  expect(withoutHighs(threeBus)?.status).toBe('optimal');
});

test('tied offers are left to the simplex method', () => {
  const tied = edited(threeBus, ({ generators, branches }) => {
    for (const generator of generators) generator.offer = generators[0].offer;
    for (const branch of branches) branch.limitMw = null;
  });
  expect(withoutHighs(tied)).toBeNull();
});

test('an answer given before HiGHS arrives is the one given after', async () => {
  const solver = await loadSolver();
  let compared = 0;
  for (const { network: system } of builtInSystems.slice(0, 5))
    for (let seed = 3; seed < 160; seed += 4) {
      const network = perturbed(system, seed);
      const [before, after] = [withoutHighs(network), dispatchDc(solver, network)];
      if (!before) continue;
      compared++;
      for (const key of ['generatorMw', 'flowMw', 'nodalPrice'])
        before[key].forEach((value, at) => expect(value).toBeCloseTo(after[key][at], 7));
    }
  expect(compared).toBeGreaterThan(80);
});
