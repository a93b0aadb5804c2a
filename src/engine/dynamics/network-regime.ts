import { range } from 'd3-array';
import { CholeskyDecomposition, inverse, Matrix } from 'ml-matrix';
import type { AffineRows, LinearDemand, Regime } from './market';

/** What the operator knows. Buses and lines go by position. */
export interface OperatorModel {
  busCount: number;
  firmBuses: number[];
  demandBuses: number[];
  demands: LinearDemand[];
  /** For each line, the flow per MW put in at each bus. */
  factors: Float64Array[];
  /** What phase shifters drive round the loops. */
  idleFlowsMw: Float64Array;
  limits: Limit[];
}

/** A line's flow, times `direction`, is at most `limitMw`; or a demand takes no less than nothing. */
export type Limit = { line: number; direction: 1 | -1; limitMw: number } | { demand: number };

export interface NetworkRegime extends Regime {
  /** Positions in the model's `limits`, ascending. */
  binding: number[];
  /** The regime holds where none is negative: for each limit its shadow price if it binds, and otherwise its slack. */
  conditions: AffineRows;
  /** The binding limits depend on each other, and had to be given a little play. */
  softened: boolean;
}

/** Relative to the total responsiveness of demand. */
const PLAY = 1e-9;

/** constant + Σ weights·rows, as one affine row. */
function combine(
  width: number,
  rows: ArrayLike<number>[],
  weightOf: (at: number) => number,
  constant: number = 0,
): Float64Array {
  const sum = new Float64Array(width);
  sum[width - 1] = constant;
  rows.forEach((row, at) => {
    const weight = weightOf(at);
    for (let term = 0; term < width; term++) sum[term] += weight * row[term];
  });
  return sum;
}

function stacked(width: number, rows: Float64Array[]): AffineRows {
  const all = new Float64Array(rows.length * width);
  rows.forEach((row, at) => all.set(row, at * width));
  return all;
}

/**
 * Each equation r, the balance or a full line, says Σ weightᵣ(bus)·(q − d) = targetᵣ and has a multiplier μᵣ. A bus's
 * price is π = Σ μᵣ·weightᵣ(bus) and a served demand takes d = (a − π)/b, which leaves a linear system for μ.
 */
function multipliersOf(
  model: OperatorModel,
  served: number[],
  weights: Float64Array[],
  targets: number[],
): { rows: number[][]; softened: boolean } {
  const overDemands = (term: (bus: number, demand: LinearDemand) => number): number =>
    served.reduce(
      (sum, at) => sum + term(model.demandBuses[at], model.demands[at]) / model.demands[at].slope,
      0,
    );
  const system = new Matrix(
    weights.map((one) => weights.map((other) => overDemands((bus) => one[bus] * other[bus]))),
  );
  const sides = weights.map((weight, at) => [
    ...model.firmBuses.map((bus) => -weight[bus]),
    targets[at] + overDemands((bus, { intercept }) => weight[bus] * intercept),
  ]);
  const play = PLAY * model.demands.reduce((sum, { slope }) => sum + 1 / slope, 0);
  const pivots = new CholeskyDecomposition(system).lowerTriangularMatrix.diag();
  const softened = !pivots.every((pivot) => pivot ** 2 > play);
  if (softened) system.add(Matrix.eye(weights.length, weights.length, play));
  return { rows: inverse(system).mmul(new Matrix(sides)).to2DArray(), softened };
}

/** How the market clears, and where, if just these limits bind. */
export function networkRegime(model: OperatorModel, binding: number[]): NetworkRegime {
  const { firmBuses, demandBuses, demands, factors, idleFlowsMw, limits } = model;
  const width = firmBuses.length + 1;
  const bound = binding.map((at) => limits[at]);
  const full = bound.filter((limit) => 'line' in limit);
  const unserved = new Set(bound.flatMap((limit) => ('demand' in limit ? [limit.demand] : [])));
  const weights = [new Float64Array(model.busCount).fill(1), ...full.map(({ line }) => factors[line])];
  const targets = [0, ...full.map(({ line, direction, limitMw }) => direction * limitMw - idleFlowsMw[line])];
  const served = range(demands.length).filter((at) => !unserved.has(at));
  const { rows: multipliers, softened } = multipliersOf(model, served, weights, targets);

  const prices = range(model.busCount).map((bus) => combine(width, multipliers, (at) => weights[at][bus]));
  const wanted = demands.map(({ intercept, slope }, at) =>
    combine(width, [prices[demandBuses[at]]], () => -1 / slope, intercept / slope),
  );
  const consumption = wanted.map((row, at) => (unserved.has(at) ? new Float64Array(width) : row));
  const flows = factors.map((factor, line) => {
    const flow = combine(width, consumption, (at) => -factor[demandBuses[at]], idleFlowsMw[line]);
    firmBuses.forEach((bus, firm) => (flow[firm] += factor[bus]));
    return flow;
  });
  const conditions = limits.map((limit) => {
    if ('demand' in limit)
      return combine(width, [wanted[limit.demand]], () => (unserved.has(limit.demand) ? -1 : 1));
    const at = full.indexOf(limit);
    return combine(
      width,
      [at < 0 ? flows[limit.line] : multipliers[at + 1]],
      () => -limit.direction,
      at < 0 ? limit.limitMw : 0,
    );
  });
  return {
    binding,
    softened,
    fullLines: full.map(({ line }) => line),
    firmPrices: stacked(
      width,
      firmBuses.map((bus) => prices[bus]),
    ),
    prices: stacked(width, prices),
    flows: stacked(width, flows),
    consumption: stacked(width, consumption),
    conditions: stacked(width, conditions),
  };
}
