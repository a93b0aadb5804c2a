import { startingOutputs } from './equilibrium';
import type { AffineRows, Firm, Game, Regime } from './market';

/** Why an orbit ended, and the round that could not be played. */
export interface Collapse {
  round: number;
  cause: 'negative' | 'unbounded' | 'network';
  /** Whose output it was; null when the network is the cause. */
  firm: number | null;
}

export const UNBOUNDED_MWH = 1e15;

/** Writes the factor 1 + αᵢ·gᵢ by which each output grows, where gᵢ = Pᵢ − cᵢ + qᵢ·∂Pᵢ/∂qᵢ. */
export function writeGrowth(firms: Firm[], { firmPrices }: Regime, growth: AffineRows): void {
  const size = firms.length;
  for (let i = 0, first = 0; i < size; i++, first += size + 1) {
    const { speed, cost } = firms[i];
    for (let j = 0; j < size; j++) growth[first + j] = speed * firmPrices[first + j] * (i === j ? 2 : 1);
    growth[first + size] = 1 + speed * (firmPrices[first + size] - cost);
  }
}

/** The general map: any number of firms on any grid, with feedback and output limits. */
export class Orbit {
  /** The outputs, followed under feedback by those of the round before. */
  readonly dimension: number;
  outputs: Float64Array;
  previous: Float64Array;
  round = 0;
  collapse: Collapse | null = null;
  private readonly game: Game;
  private readonly size: number;
  private regime: Regime | null = null;
  private readonly growth: AffineRows;
  /** Of the last step; NaN for a firm that was held at a limit. */
  private readonly factors: Float64Array;
  private spare: Float64Array;

  /** `state` has one entry a firm, or `dimension` entries. */
  constructor(game: Game, state: ArrayLike<number> = startingOutputs(game)) {
    const size = (this.size = game.market.firms.length);
    this.game = game;
    this.dimension = game.market.feedback === 0 ? size : 2 * size;
    this.outputs = new Float64Array(size).map((_, firm) => state[firm]);
    this.previous = this.outputs.map((output, firm) => state[size + firm] ?? output);
    this.growth = new Float64Array(size * (size + 1));
    this.factors = new Float64Array(size);
    this.spare = new Float64Array(size);
  }

  state(): number[] {
    return [...this.outputs, ...this.previous].slice(0, this.dimension);
  }

  /** qᵢ' = qᵢ·(1 + αᵢ·gᵢ) + K·(qᵢ − qᵢ(t−1)). False, with the outputs unchanged, once the orbit has ended. */
  step(): boolean {
    const { size, outputs, previous, growth, factors, spare: next } = this;
    const { market, pricing } = this.game;
    const regime = pricing.regimeAt(outputs);
    if (!regime) return this.end({ round: this.round, cause: 'network', firm: null });
    if (regime !== this.regime) writeGrowth(market.firms, (this.regime = regime), growth);

    for (let i = 0, first = 0; i < size; i++, first += size + 1) {
      let factor = growth[first + size];
      for (let j = 0; j < size; j++) factor += growth[first + j] * outputs[j];
      let output = outputs[i] * factor + market.feedback * (outputs[i] - previous[i]);
      if (market.holdOutputs && (output < market.minOutput || output > market.maxOutput)) {
        output = output < market.minOutput ? market.minOutput : market.maxOutput;
        factor = NaN;
      }
      if (!(output >= 0 && output < UNBOUNDED_MWH))
        return this.end({ round: this.round + 1, cause: output < 0 ? 'negative' : 'unbounded', firm: i });
      factors[i] = factor;
      next[i] = output;
    }
    this.spare = previous;
    this.previous = outputs;
    this.outputs = next;
    this.round++;
    return true;
  }

  advance(rounds: number): boolean {
    for (let round = 0; round < rounds; round++) if (!this.step()) return false;
    return true;
  }

  /** Multiplies a small displacement of the state by the Jacobian of the last step, in place. */
  carry(tangent: Float64Array): void {
    const { size, previous, growth, factors, spare: next } = this;
    const { feedback } = this.game.market;
    for (let i = 0, first = 0; i < size; i++, first += size + 1) {
      let change = 0;
      for (let j = 0; j < size; j++) change += growth[first + j] * tangent[j];
      change = factors[i] * tangent[i] + previous[i] * change;
      if (feedback !== 0) change += feedback * (tangent[i] - tangent[size + i]);
      next[i] = Number.isNaN(factors[i]) ? 0 : change;
    }
    for (let i = 0; i < size; i++) {
      if (feedback !== 0) tangent[size + i] = tangent[i];
      tangent[i] = next[i];
    }
  }

  private end(collapse: Collapse): false {
    this.collapse = collapse;
    return false;
  }
}
