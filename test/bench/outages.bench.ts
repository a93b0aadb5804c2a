import { TransferFactors } from '../../src/engine/grid/transfer-factors';
import { runHere } from '../../src/studies/run-here';
import { syntheticNetwork } from '../unit/dispatch/networks';
import { medianMs, report } from './measure';

for (const size of [300, 3000]) {
  const network = syntheticNetwork(size, 0);
  const runs = size > 1000 ? { runs: 3, warmUps: 1 } : { runs: 15, warmUps: 10 };
  const count = network.branches.length;
  const ours = await medianMs(() => runHere('outages', { network }), runs);
  report(`Dispatch ${size} buses and rank ${count} outages`, ours, 'ms');
  report('  of which the dispatch', await medianMs(() => runHere('opf', { network }), runs), 'ms');
  const injectionMw = network.buses.map(({ loadMw }) => -loadMw);
  const afresh = await medianMs(() => new TransferFactors(network).flowsMw(injectionMw));
  report('  baseline: that many times one DC power flow', count * afresh, 'ms');
}
