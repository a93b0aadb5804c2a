import type { Highs } from 'highs';
import { WarmProgramme, type KeepOptions } from './warm-programme';
import type { Programme, Solution } from './programme';

export type { KeepOptions, WarmProgramme };

/** HiGHS for linear programmes and for deciding feasibility; our own interior point for quadratic ones. */
export interface Solver {
  /** See `Optimum` for the signs of the duals. */
  solve(programme: Programme, options?: KeepOptions): Solution;
  /** Copies the programme, for quick re-solves after changes to its costs and bounds. */
  warm(programme: Programme, options?: KeepOptions): WarmProgramme;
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
  const keep: Solver['keep'] = (programme, options) =>
    new WarmProgramme(highs, programme.toArrays(), options);
  return {
    keep,
    solve(programme, options) {
      const kept = keep(programme, options);
      try {
        return kept.solve();
      } finally {
        kept.dispose();
      }
    },
  };
}
