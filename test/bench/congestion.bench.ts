import { openingScenario } from '../../src/examples/congestion.examples';
import { rts24 } from '../../src/examples/systems/rts24';
import { readCase } from '../../src/formats/matpower/read-case';
import { dispatchDc } from '../../src/engine/market/dc-dispatch';
import { loadSolver } from '../../src/engine/numerics/solver';
import { runHere } from '../../src/studies/run-here';
import { hasSharedData, sharedBytes } from '../support/shared-data';
import { medianMs, report } from './measure';

const timeOf = (study, input, options) => medianMs(() => runHere(study, input), options);
const overbidding = { ...openingScenario, overbid: { seller: 1, markup: 1.667 } };

report('Baseline: one rule on IEEE 14', await timeOf('redispatch', openingScenario), 'ms');
report('All nine rules on IEEE 14', await timeOf('redispatch-rules', openingScenario), 'ms', { atMost: 50 });
report(
  'All nine, with honest offers and with an overbid',
  await timeOf('redispatch-rules', overbidding),
  'ms',
  { atMost: 50 },
);
report('Cost sharing on IEEE 14', await timeOf('cost-sharing', openingScenario), 'ms');
report(
  'Proposing a market for IEEE RTS 24',
  await timeOf('market-proposal', { network: rts24.network }),
  'ms',
);

if (hasSharedData) {
  // MATPOWER's own case118 has no line limits, so nothing in it ever congests.
  const name = 'pglib_opf_case118_ieee.m';
  const { network } = readCase({ name, bytes: sharedBytes(`cases/${name}`) });
  const solver = await loadSolver();
  const freshMs = await medianMs(() => dispatchDc(solver, network));
  report('Baseline: 5,000 times one fresh dispatch of IEEE 118', (5000 * freshMs) / 1000, 's');
  const sampledMs = await timeOf(
    'zones',
    { network, samples: 5000, targetErrorPercent: 0 },
    { runs: 1, warmUps: 0 },
  );
  report('5,000 samples and the zones of IEEE 118 (PGLib), one thread', sampledMs / 1000, 's', {
    atMost: 10,
  });
}
