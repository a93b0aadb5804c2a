import { CholeskyDecomposition, Matrix } from 'ml-matrix';

const workspaces = new Map<string, Matrix[]>();

/** Matrices for a fit to overwrite. A backtest makes tens of thousands of fits in a few sizes. */
function workspace(features: number, outputs: number): Matrix[] {
  const key = `${features} ${outputs}`;
  const matrices = workspaces.get(key) ?? [new Matrix(features, features), new Matrix(features, outputs)];
  workspaces.set(key, matrices);
  return matrices;
}

/** A ridge regression that keeps only its sums, so that examples can be added one by one and old ones faded. */
export class ReadOut {
  private readonly features: number;
  private readonly outputs: number;
  /** A row for each feature: its products with the features up to itself, then with the outputs. */
  private readonly sums: Float64Array;
  private weights: Matrix;

  constructor(features: number, outputs: number = 1) {
    this.features = features;
    this.outputs = outputs;
    this.sums = new Float64Array(features * (features + outputs));
    this.weights = Matrix.zeros(1, 1);
  }

  learn(state: Float64Array, targets: ArrayLike<number>, weight: number): void {
    const { features, outputs, sums } = this;
    for (let row = 0; row < features; row++) {
      const scaled = weight * state[row];
      if (scaled === 0) continue;
      const start = row * (features + outputs);
      for (let column = 0; column <= row; column++) sums[start + column] += scaled * state[column];
      for (let output = 0; output < outputs; output++)
        sums[start + features + output] += scaled * targets[output];
    }
  }

  /** Multiplies the weight of everything learnt so far. */
  fade(factor: number): void {
    const { sums } = this;
    for (let at = 0; at < sums.length; at++) sums[at] *= factor;
  }

  /** Adds another read-out's examples, at `share` of their weight. */
  absorb(other: ReadOut, share: number): void {
    const { sums } = this;
    for (let at = 0; at < sums.length; at++) sums[at] += share * other.sums[at];
  }

  /** Solves (XᵀWX + penalty · I) w = XᵀWy. */
  fit(penalty: number): void {
    const { features, outputs, sums } = this;
    const [gram, moments] = workspace(features, outputs);
    for (let row = 0; row < features; row++) {
      const start = row * (features + outputs);
      for (let column = 0; column < row; column++)
        gram.set(row, column, sums[start + column]).set(column, row, sums[start + column]);
      gram.set(row, row, sums[start + row] + penalty);
      for (let output = 0; output < outputs; output++)
        moments.set(row, output, sums[start + features + output]);
    }
    this.weights = new CholeskyDecomposition(gram).solve(moments);
  }

  /** Zero until it has been fitted. */
  predict(state: Float64Array, output: number = 0): number {
    if (this.weights.rows < this.features) return 0;
    let sum = 0;
    for (let row = 0; row < this.features; row++) sum += state[row] * this.weights.get(row, output);
    return sum;
  }
}

/** An example that was missed by more than `small` counts for less, so that the fit aims at the median and not at spikes (Huber's weights). */
export function outlierWeight(error: number, small: number): number {
  return small / Math.max(small, Math.abs(error));
}
