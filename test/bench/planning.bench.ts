import { loadSolver } from '../../src/engine/numerics/solver';
import { Appraiser } from '../../src/engine/planning/appraiser';
import { garver, garverFixed, rts24Expansion } from '../../src/examples/planning.examples';
import { expansionInput } from '../../src/studies/planning/inputs';
import { runHere } from '../../src/studies/run-here';
import { medianMs, report } from './measure';

const solver = await loadSolver();

for (const [name, example, atMost, stages, runs] of [
  ['garver', garver, 2, 1, 5],
  ['garver-fixed', garverFixed, 2, 1, 5],
  ['rts24-expansion', rts24Expansion, 20, 2, 1],
]) {
  const input = expansionInput.parse(example);
  let result;
  const searchMs = await medianMs(async () => (result = await runHere('expansion', input)), {
    runs,
    warmUps: 0,
  });
  report(`Search: ${name}`, searchMs / 1000, 's', { atMost });

  const { plan } = result.linesOnly;
  const fresh = Array.from({ length: 30 }, () => new Appraiser(solver, input));
  const planMs = await medianMs(() => [...fresh.pop().yearlyCost(plan, Infinity)], { runs: 25, warmUps: 5 });
  report(
    '  baseline, estimated: every child dispatched in full',
    (planMs * stages * input.population * input.generations) / 1000,
    's',
  );
}
