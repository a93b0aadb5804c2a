import type { Highs, Model, ModelData } from 'highs';
import { objectiveAt, type Pivot, type ProgrammeArrays, type Solution } from './programme';

const TIME_LIMIT_S = 60;
/** Below this many rows, presolve costs more than it saves. */
const PRESOLVE_ROWS = 1000;

/** Which of a programme's arrays have changed. */
export interface ChangedArrays {
  costs: boolean;
  bounds: boolean;
  rowBounds: boolean;
}

/** The linear part of a programme, held inside HiGHS so that each solve starts from the last basis. */
export class HighsModel {
  private readonly highs: Highs;
  private readonly arrays: ProgrammeArrays;
  private readonly model: Model;

  constructor(highs: Highs, arrays: ProgrammeArrays) {
    this.highs = highs;
    this.arrays = arrays;
    this.model = highs.createModel();
    this.model.options.set({
      output_flag: false,
      time_limit: TIME_LIMIT_S,
      presolve: arrays.rowLower.length < PRESOLVE_ROWS ? 'off' : 'on',
    });
    this.model.raw.passModel(modelData(arrays));
    if (arrays.firstPivots?.length) this.startFrom(arrays.firstPivots);
  }

  update({ costs, bounds, rowBounds }: ChangedArrays): void {
    const { cost, lower, upper, rowLower, rowUpper } = this.arrays;
    const { raw } = this.model;
    const columns = { kind: 'range', from: 0, to: cost.length - 1 } as const;
    if (costs) raw.changeColsCost(columns, cost);
    if (bounds) raw.changeColsBounds(columns, lower, upper);
    if (rowBounds)
      raw.changeRowsBounds({ kind: 'range', from: 0, to: rowLower.length - 1 }, rowLower, rowUpper);
  }

  /** Drops the last basis, and all else that one solve could pass to the next. */
  forget(): void {
    this.model.raw.passModel(modelData(this.arrays));
  }

  solve(): Solution {
    const solution = this.run();
    if (solution.status !== 'not-converged') return solution;
    const { options } = this.model;
    const presolve = options.get('presolve');
    for (const other of [
      { presolve: presolve === 'on' ? 'off' : 'on', solver: 'simplex' },
      { presolve: 'on', solver: 'ipm' },
    ]) {
      this.forget();
      options.set(other);
      const retried = this.run();
      options.set({ presolve, solver: 'choose' });
      if (retried.status !== 'not-converged') return retried;
    }
    return solution;
  }

  /** HiGHS's own method for quadratic programmes, which needs the objective scaled to about 1. */
  solveQuadratic(): Solution {
    const { cost, quadratic } = this.arrays;
    const unit = quadratic.reduce((largest, value) => Math.max(largest, value), 0) || 1;
    const indices = Int32Array.from(cost, (_, j) => j);
    this.model.options.set({ qp_regularization_value: 0, qp_iteration_limit: 20 * cost.length + 1000 });
    this.model.raw.passModel({
      ...modelData(this.arrays),
      colCost: cost.map((value) => value / unit),
      hessian: {
        format: 'triangular',
        dimension: cost.length,
        starts: Int32Array.of(...indices, cost.length),
        indices,
        values: quadratic.map((value) => (2 * value) / unit),
      },
    });
    const solution = this.run();
    if (solution.status !== 'optimal') return solution;
    const unscaled = (duals: Float64Array): Float64Array => duals.map((dual) => dual * unit);
    return {
      ...solution,
      rowDuals: unscaled(solution.rowDuals),
      reducedCosts: unscaled(solution.reducedCosts),
    };
  }

  dispose(): void {
    this.model.dispose();
  }

  private startFrom(pivots: Pivot[]): void {
    const { basic, lower } = this.highs.constants.basisStatus;
    const colStatus = new Int32Array(this.arrays.cost.length).fill(lower);
    const rowStatus = new Int32Array(this.arrays.rowLower.length).fill(basic);
    for (const [variable, row] of pivots) [colStatus[variable], rowStatus[row]] = [basic, lower];
    // Devex pricing. The exact weights of a given basis would cost a solve for each row.
    this.model.options.set({ simplex_dual_edge_weight_strategy: 1 });
    this.model.setBasis({ colStatus, rowStatus });
  }

  private run(): Solution {
    const { raw } = this.model;
    const { optimal, infeasible, unbounded } = this.highs.constants.modelStatus;
    // Otherwise the time limit counts every earlier run too.
    raw.zeroAllClocks();
    raw.run();
    const status = raw.getModelStatus();
    if (status === infeasible) return { status: 'infeasible' };
    if (status === unbounded) return { status: 'unbounded' };
    const found = status === optimal && raw.getSolution().value;
    if (!found) return { status: 'not-converged' };
    return {
      status: 'optimal',
      objective: objectiveAt(this.arrays, found.colValue),
      values: found.colValue,
      rowValues: found.rowValue,
      rowDuals: found.rowDual,
      reducedCosts: found.colDual,
    };
  }
}

export function modelData({ cost, lower, upper, rowLower, rowUpper, matrix }: ProgrammeArrays): ModelData {
  const size = { numCols: cost.length, numRows: rowLower.length };
  return {
    ...size,
    colCost: cost,
    colLower: lower,
    colUpper: upper,
    rowLower,
    rowUpper,
    matrix: { ...size, format: 'csc', starts: matrix.starts, indices: matrix.rows, values: matrix.values },
  };
}
