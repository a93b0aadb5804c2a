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

/** Output limits play no part, nor does a firm that has dropped out and has no wish to return. */
export function eigenvaluesAt(game: Game, { outputs, regime }: Equilibrium): Eigenvalue[] {
  const { market, pricing } = game;
  const orbit = new Orbit({ market: { ...market, holdOutputs: false }, pricing }, outputs);
  const jacobian = jacobianOver(orbit, 1);
  const counts = market.firms.map(
    ({ cost }, firm) => outputs[firm] > 0 || priceAt(game, regime.firmPrices, firm, outputs) > cost,
  );
  return jacobian ? eigenvaluesOf(jacobian, counts) : [];
}

export const spectralRadius = (eigenvalues: Eigenvalue[]): number => Math.max(0, ...eigenvalues.map(modulus));

/** Below 1 where the Nash point is stable; NaN where there is none. */
export function nashRadius(game: Game): number {
  const nash = nashPoint(game);
  return nash ? spectralRadius(eigenvaluesAt(game, nash)) : NaN;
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
