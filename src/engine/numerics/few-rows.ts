/** A convex, piecewise-linear cost: `slopes[k]` applies from `edges[k]` to `edges[k + 1]`. */
export interface SteppedCost {
  edges: number[];
  slopes: number[];
}

/** Σ coefficients·x + slack = total, where the slack has a cost of its own. */
export interface ElasticRow {
  coefficients: number[];
  total: number;
  /** Unbounded both ways, with one step whose slope is zero. */
  slack: SteppedCost;
}

const FEASIBLE = 1e-9;
const SMALLEST_PIVOT = 1e-9;

/** Where a moving dual reaches the slope of one variable's next step. */
interface Crossing {
  distance: number;
  variable: number;
  step: number;
  rate: number;
}

function cheapestEdge({ slopes }: SteppedCost): number {
  return slopes.reduce((count, slope) => count + Number(slope < 0), 0);
}

/**
 * A dual simplex with a dense inverse and long steps across the costs' kinks (Fourer, 1985). It is for a few
 * dense rows whose coefficients change at every solve, where loading a model into HiGHS takes far longer
 * than solving it.
 */
export class FewRowsSimplex {
  /** The rate at which the cost rises with each row's total. */
  readonly duals: number[] = [];
  /** The variables, then each row's slack. */
  readonly values: number[];
  private readonly rows: ElasticRow[] = [];
  private readonly costs: SteppedCost[];
  private readonly firstSlack: number;
  /** The step that a basic variable is on, or the edge that any other is at. */
  private readonly places: number[];
  private readonly basis: number[] = [];
  private readonly isBasic: boolean[];
  private readonly inverse: number[][] = [];

  /** The costs' edges must be finite. */
  constructor(costs: SteppedCost[], rows: ElasticRow[]) {
    this.firstSlack = costs.length;
    this.costs = [...costs];
    this.places = costs.map(cheapestEdge);
    this.isBasic = costs.map(() => false);
    this.values = costs.map(() => 0);
    for (const row of rows) this.addRow(row);
  }

  /** The next `solve` carries on from the last. */
  addRow(row: ElasticRow): void {
    const { inverse } = this;
    const weights = inverse.map(() => 0);
    this.basis.forEach((variable, at) => {
      if (variable < this.firstSlack)
        inverse[at].forEach((entry, column) => (weights[column] -= row.coefficients[variable] * entry));
      inverse[at].push(0);
    });
    weights.push(1);
    inverse.push(weights);
    this.rows.push(row);
    this.basis.push(this.costs.push(row.slack) - 1);
    this.places.push(cheapestEdge(row.slack));
    this.isBasic.push(true);
    this.values.push(0);
    this.duals.push(0);
  }

  /** Minimises the costs of the variables and the slacks. False if it cycles. */
  solve(): boolean {
    for (let pivots = 0; pivots < 100 + 10 * this.rows.length; pivots++) if (this.iterate()) return true;
    return false;
  }

  /** True once every basic variable is on its step. */
  private iterate(): boolean {
    this.findValues();
    let [leaving, excess, worst] = [-1, 0, 0];
    this.basis.forEach((variable, row) => {
      const { edges } = this.costs[variable];
      const place = this.places[variable];
      const value = this.values[variable];
      const beyond = value - Math.min(Math.max(value, edges[place]), edges[place + 1]);
      if (Math.abs(beyond) <= FEASIBLE) return;
      const steepness = beyond ** 2 / this.inverse[row].reduce((sum, entry) => sum + entry * entry, 0);
      if (steepness > worst) [leaving, excess, worst] = [row, beyond, steepness];
    });
    if (leaving >= 0) this.pivot(leaving, excess);
    return leaving < 0;
  }

  /** weights·(the variable's column) */
  private weigh(weights: number[], variable: number): number {
    if (variable >= this.firstSlack) return weights[variable - this.firstSlack];
    let sum = 0;
    for (let row = 0; row < weights.length; row++)
      sum += weights[row] * this.rows[row].coefficients[variable];
    return sum;
  }

  /** `weigh` for every variable. Rows that do not bind have no weight, and are skipped. */
  private weighAll(weights: number[]): number[] {
    const sums = this.values.map(() => 0);
    weights.forEach((weight, row) => {
      if (Math.abs(weight) < 1e-13) return;
      const { coefficients } = this.rows[row];
      for (let variable = 0; variable < coefficients.length; variable++)
        sums[variable] += weight * coefficients[variable];
      sums[this.firstSlack + row] = weight;
    });
    return sums;
  }

  private findValues(): void {
    const { values, firstSlack } = this;
    for (let variable = 0; variable < values.length; variable++)
      values[variable] = this.isBasic[variable] ? 0 : this.costs[variable].edges[this.places[variable]];
    const left = this.rows.map(({ coefficients, total }, row) => {
      let rest = total - values[firstSlack + row];
      for (let variable = 0; variable < firstSlack; variable++)
        rest -= coefficients[variable] * values[variable];
      return rest;
    });
    this.basis.forEach((variable, row) => {
      values[variable] = this.inverse[row].reduce((sum, entry, column) => sum + entry * left[column], 0);
    });
  }

  private crossings(direction: number[]): Crossing[] {
    const found: Crossing[] = [];
    const [rates, prices] = [this.weighAll(direction), this.weighAll(this.duals)];
    this.costs.forEach(({ slopes }, variable) => {
      const rate = this.isBasic[variable] ? 0 : rates[variable];
      if (Math.abs(rate) < SMALLEST_PIVOT) return;
      const price = prices[variable];
      const way = Math.sign(rate);
      for (let step = this.places[variable] - Number(way < 0); step >= 0 && step < slopes.length; step += way)
        found.push({ distance: Math.max(0, (slopes[step] - price) / rate), variable, step, rate });
    });
    return found.sort((one, other) => one.distance - other.distance);
  }

  private pivot(row: number, excess: number): void {
    const { places, inverse } = this;
    const leaving = this.basis[row];
    const direction = inverse[row].map((entry) => Math.sign(excess) * entry);
    this.isBasic[leaving] = false;
    if (excess > 0) places[leaving]++;
    let left = Math.abs(excess);
    for (const { distance, variable, step, rate } of this.crossings(direction)) {
      const { edges } = this.costs[variable];
      left -= Math.abs(rate) * (edges[step + 1] - edges[step]);
      places[variable] = left > FEASIBLE && rate > 0 ? step + 1 : step;
      if (left > FEASIBLE) continue;
      direction.forEach((entry, at) => (this.duals[at] += distance * entry));
      return this.enter(row, variable);
    }
    this.isBasic[leaving] = true;
  }

  private enter(row: number, variable: number): void {
    const { inverse } = this;
    const column = inverse.map((weights) => this.weigh(weights, variable));
    const pivotRow = (inverse[row] = inverse[row].map((entry) => entry / column[row]));
    inverse.forEach((weights, other) => {
      if (other === row) return;
      for (let at = 0; at < weights.length; at++) weights[at] -= column[other] * pivotRow[at];
    });
    this.basis[row] = variable;
    this.isBasic[variable] = true;
  }
}
