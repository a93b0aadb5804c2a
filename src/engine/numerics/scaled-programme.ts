import { objectiveAt, type Optimum, type ProgrammeArrays } from './programme';
import { multiply, multiplyTransposed, type SparseMatrix } from './sparse-matrix';

const EQUILIBRATION_PASSES = 4;

/** `z` lists the variables and then the rows' sums; `y` holds the rows' duals. */
export interface Iterate {
  z: Float64Array;
  y: Float64Array;
}

/** For each entry of z: 1 at its lower bound, −1 at its upper bound, 0 between them. */
export type Sides = Int8Array;

/** A programme in units that make its matrix, bounds and costs about 1, with its rows' sums as extra variables. */
export class ScaledProgramme {
  readonly variableCount: number;
  readonly matrix: SparseMatrix;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  readonly hessian: Float64Array;
  private readonly source: ProgrammeArrays;
  /** What 1 stands for, in each entry of z and in the objective. */
  private readonly units: Float64Array;
  private readonly objectiveUnit: number;

  constructor(source: ProgrammeArrays) {
    const { rowCount, columnCount } = source.matrix;
    this.source = source;
    this.variableCount = columnCount;
    this.matrix = { ...source.matrix, values: source.matrix.values.slice() };
    this.units = equilibrate(this.matrix);
    this.lower = new Float64Array(columnCount + rowCount);
    this.upper = new Float64Array(columnCount + rowCount);
    this.cost = new Float64Array(columnCount);
    this.hessian = new Float64Array(columnCount);

    this.objectiveUnit = 1;
    this.refresh();
    const size = typicalSize(this.lower, this.upper);
    for (let j = 0; j < this.units.length; j++) this.units[j] *= size;
    this.refresh();
    this.objectiveUnit = typicalSize(this.cost.map((cost, j) => Math.abs(cost) + this.hessian[j]));
    this.refresh();
  }

  /** Takes up changes to the source's costs and bounds. */
  refresh(): void {
    const { source, units, variableCount, objectiveUnit } = this;
    for (let j = 0; j < variableCount; j++) {
      this.lower[j] = source.lower[j] / units[j];
      this.upper[j] = source.upper[j] / units[j];
      this.cost[j] = (source.cost[j] * units[j]) / objectiveUnit;
      this.hessian[j] = (2 * source.quadratic[j] * units[j] * units[j]) / objectiveUnit;
    }
    for (let j = variableCount; j < units.length; j++) {
      this.lower[j] = source.rowLower[j - variableCount] / units[j];
      this.upper[j] = source.rowUpper[j - variableCount] / units[j];
    }
  }

  /** The Lagrangian's gradient without the bounds: at an optimum, the dual of each entry of z. */
  gradientAt({ z, y }: Iterate, gradient: Float64Array): Float64Array {
    const { variableCount, cost, hessian } = this;
    multiplyTransposed(this.matrix, y, gradient);
    for (let j = 0; j < variableCount; j++) gradient[j] = cost[j] + hessian[j] * z[j] - gradient[j];
    gradient.set(y, variableCount);
    return gradient;
  }

  /** A·x less the rows' entries of z. */
  imbalanceAt({ z }: Iterate, imbalance: Float64Array): Float64Array {
    multiply(this.matrix, z, imbalance);
    for (let row = 0; row < imbalance.length; row++) imbalance[row] -= z[this.variableCount + row];
    return imbalance;
  }

  /** Back in the source's units. `sides` is given where it is known exactly which bounds bind. */
  toOptimum(point: Iterate, sides: Sides | null): Optimum {
    const { source, units, variableCount } = this;
    const duals = this.gradientAt(point, new Float64Array(units.length));
    for (let j = 0; j < units.length; j++)
      duals[j] = sides?.[j] === 0 ? 0 : (duals[j] * this.objectiveUnit) / units[j];
    const values = new Float64Array(variableCount);
    for (let j = 0; j < variableCount; j++) {
      const inside = Math.min(Math.max(point.z[j] * units[j], source.lower[j]), source.upper[j]);
      values[j] = sides?.[j] === 1 ? source.lower[j] : sides?.[j] === -1 ? source.upper[j] : inside;
    }
    return {
      status: 'optimal',
      objective: objectiveAt(source, values),
      values,
      rowValues: multiply(source.matrix, values),
      rowDuals: duals.slice(variableCount),
      reducedCosts: duals.slice(0, variableCount),
    };
  }
}

/** Ruiz's scaling, in place, until the largest entry of each row and column is near 1. Returns the units of z. */
function equilibrate({ rowCount, columnCount, starts, rows, values }: SparseMatrix): Float64Array {
  const units = new Float64Array(columnCount + rowCount).fill(1);
  const largest = new Float64Array(units.length);
  for (let pass = 0; pass < EQUILIBRATION_PASSES; pass++) {
    largest.fill(0);
    for (let column = 0; column < columnCount; column++) {
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        const size = Math.abs(values[at]);
        if (size > largest[column]) largest[column] = size;
        if (size > largest[columnCount + rows[at]]) largest[columnCount + rows[at]] = size;
      }
    }
    for (let j = 0; j < units.length; j++) {
      largest[j] = Math.sqrt(largest[j]) || 1;
      units[j] *= j < columnCount ? 1 / largest[j] : largest[j];
    }
    for (let column = 0; column < columnCount; column++) {
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        values[at] /= largest[column] * largest[columnCount + rows[at]];
      }
    }
  }
  return units;
}

/** The geometric mean of the magnitudes that are neither zero nor infinite. */
function typicalSize(...lists: Float64Array[]): number {
  let sum = 0;
  let count = 0;
  for (const list of lists) {
    for (let j = 0; j < list.length; j++) {
      const size = Math.abs(list[j]);
      if (size < 1e-9 || size === Infinity) continue;
      sum += Math.log(size);
      count++;
    }
  }
  return count ? Math.exp(sum / count) : 1;
}
