import type { CournotMarket } from './market';
import type { Orbit } from './orbit';

/** Stands for −∞, the exponent of a direction that an output limit wipes out. */
export const LEAST_EXPONENT = -20;

/** Rounds in which the directions line up before they are measured. */
const ALIGNING_ROUNDS = 100;
/** What is left of a direction below this share of its length is rounding error. */
const NEGLIGIBLE = 1e-13;

/** A tangent is rescaled only when its squared length leaves this range, which saves a logarithm a round. */
const isExtreme = (squared: number): boolean => squared > 1e100 || (squared < 1e-100 && squared > 0);

/** One entry of a first displacement. No two are alike, lest it lie along a symmetry. */
export function tangentAt({ firms, equations }: CournotMarket, value: number, position: number): number {
  const hasLeftTheGame =
    !(value > 0) && equations === null && firms[position % firms.length].rule === 'gradient';
  return hasLeftTheGame ? 0 : 1 / (position + 1.3);
}

function firstTangent({ game, outputs, dimension }: Orbit): Float64Array {
  return new Float64Array(dimension).map((_, at) => tangentAt(game.market, outputs[at % outputs.length], at));
}

export function exponentFrom(logSquaredGrowth: number, rounds: number): number {
  const exponent = logSquaredGrowth / (2 * rounds);
  return exponent > LEAST_EXPONENT ? Math.min(exponent, -LEAST_EXPONENT) : LEAST_EXPONENT;
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += one[at] * other[at];
  return sum;
}

function scale(vector: Float64Array, factor: number): void {
  for (let at = 0; at < vector.length; at++) vector[at] *= factor;
}

/** Fills `record` with outputs, round after round, and returns their largest exponent; NaN on a collapse. */
export function recordWithExponent(orbit: Orbit, record: Float64Array): number {
  const size = orbit.outputs.length;
  const tangent = firstTangent(orbit);
  let logGrowth = -Math.log(dot(tangent, tangent));
  for (let first = 0; first < record.length; first += size) {
    for (let firm = 0; firm < size; firm++) record[first + firm] = orbit.outputs[firm];
    if (!orbit.step()) return NaN;
    orbit.carry(tangent);
    const squared = dot(tangent, tangent);
    if (!isExtreme(squared)) continue;
    logGrowth += Math.log(squared);
    scale(tangent, 1 / Math.sqrt(squared));
  }
  return exponentFrom(logGrowth + Math.log(dot(tangent, tangent)), record.length / size);
}

/** Makes `basis[at]` a unit vector at right angles to those before it, and returns the squared length it had left. */
function orthonormalise(basis: Float64Array[], at: number): number {
  const vector = basis[at];
  const before = dot(vector, vector);
  for (let earlier = 0; earlier < at; earlier++) {
    const along = dot(vector, basis[earlier]);
    for (let entry = 0; entry < vector.length; entry++) vector[entry] -= along * basis[earlier][entry];
  }
  const squared = dot(vector, vector);
  const survives = squared > NEGLIGIBLE ** 2 * before;
  scale(vector, survives ? 1 / Math.sqrt(squared) : 0);
  return survives ? squared : 0;
}

/** Every exponent of the firms still producing, largest first, by Benettin's method. Empty on a collapse. */
export function lyapunovSpectrum(orbit: Orbit, rounds: number): number[] {
  const first = firstTangent(orbit);
  const basis = [...first.keys()]
    .filter((axis) => first[axis] > 0)
    .map((axis) => first.map((entry, at) => entry + Number(at === axis)));
  const [logGrowth, growth] = [0, 1].map((none) => new Float64Array(basis.length).fill(none));
  for (let round = -ALIGNING_ROUNDS; round < rounds; round++) {
    if (!orbit.step()) return [];
    for (let at = 0; at < basis.length; at++) {
      orbit.carry(basis[at]);
      const squared = orthonormalise(basis, at);
      if (round < 0 || !isExtreme((growth[at] *= squared))) continue;
      logGrowth[at] += Math.log(growth[at]);
      growth[at] = 1;
    }
  }
  return basis
    .map((_, at) => exponentFrom(logGrowth[at] + Math.log(growth[at]), rounds))
    .sort((one, other) => other - one);
}

/** The Kaplan-Yorke dimension: how many exponents, largest first, it takes for their sum to fall to zero. */
export function lyapunovDimension(spectrum: number[]): number {
  let sum = 0;
  for (const [count, exponent] of spectrum.entries()) {
    if (sum + exponent < 0) return count + (exponent === LEAST_EXPONENT ? 0 : sum / -exponent);
    sum += exponent;
  }
  return spectrum.length;
}
