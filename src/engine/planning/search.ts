import { range } from 'd3-array';
import { seededRandom } from '../numerics/random';
import type { Appraiser } from './appraiser';
import { evolve, type Genes, type SearchSettings, type SearchSpace } from './genetic-search';
import { descend } from './local-search';
import type { Appraisal, Expansion, SearchPoint, SearchUpdate, SearchStage } from './outcome';
import { allowsShifters, fittedPlan, NOTHING_BUILT, type Corridor, type Plan } from './problem';

/** The share of a stage's progress that its generations stand for. The rest is the local search. */
const EVOLVING_SHARE = 0.85;

export interface SearchStep {
  progress: number;
  partial?: SearchUpdate;
}

interface Encoding {
  most: number[];
  planOf(genes: Genes): Plan;
  genesOf(plan: Plan): Genes;
}

/** A gene for the circuits of each corridor that may have any, then one for each possible shifter. */
function encodingOf(corridors: Corridor[], stage: SearchStage): Encoding {
  const lines = range(corridors.length).filter((at) => corridors[at].maxCircuits > 0);
  const shifters = range(corridors.length).filter(
    (at) => stage === 'shifters' && corridors[at].shifterCost !== null,
  );
  return {
    most: [...lines.map((at) => corridors[at].maxCircuits), ...shifters.map(() => 1)],
    genesOf: (plan) => [
      ...lines.map((at) => plan.circuits[at]),
      ...shifters.map((at) => Number(plan.shifters[at])),
    ],
    planOf(genes) {
      const plan = fittedPlan(corridors, NOTHING_BUILT);
      lines.forEach((at, gene) => (plan.circuits[at] = genes[gene]));
      shifters.forEach((at, gene) => (plan.shifters[at] = genes[lines.length + gene] === 1));
      return plan;
    },
  };
}

interface StageRun {
  stage: SearchStage;
  start: Appraisal;
  history: SearchPoint[];
  /** Turns the stage's progress into the whole search's. */
  overall(share: number): number;
}

function* searchStage(
  appraiser: Appraiser,
  settings: SearchSettings & { seed: number },
  { stage, start, history, overall }: StageRun,
): Generator<SearchStep, Appraisal, void> {
  const { population, generations, seed } = settings;
  const { most, planOf, genesOf } = encodingOf(appraiser.problem.corridors, stage);
  const space: SearchSpace = {
    most,
    costOf: (genes, ceiling) => appraiser.yearlyCost(planOf(genes), ceiling),
  };
  let best = start;
  let generation = 0;
  const progress = (): number => overall(Math.min(1, generation / generations) * EVOLVING_SHARE);

  function record(genes: Genes, meanCost: number | null): SearchStep {
    const changed = genes.join() !== genesOf(best.plan).join();
    if (changed) best = appraiser.appraise(planOf(genes));
    const point = { stage, generation: ++generation, bestCost: best.yearlyCost, meanCost };
    history.push(point);
    const before = history.length === 1 ? start : null;
    return {
      progress: progress(),
      partial: { point, before, best: changed || generation === 1 ? best : null },
    };
  }

  const evolving = evolve(
    space,
    settings,
    genesOf(start.plan),
    seededRandom(seed, stage === 'lines' ? 0 : 1),
  );
  let step = evolving.next();
  for (; !step.done; step = evolving.next())
    yield step.value ? record(step.value.best.genes, step.value.meanCost) : { progress: progress() };

  const descending = descend(space, step.value[0], population * generations);
  let move = descending.next();
  for (; !move.done; move = descending.next()) yield { progress: progress() };
  yield record(move.value.genes, null);
  return best;
}

/** Searches with lines only, and then, starting from that plan, with phase shifters as well. */
export function* searchPlans(
  appraiser: Appraiser,
  settings: SearchSettings & { seed: number },
): Generator<SearchStep, Expansion, void> {
  const stages = allowsShifters(appraiser.problem) ? 2 : 1;
  const history: SearchPoint[] = [];
  const before = appraiser.appraise(NOTHING_BUILT);
  const linesOnly = yield* searchStage(appraiser, settings, {
    stage: 'lines',
    start: before,
    history,
    overall: (share) => share / stages,
  });
  const withShifters =
    stages === 2
      ? yield* searchStage(appraiser, settings, {
          stage: 'shifters',
          start: linesOnly,
          history,
          overall: (share) => (1 + share) / 2,
        })
      : null;
  return { before, linesOnly, withShifters, history, plansDispatched: appraiser.plansDispatched };
}
