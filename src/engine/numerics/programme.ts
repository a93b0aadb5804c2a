import { SparseBuilder, type SparseMatrix } from './sparse-matrix';

/** A variable's position and its coefficient. Terms in the same variable add up. */
export type Term = readonly [variable: number, coefficient: number];

export type Pivot = readonly [variable: number, row: number];

export const termsOf = (variables: number[], coefficient: number = 1): Term[] =>
  variables.map((variable) => [variable, coefficient]);

export interface Variable {
  /** Default 0. */
  lower?: number;
  /** Default Infinity. */
  upper?: number;
  /** The objective gains cost·x + quadratic·x². `quadratic` must not be negative. */
  cost?: number;
  quadratic?: number;
}

/**
 * Minimise constant + Σ (cost·x + quadratic·x²), with bounds on each variable and on each row's sum.
 * A missing bound is ±Infinity.
 */
export class Programme {
  constant = 0;
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly cost: number[] = [];
  readonly quadratic: number[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** The variables that `Solver.search` keeps to whole numbers. Every other solve lets them take fractions. */
  readonly integers: number[] = [];
  /** Where the simplex method starts: each variable takes its row's place in the basis. It changes only the speed. */
  readonly firstPivots: Pivot[] = [];
  private readonly entries = new SparseBuilder();

  /** Returns the variable's position. */
  addVariable({
    lower = 0,
    upper = Infinity,
    cost = 0,
    quadratic = 0,
    integer,
  }: Variable & { integer?: boolean } = {}): number {
    if (integer) this.integers.push(this.cost.length);
    this.lower.push(lower);
    this.upper.push(upper);
    this.quadratic.push(quadratic);
    return this.cost.push(cost) - 1;
  }

  /** lower ≤ Σ terms ≤ upper; an equation if `upper` is left out. Returns the row's position. */
  addRow(terms: readonly Term[], lower: number, upper: number = lower): number {
    const row = this.rowLower.push(lower) - 1;
    this.rowUpper.push(upper);
    for (const term of terms) this.addTerm(row, term[0], term[1]);
    return row;
  }

  addTerm(row: number, variable: number, coefficient: number): void {
    if (coefficient !== 0) this.entries.add(row, variable, coefficient);
  }

  /** A copy in the form that the solvers read. */
  toArrays(): ProgrammeArrays {
    return {
      constant: this.constant,
      lower: new Float64Array(this.lower),
      upper: new Float64Array(this.upper),
      cost: new Float64Array(this.cost),
      quadratic: new Float64Array(this.quadratic),
      rowLower: new Float64Array(this.rowLower),
      rowUpper: new Float64Array(this.rowUpper),
      matrix: this.entries.assemble(this.rowLower.length, this.cost.length).matrix,
      firstPivots: this.firstPivots,
    };
  }
}

export interface ProgrammeArrays {
  constant: number;
  lower: Float64Array;
  upper: Float64Array;
  cost: Float64Array;
  quadratic: Float64Array;
  rowLower: Float64Array;
  rowUpper: Float64Array;
  matrix: SparseMatrix;
  firstPivots?: Pivot[];
}

/**
 * A dual is the rate at which the objective rises as the binding bound rises: positive at a lower bound,
 * negative at an upper one, zero at neither. So the dual of "supply = load" is the price.
 */
export interface Optimum {
  status: 'optimal';
  objective: number;
  values: Float64Array;
  rowValues: Float64Array;
  rowDuals: Float64Array;
  /** The duals of the variables' bounds. */
  reducedCosts: Float64Array;
}

export type Solution = Optimum | { status: 'infeasible' | 'unbounded' | 'not-converged' };

export function objectiveAt({ constant, cost, quadratic }: ProgrammeArrays, values: Float64Array): number {
  let objective = constant;
  for (let j = 0; j < values.length; j++) objective += (cost[j] + quadratic[j] * values[j]) * values[j];
  return objective;
}
