import { seededRandom } from '../../src/engine/numerics/random';
import { loadSolver } from '../../src/engine/numerics/solver';
import { Appraiser } from '../../src/engine/planning/appraiser';
import { garver, garverFixed, rts24Expansion } from '../../src/examples/planning.examples';
import { expansionInput } from '../../src/studies/planning/inputs';
import { runHere } from '../../src/studies/run-here';
import { medianMs, report } from './measure';

const solver = await loadSolver();

function scoreRandomPlans(input, count) {
  const appraiser = new Appraiser(solver, input);
  const random = seededRandom(1);
  const shifters = input.corridors.map(() => false);
  for (let done = 0; done < count; done++) {
    const circuits = input.corridors.map(({ maxCircuits }) =>
      random.below(3) === 0 ? 1 + random.below(maxCircuits) : 0,
    );
    Array.from(appraiser.yearlyCost({ circuits, shifters }, Infinity));
  }
}

for (const [name, example, atMost, stages, runs] of [
  ['garver', garver, 2, 1, 3],
  ['garver-fixed', garverFixed, 2, 1, 3],
  ['rts24-expansion', rts24Expansion, 20, 2, 1],
]) {
  const input = expansionInput.parse(example);
  const seconds = async (work) => (await medianMs(work, { runs, warmUps: 0 })) / 1000;
  report(`Search: ${name}`, await seconds(() => runHere('expansion', input)), 's', { atMost });
  const children = stages * input.population * input.generations;
  report(
    `  baseline: ${children} random plans, each dispatched in full`,
    await seconds(() => scoreRandomPlans(input, children)),
    's',
  );
}
