import { max, sum } from 'd3-array';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** constant + Σ linear·y + Σ square·y², with every `square` at least 0. */
export interface QuadraticTerm {
  constant: number;
  linear: number[];
  square: number[];
}

/** The smoothed maximum is at most ln(number of terms)/p too high. */
const SHARPNESSES = [1, 5, 25, 125, 600, 3000, 15_000, 75_000];
/** Of the logarithmic barrier that keeps y inside its box. */
const BARRIER_WEIGHT = 0.05;
const MAX_NEWTON_STEPS = 60;

const valueOf = ({ constant, linear, square }: QuadraticTerm, y: number[]): number =>
  constant + sum(y, (value, at) => (linear[at] + square[at] * value) * value);

/** ln Σ exp(p·term), and each term's share of that sum. */
function smoothed(
  terms: QuadraticTerm[],
  y: number[],
  sharpness: number,
): { value: number; shares: number[] } {
  const exponents = terms.map((term) => sharpness * valueOf(term, y));
  const highest = max(exponents) ?? 0;
  const weights = exponents.map((exponent) => Math.exp(exponent - highest));
  const total = sum(weights);
  return { value: highest + Math.log(total), shares: weights.map((weight) => weight / total) };
}

function merit(terms: QuadraticTerm[], y: number[], sharpness: number): number {
  if (y.some((value) => !(value > 0 && value < 1))) return Infinity;
  return (
    smoothed(terms, y, sharpness).value - BARRIER_WEIGHT * sum(y, (value) => Math.log(value * (1 - value)))
  );
}

function newtonStep(
  terms: QuadraticTerm[],
  y: number[],
  sharpness: number,
): { step: number[]; gain: number } {
  const { shares } = smoothed(terms, y, sharpness);
  const active = terms.flatMap(({ linear, square }, at) =>
    shares[at] < 1e-14
      ? []
      : [
          {
            share: shares[at],
            square,
            slope: y.map((value, i) => sharpness * (linear[i] + 2 * square[i] * value)),
          },
        ],
  );
  const meanSlope = y.map((_, i) => sum(active, ({ share, slope }) => share * slope[i]));
  const gradient = y.map((value, i) => meanSlope[i] - BARRIER_WEIGHT * (1 / value - 1 / (1 - value)));
  const spread = new Matrix(
    active.map(({ share, slope }) => slope.map((value, i) => Math.sqrt(share) * (value - meanSlope[i]))),
  );
  const diagonal = y.map(
    (value, i) =>
      2 * sharpness * sum(active, ({ share, square }) => share * square[i]) +
      BARRIER_WEIGHT * (1 / value ** 2 + 1 / (1 - value) ** 2),
  );
  const hessian = spread.transpose().mmul(spread).add(Matrix.diag(diagonal));
  const factor = new CholeskyDecomposition(hessian);
  if (!factor.isPositiveDefinite()) return { step: [], gain: 0 };
  const step = factor.solve(Matrix.columnVector(gradient)).neg().to1DArray();
  return { step, gain: -sum(step, (value, i) => value * gradient[i]) };
}

/**
 * Minimises the largest term over 0 ≤ y ≤ 1 through the maximum-entropy smoothing max(x) ≈ ln(Σ exp(p·x))/p, by
 * Newton's method with a rising p. Yields after each step.
 */
export function* minimiseLargest(terms: QuadraticTerm[]): Generator<void, number[], void> {
  let y = terms[0].linear.map(() => 0.5);
  if (y.length === 0) return y;
  for (const sharpness of SHARPNESSES) {
    for (let count = 0; count < MAX_NEWTON_STEPS; count++) {
      const { step, gain } = newtonStep(terms, y, sharpness);
      if (!(gain > 1e-7)) break;
      const along = (length: number): number[] => y.map((value, at) => value + length * step[at]);
      const current = merit(terms, y, sharpness);
      let length = 1;
      while (length > 1e-12 && merit(terms, along(length), sharpness) > current - 0.1 * length * gain)
        length /= 2;
      if (length <= 1e-12) break;
      y = along(length);
      yield;
    }
  }
  return y;
}
