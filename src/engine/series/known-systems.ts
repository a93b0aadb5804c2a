import type { Random } from '../numerics/random';

/** Steps dropped from the start, so that a series lies on its attractor. */
const TRANSIENT = 1000;

export const LORENZ_SAMPLE_TIME = 0.05;

function record(count: number, next: () => number): Float64Array {
  return Float64Array.from({ length: TRANSIENT + count }, next).slice(TRANSIENT);
}

/** x of the Hénon map with a = 1.4 and b = 0.3. */
export function henon(count: number, random: Random): Float64Array {
  let [x, y] = [0.1 * random.uniform(), 0];
  return record(count, () => ([x, y] = [1 - 1.4 * x * x + y, 0.3 * x])[0]);
}

/** The logistic map with r = 4. */
export function logistic(count: number, random: Random): Float64Array {
  let x = 0.1 + 0.3 * random.uniform();
  // Rounding can land on 1 exactly, from where the map would stay at 0.
  return record(count, () => (x = Math.min(4 * x * (1 - x), 1 - Number.EPSILON)));
}

/** x of the Lorenz system with σ = 10, ρ = 28 and β = 8/3, by fourth-order Runge-Kutta. */
export function lorenz(count: number, random: Random): Float64Array {
  const substeps = 5;
  const dt = LORENZ_SAMPLE_TIME / substeps;
  const velocity = ([x, y, z]: number[]): number[] => [10 * (y - x), x * (28 - z) - y, x * y - (8 / 3) * z];
  let state = [1 + random.uniform(), 1, 20];
  const ahead = (slope: number[], time: number): number[] =>
    state.map((value, at) => value + time * slope[at]);
  return record(count, () => {
    for (let substep = 0; substep < substeps; substep++) {
      const k1 = velocity(state);
      const k2 = velocity(ahead(k1, dt / 2));
      const k3 = velocity(ahead(k2, dt / 2));
      const k4 = velocity(ahead(k3, dt));
      state = state.map((value, at) => value + (dt * (k1[at] + 2 * k2[at] + 2 * k3[at] + k4[at])) / 6);
    }
    return state[0];
  });
}

/** Its period, 10π steps, is irrational, so the samples fill the whole loop. */
export function sine(count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, step) => Math.sin(step / 5));
}

/** x(t) = memory · x(t − 1) + noise. With no memory it is white noise. */
export function autoregressive(count: number, random: Random, memory: number): Float64Array {
  let x = 0;
  return record(count, () => (x = memory * x + random.normal()));
}
