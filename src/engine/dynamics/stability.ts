import { range } from 'd3-array';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { equilibriumAmong, nashPoint, type Equilibrium } from './equilibrium';
import type { Game } from './market';
import { Orbit } from './orbit';
import { priceAt } from './quantities';

export interface Eigenvalue {
  real: number;
  imaginary: number;
}

export const modulus = ({ real, imaginary }: Eigenvalue): number => Math.hypot(real, imaginary);

/** Plays `rounds` rounds and returns the Jacobian of them all; null on a collapse, or where there is none. */
export function jacobianOver(orbit: Orbit, rounds: number): Matrix | null {
  const columns = Array.from({ length: orbit.dimension }, (_, axis) =>
    new Float64Array(orbit.dimension).fill(1, axis, axis + 1),
  );
  for (let round = 0; round < rounds; round++) {
    if (!orbit.step()) return null;
    for (const column of columns) orbit.carry(column);
  }
  return columns.every((column) => column.every(Number.isFinite)) ? new Matrix(columns).transpose() : null;
}

/** Of the rows and columns of the firms that count, largest modulus first. */
export function eigenvaluesOf(jacobian: Matrix, counts: boolean[]): Eigenvalue[] {
  const axes = [...Array(jacobian.rows).keys()].filter((axis) => counts[axis % counts.length]);
  if (axes.length === 0) return [];
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    jacobian.selection(axes, axes),
  );
  return realEigenvalues
    .map((real, at) => ({ real, imaginary: imaginaryEigenvalues[at] }))
    .sort((one, other) => modulus(other) - modulus(one));
}

/** A firm that has dropped out, and has no wish to return, is not. */
const whoIsInPlay = (game: Game, { outputs, regime }: Equilibrium): boolean[] =>
  game.market.firms.map(
    ({ cost }, firm) => outputs[firm] > 0 || priceAt(game, regime.firmPrices, firm, outputs) > cost,
  );

/** Of the firms in play. Output limits play no part. */
export function eigenvaluesAt(game: Game, equilibrium: Equilibrium): Eigenvalue[] {
  const { market, pricing } = game;
  const orbit = new Orbit({ market: { ...market, holdOutputs: false }, pricing }, equilibrium.outputs);
  const jacobian = jacobianOver(orbit, 1);
  return jacobian ? eigenvaluesOf(jacobian, whoIsInPlay(game, equilibrium)) : [];
}

export const spectralRadius = (eigenvalues: Eigenvalue[]): number => Math.max(0, ...eigenvalues.map(modulus));

/** The larger modulus among the roots of λ² − (real + i·imaginary)·λ + product. */
function largerRoot(real: number, imaginary: number, product: number): number {
  // The discriminant's square root is taken in the same quadrant as the sum of the roots.
  const across = real * real - imaginary * imaginary - 4 * product;
  const gap = Math.hypot(across, 2 * real * imaginary);
  return (
    Math.hypot(
      Math.abs(real) + Math.sqrt((gap + across) / 2),
      Math.abs(imaginary) + Math.sqrt((gap - across) / 2),
    ) / 2
  );
}

/** For two firms, with no matrix, since a map's boundary takes thousands. See `isTamed` for the feedback. */
function radiusOfPair(game: Game, equilibrium: Equilibrium): number {
  const { market, pricing } = game;
  const plain = { ...market, holdOutputs: false, feedback: 0 };
  const orbit = new Orbit({ market: plain, pricing }, equilibrium.outputs);
  if (!orbit.step()) return 0;
  const [first, second] = [Float64Array.of(1, 0), Float64Array.of(0, 1)];
  orbit.carry(first);
  orbit.carry(second);
  const middle = (first[0] + second[1]) / 2;
  const square = ((first[0] - second[1]) / 2) ** 2 + first[1] * second[0];
  const [spread, gain] = [Math.sqrt(Math.abs(square)), market.feedback];
  if (!Number.isFinite(middle + spread)) return 0;
  if (square < 0) return largerRoot(middle + gain, spread, gain);
  return Math.max(largerRoot(middle + spread + gain, 0, gain), largerRoot(middle - spread + gain, 0, gain));
}

/** Below 1 where the Nash point is stable; NaN where there is none. */
export function nashRadius(game: Game): number {
  const nash = nashPoint(game);
  if (!nash) return NaN;
  const inPlay = whoIsInPlay(game, nash);
  return inPlay.length === 2 && inPlay[0] && inPlay[1]
    ? radiusOfPair(game, nash)
    : spectralRadius(eigenvaluesAt(game, nash));
}

/** The equilibria other than Nash in which one gradient firm, or every one, produces nothing. Only they stay at zero. */
export function boundaryEquilibria(game: Game): Equilibrium[] {
  const firms = game.market.firms.map((_, firm) => firm);
  const gradient = firms.filter((firm) => game.market.firms[firm].rule === 'gradient');
  const groups = [...gradient.map((firm) => [firm]), gradient].map((absent) =>
    firms.filter((firm) => !absent.includes(firm)),
  );
  const idleFirms = ({ outputs }: Equilibrium): string => outputs.map((output) => output === 0).join();
  const nash = nashPoint(game);
  const found = groups.flatMap((players) => equilibriumAmong(game, players) ?? []);
  const distinct = new Map(found.map((equilibrium) => [idleFirms(equilibrium), equilibrium]));
  if (nash) distinct.delete(idleFirms(nash));
  return [...distinct.values()];
}

/** Under feedback K, an eigenvalue μ becomes the roots of λ² − (μ + K)·λ + K. This says whether both are under 1. */
const isTamed = ({ real, imaginary }: Eigenvalue, gain: number): boolean =>
  Math.hypot((real + gain) / (1 + gain), imaginary / (1 - gain)) < 1;

const GAINS_TRIED = 2000;

function gainsBySearch(eigenvalues: Eigenvalue[]): [number, number] | null {
  const tames = (gain: number): boolean =>
    Math.abs(gain) < 1 && eigenvalues.every((one) => isTamed(one, gain));
  const step = 2 / GAINS_TRIED;
  const found = range(-1, 1, step).filter(tames);
  function edgeBeyond(gain: number, stride: number): number {
    return Math.abs(stride) < 1e-12
      ? gain
      : edgeBeyond(tames(gain + stride) ? gain + stride : gain, stride / 2);
  }
  return found.length > 0 ? [edgeBeyond(found[0], -step), edgeBeyond(found[found.length - 1], step)] : null;
}

/** The gains K between which feedback makes the Nash point stable. For a real μ under 1: −(1 + μ)/2 < K < 1. */
export function tamingGains(game: Game): [number, number] | null {
  const nash = nashPoint(game);
  const plain = { ...game, market: { ...game.market, feedback: 0 } };
  const eigenvalues = nash ? eigenvaluesAt(plain, nash) : [];
  if (eigenvalues.some(({ imaginary }) => Math.abs(imaginary) > 1e-6)) return gainsBySearch(eigenvalues);
  const values = eigenvalues.map(({ real }) => real);
  const least = -(1 + Math.min(...values)) / 2;
  return values.length > 0 && least < 1 && Math.max(...values) < 1 - 1e-12 ? [least, 1] : null;
}
