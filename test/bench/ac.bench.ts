import { LuDecomposition, Matrix } from 'ml-matrix';
import { solvePowerFlow } from '../../src/engine/grid/ac/power-flow';
import { polynomialCurve } from '../../src/engine/grid/elements';
import { dispatchAc } from '../../src/engine/market/ac/ac-dispatch';
import { dispatchLinearised, WarmLinearised } from '../../src/engine/market/ac/linearised-dispatch';
import { finish } from '../../src/engine/numerics/finish';
import { wscc9 } from '../../src/examples/systems/small-systems';
import { readCase } from '../../src/formats/matpower/read-case';
import { hasSharedData, sharedBytes } from '../support/shared-data';
import { medianMs, report } from './measure';

function solved(steps) {
  const result = finish(steps);
  if (result.reason) throw new Error(JSON.stringify(result.reason));
  return result;
}

function usedMegabytes() {
  // Buffers are released by the collection after the one that finds them dead.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** What one solve holds once it is under way, averaged over several that are paused together. */
function heldMegabytes(solve, network, count = 8) {
  const before = usedMegabytes();
  const paused = Array.from({ length: count }, () => solve(network));
  for (const steps of paused) steps.next();
  const held = usedMegabytes() - before;
  for (const steps of paused) steps.return();
  return held / count;
}

/** The dense factorisation that each Newton step would need without sparse matrices. */
function denseStepMs({ buses }) {
  const size = 2 * buses.length;
  const matrix = Matrix.eye(size, size, size).add(1);
  return medianMs(() => new LuDecomposition(matrix), { runs: 3, warmUps: 1 });
}

async function benchCases() {
  const files = ['case118', 'case300', 'case1354pegase'].map((name) => ({
    name,
    bytes: sharedBytes(`cases/${name}.m`),
  }));
  const [small, middle, large] = files.map((file) => readCase(file).network);
  const time = (solve, network) =>
    medianMs(() => solved(solve(network)), network === large ? { runs: 3, warmUps: 1 } : { warmUps: 10 });
  const power = (from, to) => Math.log(to / from) / Math.log(large.buses.length / small.buses.length);

  report('baseline: one dense LU the size of the case118 Jacobian', await denseStepMs(small), 'ms');
  report('baseline: one dense LU the size of the case300 Jacobian', await denseStepMs(middle), 'ms');
  for (const [label, solve, atMost] of [
    ['power flow', solvePowerFlow, 5],
    ['AC dispatch', dispatchAc, 55],
    ['linearised dispatch', dispatchLinearised],
  ]) {
    const [smallMs, largeMs] = [await time(solve, small), await time(solve, large)];
    report(`${label}, case118`, smallMs, 'ms', { atMost });
    report(`${label}, case300`, await time(solve, middle), 'ms', solve === dispatchAc ? { atMost: 110 } : {});
    report(`${label}, case1354pegase`, largeMs, 'ms');
    report(`${label}, 118 to 1,354 buses: exponent of time`, power(smallMs, largeMs), '', { atMost: 1.5 });
    const memory = power(heldMegabytes(solve, small, 40), heldMegabytes(solve, large));
    report(`${label}, 118 to 1,354 buses: exponent of memory`, memory, '', { atMost: 1.5 });
  }
  report('reading case1354pegase.m', await medianMs(() => readCase(files[2])), 'ms');
}

async function benchRepricing() {
  const warm = new WarmLinearised(wscc9.network);
  const clearMany = () => {
    for (let round = 0; round < 6000; round++) {
      for (const unit of [0, 1, 2])
        warm.setOffer(unit, polynomialCurve(15 + 5 * Math.sin(round * (unit + 1))));
      solved(warm.steps());
    }
  };
  report(
    'linearised dispatch, nine buses, 6,000 sets of offers',
    await medianMs(clearMany, { runs: 1, warmUps: 0 }),
    'ms',
    { atMost: 5000 },
  );
}

if (hasSharedData) await benchCases();
await benchRepricing();
