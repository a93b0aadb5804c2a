import { loadSolver } from '../../src/engine/numerics/solver';
import { sixUnitDay } from '../../src/examples/reserves.examples';
import { reservesInput } from '../../src/studies/reserves/inputs';
import { runHere } from '../../src/studies/run-here';
import { plainProgramme } from '../unit/reserves/plain-programme';
import { medianMs, report } from './measure';

const RUNS = { runs: 25, warmUps: 15 };
const solver = await loadSolver();

for (const [name, limits] of Object.entries({
  'neither limit': {},
  'ramps and knee': { rampUp: 0.1, rampDown: 0.15, knee: 0.7 },
})) {
  const market = reservesInput.parse({ ...sixUnitDay, ...limits, hour: 12 });
  const ours = await medianMs(() => runHere('reserves', market), RUNS);
  report(`Re-solve, 72 prices and one explained: ${name}`, ours, 'ms', { atMost: 20 });
  const plain = await medianMs(() => solver.solve(plainProgramme(market)), RUNS);
  report('  baseline: one solve of the programme written out row by row', plain, 'ms');
}
