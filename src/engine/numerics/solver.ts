import type { Highs } from 'highs';
import { WarmProgramme, type WarmOptions } from './warm-programme';
import type { Programme, Solution } from './programme';

export type { WarmOptions, WarmProgramme };

/** HiGHS for linear programmes and for deciding feasibility; our own interior point for quadratic ones. */
export interface Solver {
  /** See `Optimum` for the signs of the duals. */
  solve(programme: Programme, options?: WarmOptions): Solution;
  /** Copies the programme, for quick re-solves after changes to its costs and bounds. */
  warm(programme: Programme, options?: WarmOptions): WarmProgramme;
}

let loading: Promise<Solver> | null = null;

/** Fetches HiGHS the first time, so that screens which need no solver never wait for it. */
export function loadSolver(): Promise<Solver> {
  loading ??= import('highs')
    .then(async ({ default: loadHighs }) => solverOn(await loadHighs()))
    .catch((error: unknown) => {
      loading = null;
      throw error;
    });
  return loading;
}

function solverOn(highs: Highs): Solver {
  const warm: Solver['warm'] = (programme, options) =>
    new WarmProgramme(highs, programme.toArrays(), options);
  return {
    warm,
    solve(programme, options) {
      const once = warm(programme, options);
      try {
        return once.solve();
      } finally {
        once.dispose();
      }
    },
  };
}
