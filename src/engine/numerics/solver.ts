import type { Highs, InitOptions } from 'highs';
import { highsSource } from './highs-source';
import { searchIntegers, type Searched, type SearchOptions } from './integer-search';
import { HighsNeeded, WarmProgramme, type WarmOptions } from './warm-programme';
import type { Programme, Solution } from './programme';

export type { WarmOptions, WarmProgramme };

/** HiGHS for linear programmes and for deciding feasibility; our own interior point for quadratic ones. */
export interface Solver {
  /** See `Optimum` for the signs of the duals. */
  solve(programme: Programme, options?: WarmOptions): Solution;
  /** Copies the programme, for quick re-solves after changes to its costs and bounds. */
  warm(programme: Programme, options?: WarmOptions): WarmProgramme;
  /** Keeps the programme's `integers` whole. It gives no duals: fix them and solve again. */
  search(programme: Programme, options: SearchOptions): Searched;
}

/** After a first answer without it, HiGHS waits this long, so that it does not slow what the page is still loading. */
const FETCH_LATER_MS = 1500;

let loading: Promise<Solver> | null = null;
let loaded: Solver | null = null;

async function startHighs(): Promise<Highs> {
  const [{ default: load }, module] = await Promise.all([import('highs'), highsSource?.()]);
  if (!module) return load();
  // The package documents a `wasmModule` option but ignores it, so this goes through Emscripten's own hook.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: unknown) => void): unknown =>
      WebAssembly.instantiate(module, imports).then(done, reject);
    load({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}

/** Fetches HiGHS the first time, so that screens which need no solver never wait for it. */
export function loadSolver(): Promise<Solver> {
  loading ??= startHighs().then(
    (highs) => (loaded = solverOn(highs)),
    (error: unknown) => {
      loading = null;
      throw error;
    },
  );
  return loading;
}

/** Tries `work` before HiGHS has arrived, which a small grid without ties never needs. It may be called twice. */
export async function withSolver<Result>(work: (solver: Solver) => Result): Promise<Result> {
  if (highsSource && !loaded) {
    try {
      const result = work(solverOn(null));
      setTimeout(() => loadSolver().catch(() => null), FETCH_LATER_MS);
      return result;
    } catch (error) {
      if (!(error instanceof HighsNeeded)) throw error;
    }
  }
  return work(await loadSolver());
}

export function solverOn(highs: Highs | null): Solver {
  const warm: Solver['warm'] = (programme, options) =>
    new WarmProgramme(highs, programme.toArrays(), options);
  return {
    warm,
    search(programme, options) {
      if (!highs) throw new HighsNeeded();
      return searchIntegers(highs, programme, options);
    },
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
