import { LuDecomposition, Matrix } from 'ml-matrix';
import { nashPoint } from './equilibrium';
import type { Game, GameAt } from './market';
import { Orbit } from './orbit';
import { eigenvaluesOf, jacobianOver, modulus, nashRadius, type Eigenvalue } from './stability';

/** The value of the swept parameter at which a cycle of `period` rounds is born from one of half that. */
export interface Doubling {
  period: number;
  at: number;
}

/** A point of a cycle, and the cycle's largest multiplier. */
interface Cycle {
  value: number;
  state: number[];
  multiplier: Eigenvalue;
}

const LAST_DOUBLING = 32;
const SCAN_POINTS = 48;
const MOST_TRIES = 200;
/** Of a flip's position, relative to the first step towards it. */
const PRECISION = 1e-7;
const NEWTON_STEPS = 12;
const SETTLING_CYCLES = 300;
/** Each doubling takes about a fifth of the room of the last; these steps cross that room in five or so. */
const STEPS_PER_GAP = 24;

/** A map's fixed point can lie at zero, where nothing is close in proportion. */
const LEAST_SIZE = 1e-6;

const distance = (one: number[], other: number[]): number =>
  Math.hypot(...one.map((entry, at) => entry - other[at])) / Math.max(Math.hypot(...one), LEAST_SIZE);

/** Solves Fᵖ(x) = x by Newton's method, which finds unstable cycles as well as stable ones. */
function cycleNear(game: Game, value: number, guess: number[], period: number): Cycle | null {
  const isMarket = game.market.equations === null;
  let state = guess;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const orbit = new Orbit(game, state);
    const jacobian = jacobianOver(orbit, period);
    if (!jacobian) return null;
    const image = orbit.state();
    if (distance(state, image) < 1e-12) {
      const [multiplier] = eigenvaluesOf(
        jacobian,
        Array.from(orbit.outputs, (output) => !isMarket || output > 1e-9),
      );
      return multiplier ? { value, state, multiplier } : null;
    }
    const factors = new LuDecomposition(jacobian.sub(Matrix.eye(state.length)));
    if (factors.isSingular()) return null;
    const change = factors.solve(Matrix.columnVector(state.map((entry, at) => entry - image[at])));
    state = state.map((entry, at) => Math.max(isMarket ? 0 : -Infinity, entry + change.get(at, 0)));
  }
  return null;
}

const attracts = (cycle: Cycle | null): cycle is Cycle => cycle !== null && modulus(cycle.multiplier) < 1;

/** Follows a stable cycle in steps until it is lost. Null unless it is lost by a multiplier passing −1. */
function flipOf(gameAt: GameAt, first: Cycle, period: number, step: number, end: number): Cycle | null {
  let stable = first;
  let stride = step;
  for (let tries = 0; tries < MOST_TRIES && Math.abs(stride) > PRECISION * Math.abs(step); tries++) {
    const value = step > 0 ? Math.min(end, stable.value + stride) : Math.max(end, stable.value + stride);
    const next = cycleNear(gameAt(value), value, stable.state, period);
    if (!attracts(next)) stride /= 2;
    else if (value === end) return null;
    else stable = next;
  }
  return Math.abs(stable.multiplier.real + 1) < 1e-4 ? stable : null;
}

/** The stable cycle of `period` rounds into which the market falls just past a flip. */
function doubledCycle(game: Game, value: number, flip: Cycle, period: number): Cycle | null {
  const orbit = new Orbit(
    game,
    flip.state.map((entry) =>
      Math.abs(entry) < LEAST_SIZE && game.market.equations !== null ? 1e-4 : 0.9999 * entry,
    ),
  );
  const cycle = orbit.advance(SETTLING_CYCLES * period)
    ? cycleNear(game, value, orbit.state(), period)
    : null;
  return attracts(cycle) ? cycle : null;
}

/** Where a market would rest: its Nash point. For a map, the fixed point next to where its orbit goes. */
function restingCycle(game: Game, value: number): Cycle | null {
  const orbit = new Orbit(game, nashPoint(game)?.outputs);
  return game.market.equations === null || orbit.advance(SETTLING_CYCLES)
    ? cycleNear(game, value, orbit.state(), 1)
    : null;
}

function restingRadius(game: Game, value: number): number {
  if (game.market.equations === null) return nashRadius(game);
  const cycle = restingCycle(game, value);
  return cycle ? modulus(cycle.multiplier) : Infinity;
}

/** A stable resting point beside an unstable one, and the step that leads from the first to the second. */
function lastStableRest(gameAt: GameAt, from: number, to: number): { cycle: Cycle; step: number } | null {
  const spacing = (to - from) / SCAN_POINTS;
  const values = Array.from({ length: SCAN_POINTS }, (_, at) => from + (at + 0.5) * spacing);
  const radii = values.map((value) => restingRadius(gameAt(value), value));
  for (const direction of [1, -1]) {
    const value = values.find((_, at) => radii[at] < 1 && radii[at + direction] >= 1);
    if (value === undefined) continue;
    const cycle = restingCycle(gameAt(value), value);
    if (attracts(cycle)) return { cycle, step: direction * spacing };
  }
  return null;
}

/** The cascade that begins where the Nash point, or a map's fixed point, loses its stability, as far as it is smooth. */
export function* findDoublings(gameAt: GameAt, from: number, to: number): Generator<Doubling> {
  const start = lastStableRest(gameAt, from, to);
  if (!start) return;
  const end = start.step > 0 ? to : from;
  let cycle: Cycle | null = start.cycle;
  let step = start.step / 4;
  let lastFlip: number | null = null;
  for (let period = 2; cycle && period <= LAST_DOUBLING; period *= 2) {
    const flip = flipOf(gameAt, cycle, period / 2, step, end);
    if (!flip) return;
    yield { period, at: flip.value };
    if (lastFlip !== null) step = (flip.value - lastFlip) / STEPS_PER_GAP;
    lastFlip = flip.value;
    const value: number = flip.value + step;
    if ((end - value) / step <= 1e-6 || Math.abs(step) < 1e-6 * (to - from)) return;
    cycle = doubledCycle(gameAt(value), value, flip, period);
  }
}
