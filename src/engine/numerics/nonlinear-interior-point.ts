import { Barrier } from './nonlinear-barrier';
import type { NonlinearIterate, NonlinearProgramme } from './nonlinear-programme';
import { maxNorm } from './sparse-matrix';

export interface NonlinearOptions {
  /** The first weight of the barrier. */
  mu: number;
  /** How far inside its bounds the start is moved, as a share of their gap up to 1. */
  margin: number;
  maxIterations: number;
}

const LAST_MU = 1e-9;
const TOLERANCE = 1e-8;
/** Good enough where rounding stops further progress. */
const LOOSE_TOLERANCE = 1e-6;
const MAX_POLISHING_STEPS = 12;
const MAX_HALVINGS = 8;
/** So many very short steps in a row mean that the constraints are in conflict here. */
const MAX_SHORT_STEPS = 12;
const SHORT_STEP = 2e-3;
/** Multipliers grow without end where there is no feasible point. */
const LARGEST_MULTIPLIER = 1e8;

/** Pairs of infeasibility and merit that a new point must beat in one or the other. */
type Filter = [infeasibility: number, merit: number][];

/** Returns the share of the step taken, or 0 if no share was good enough and the shortest was taken. */
function searchLine(barrier: Barrier, slope: number, filter: Filter): number {
  const [infeasibility, merit] = [barrier.infeasibility, barrier.merit()];
  const rounding = 1e-12 * Math.max(1, Math.abs(merit));
  const present: Filter[number] = [(1 - 1e-5) * infeasibility, merit - 1e-8 * infeasibility + rounding];
  let share = barrier.longestShare();
  for (let halvings = 0; halvings <= MAX_HALVINGS; halvings++, share /= 2) {
    barrier.tryShare(share);
    const trialMerit = barrier.merit();
    const beats = ([most, highest]: Filter[number]): boolean =>
      barrier.infeasibility < most || trialMerit < highest;
    const descends = infeasibility < 1e-4 && slope < 0 && share * (-slope) ** 2.3 > infeasibility ** 1.1;
    const improves = descends ? trialMerit <= merit + 1e-8 * share * slope + rounding : beats(present);
    if (!improves || !filter.every(beats)) continue;
    if (!descends) filter.push(present);
    barrier.accept(share);
    return share;
  }
  barrier.accept(2 * share);
  return 0;
}

/**
 * A primal-dual interior point method with a filter line search, after Wächter and Biegler (2006), without
 * their restoration phase. Yields each iterate, whose arrays are reused. Returns a local optimum, which is
 * the last point evaluated, or null.
 */
export function* minimise(
  programme: NonlinearProgramme,
  start: Float64Array,
  { mu, margin, maxIterations }: NonlinearOptions,
): Generator<NonlinearIterate, NonlinearIterate | null, void> {
  const barrier = new Barrier(programme, start, mu, margin);
  const { point, multipliers } = barrier;
  const ceiling: Filter[number] = [10 * Math.max(10, barrier.infeasibility), -Infinity];
  let filter = [ceiling];
  let [shortSteps, polishingSteps, leastShift] = [0, 0, 0];
  let best: { iterate: NonlinearIterate | null; remaining: number } = {
    iterate: null,
    remaining: LOOSE_TOLERANCE,
  };
  for (let count = 0; count < maxIterations && shortSteps < MAX_SHORT_STEPS; count++) {
    const scale = Math.max(1, maxNorm(multipliers));
    const violation = maxNorm(barrier.residuals);
    const error = Math.max(violation, barrier.differentiate() / scale / 10);
    const iterate = { x: point, multipliers, objective: barrier.objective, violation };
    if (!Number.isFinite(error + barrier.objective) || scale > LARGEST_MULTIPLIER) break;
    const gap = barrier.complementarity(0);
    if (error < TOLERANCE && gap < 10 * LAST_MU) return iterate;
    if (Math.max(error, gap) < best.remaining)
      best = { iterate: structuredClone(iterate), remaining: Math.max(error, gap) };
    if (best.iterate && ++polishingSteps > MAX_POLISHING_STEPS) break;
    yield iterate;

    const isCentred = (): boolean =>
      error < Math.max(10 * barrier.mu, TOLERANCE) && barrier.complementarity(barrier.mu) < 10 * barrier.mu;
    while (barrier.mu > LAST_MU && isCentred()) {
      barrier.mu = Math.max(LAST_MU, Math.min(0.2 * barrier.mu, barrier.mu ** 1.5));
      filter = [ceiling];
    }
    const slope = barrier.findStep(leastShift);
    if (slope === null) break;
    const share = searchLine(barrier, slope, filter);
    if (share === 0) filter = [ceiling];
    leastShift = share === 0 ? Math.max(1e-4, 10 * barrier.kkt.shift) : 0;
    shortSteps = share < SHORT_STEP ? shortSteps + 1 : 0;
  }
  if (best.iterate) programme.evaluate(best.iterate.x, barrier.residuals);
  return best.iterate;
}
