import { chosenPlan, type Expansion, type SearchPoint } from '../../engine/planning/outcome';
import type { SearchInput } from '../../studies/planning/inputs';
import { useStudy, type StudyRun } from '../shared/use-study';
import type { ShownPlan } from './plan-diagram';
import { problemOf, type PlanningState } from './store';

export interface Search {
  run: StudyRun<'expansion'>;
  /** What the history and the best plan belong to. */
  input: SearchInput;
  history: SearchPoint[];
  /** So far, while the search is under way. */
  best: ShownPlan | null;
  /** The result for the settings that are on the screen now. */
  finished: Expansion | null;
}

export function useSearch(state: PlanningState): Search {
  const { population, generations, seed, showShifters } = state;
  const run = useStudy('expansion', { ...problemOf(state), population, generations, seed });
  const { streamed, latest } = run;
  if (streamed) {
    const { input, partials } = streamed;
    const appraisal = partials.findLast(({ best }) => best !== null)?.best;
    return {
      run,
      input,
      history: partials.map(({ point }) => point),
      best: appraisal ? { problem: input, appraisal } : null,
      finished: null,
    };
  }
  if (!latest || run.failure) return { run, input: state, history: [], best: null, finished: null };
  const { input, result } = latest;
  const appraisal = showShifters ? chosenPlan(result) : result.linesOnly;
  return {
    run,
    input,
    history: result.history,
    best: { problem: input, appraisal },
    finished: run.running || run.stopped ? null : result,
  };
}
