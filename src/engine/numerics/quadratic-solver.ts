import { ActiveSet, type Vertex } from './active-set';
import { QuadraticKkt } from './quadratic-kkt';
import { Mehrotra } from './mehrotra';
import type { ProgrammeArrays, Solution } from './programme';
import { ScaledProgramme } from './scaled-programme';

const MAX_ITERATIONS = 120;
const WARM_ROUNDS = 8;
const POLISH_ROUNDS = 5;
/** The interior point hands over to the active set at each of these errors, until that succeeds. */
const HANDOVERS = [1e-5, 1e-8, 1e-11];
/** An interior point this good stands by itself. */
const ACCEPTABLE_ERROR = 1e-7;
/** Far stricter, because a programme that is only just infeasible has duals that mean nothing. */
const ACCEPTABLE_VIOLATION = 1e-11;
/** Without a tenth off its error in this many iterations, the search has stalled. */
const PATIENCE = 12;

/**
 * Solves a convex quadratic programme, again and again as its arrays change. An interior point finds which bounds bind
 * and an active-set step then makes the answer exact. Later solves try the first answer's bounds before anything else.
 */
export class QuadraticSolver {
  private readonly programme: ScaledProgramme;
  private readonly kkt: QuadraticKkt;
  private readonly activeSet: ActiveSet;
  /** Always the first solve's answer, so that no answer depends on which came before it. */
  private anchor: Vertex | null | undefined;

  constructor(arrays: ProgrammeArrays) {
    this.programme = new ScaledProgramme(arrays);
    this.kkt = new QuadraticKkt(this.programme);
    this.activeSet = new ActiveSet(this.programme, this.kkt);
  }

  solve(regularisation: number = 1e-8): Solution {
    this.programme.refresh();
    this.kkt.regularisation = regularisation;
    const warm = this.anchor && this.activeSet.solveFrom(this.anchor, WARM_ROUNDS);
    if (warm) return this.programme.toOptimum(warm.point, warm.sides);
    const found = this.searchInterior();
    if (this.anchor === undefined) this.anchor = 'vertex' in found ? found.vertex : null;
    if ('status' in found) return found;
    return this.programme.toOptimum(found.vertex.point, found.isExact ? found.vertex.sides : null);
  }

  private searchInterior():
    { vertex: Vertex; isExact: boolean } | { status: 'infeasible' | 'not-converged' } {
    const search = new Mehrotra(this.programme, this.kkt);
    if (!search.start()) return { status: 'not-converged' };
    const startGap = Math.max(search.gap, 1);
    let best = { error: Infinity, iteration: 0 };
    let acceptable: Vertex | null = null;
    let handovers = 0;
    for (let iteration = 0; iteration < MAX_ITERATIONS && search.advance(); iteration++) {
      const error = Math.max(search.gap, search.primalError, search.dualError);
      if (error < 0.9 * best.error) {
        best = { error, iteration };
        if (error < ACCEPTABLE_ERROR && search.primalError < ACCEPTABLE_VIOLATION)
          acceptable = { point: structuredClone(search.point), sides: search.likelySides() };
      }
      if (search.primalError > 1e-7 && search.provesInfeasible()) return { status: 'infeasible' };
      if (search.gap > 1e12 * startGap || iteration > best.iteration + PATIENCE) break;
      if (error > HANDOVERS[handovers]) continue;
      const exact = this.activeSet.solveFrom(
        { point: search.point, sides: search.likelySides() },
        POLISH_ROUNDS,
      );
      if (exact) return { vertex: exact, isExact: true };
      if (++handovers === HANDOVERS.length) break;
    }
    return acceptable ? { vertex: acceptable, isExact: false } : { status: 'not-converged' };
  }
}
