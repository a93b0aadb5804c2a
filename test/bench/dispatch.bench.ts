import { getHeapStatistics } from 'node:v8';
import { dispatchDc } from '../../src/engine/market/dc-dispatch';
import { DcMarket } from '../../src/engine/market/dc-market';
import { WarmDispatch } from '../../src/engine/market/warm-dispatch';
import { loadSolver } from '../../src/engine/numerics/solver';
import { runHere } from '../../src/studies/run-here';
import { hasSharedData } from '../support/shared-data';
import { sharedNetwork, syntheticNetwork } from '../unit/dispatch/networks';
import { medianMs, report } from './measure';

const solver = await loadSolver();
const WARM = { runs: 21, warmUps: 30 };

function bySimplex(network) {
  const market = new DcMarket(network);
  return market.read(solver.solve(market.programme));
}

/** Heap and typed arrays that a solved dispatch holds on to. These two cases never enter the WebAssembly heap. */
function heldKilobytes(network) {
  const inUse = () => {
    gc();
    gc();
    return getHeapStatistics().used_heap_size + process.memoryUsage().arrayBuffers;
  };
  const before = inUse();
  const warm = Array.from({ length: 20 }, () => new WarmDispatch(solver, network));
  const bytes = inUse() - before;
  warm.forEach((each) => each.dispose());
  return bytes / warm.length / 1000;
}

if (hasSharedData) {
  const [small, linear, large] = ['case118', 'pglib_opf_case118_ieee', 'case1354pegase'].map((name) =>
    sharedNetwork(`cases/${name}.m`),
  );
  const smallMs = await medianMs(() => dispatchDc(solver, small), WARM);
  const largeMs = await medianMs(() => dispatchDc(solver, large), { warmUps: 5 });
  const power = (ratio) => Math.log(ratio) / Math.log(large.buses.length / small.buses.length);
  report('DC dispatch of case118', smallMs, 'ms', { atMost: 10 });
  report(
    '  the whole study, with checks, explanations and settlement',
    await medianMs(() => runHere('opf', { network: small }), WARM),
    'ms',
    { atMost: 10 },
  );
  report(
    '  baseline: linear offers at 118 buses, by HiGHS alone',
    await medianMs(() => bySimplex(linear), WARM),
    'ms',
  );
  report('DC dispatch of case1354pegase', largeMs, 'ms');
  report('  baseline: by HiGHS alone', await medianMs(() => bySimplex(large)), 'ms');
  report('Time from 118 to 1,354 buses grows as size to the power', power(largeMs / smallMs), '', {
    atMost: 1.5,
  });
  const [smallKb, largeKb] = [small, large].map(heldKilobytes);
  report('Memory held by a dispatch of case118', smallKb, 'kB');
  report('Memory from 118 to 1,354 buses grows as size to the power', power(largeKb / smallKb), '', {
    atMost: 1.5,
  });
}

for (const [offers, quadratic] of [
  ['quadratic', 0.02],
  ['linear', 0],
]) {
  const network = syntheticNetwork(10_000, quadratic);
  const ms = await medianMs(() => dispatchDc(solver, network), { runs: 3, warmUps: 0 });
  report(`DC dispatch of 10,000 synthetic buses with ${offers} offers`, ms, 'ms');
}
