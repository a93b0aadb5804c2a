import { useRef } from 'react';
import { chosenPlan, type Appraisal, type Expansion, type SearchPoint } from '../../engine/planning/outcome';
import type { SearchInput } from '../../studies/planning/inputs';
import { useStudy, type RunStatus } from '../shared/use-study';
import type { ShownPlan } from './plan-diagram';
import { problemOf, store } from './store';

export interface Search {
  run: RunStatus;
  /** What everything below belongs to. */
  input: SearchInput;
  history: SearchPoint[];
  before: ShownPlan | null;
  /** So far, while the search is under way. */
  best: ShownPlan | null;
  /** Stays until the next search has something to show. */
  result: Expansion | null;
}

/** The three views of the grid show this one search. It starts when the first of them is opened. */
export function useSearch(): Search {
  const state = store.use();
  const { population, generations, seed, showShifters } = state;
  const isWanted = useRef(false);
  isWanted.current ||= state.view !== 'mix';
  const run = useStudy(
    'expansion',
    isWanted.current ? { ...problemOf(state), population, generations, seed } : null,
  );
  const { streamed } = run;
  const latest = run.failure ? null : run.latest;
  const input = (streamed ?? latest)?.input ?? state;
  const shown = (appraisal?: Appraisal | null): ShownPlan | null =>
    appraisal ? { problem: input, appraisal } : null;
  if (streamed || !latest) {
    const partials = streamed?.partials ?? [];
    return {
      run,
      input,
      history: partials.map(({ point }) => point),
      before: shown(partials[0]?.before),
      best: shown(partials.findLast(({ best }) => best !== null)?.best),
      result: null,
    };
  }
  const { result } = latest;
  return {
    run,
    input,
    history: result.history,
    before: shown(result.before),
    best: shown(showShifters ? chosenPlan(result) : result.linesOnly),
    result,
  };
}
