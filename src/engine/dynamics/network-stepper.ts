import type { AffineRows, Game, Regime } from './market';
import type { Stepper } from './stepper';

/** Gradient firms on a network. Its regimes are found as they are met, so they cannot be compiled beforehand. */
export class NetworkStepper implements Stepper {
  private readonly game: Game;
  private regime: Regime | null = null;
  /** The factor 1 + αᵢ·gᵢ by which each output grows, where gᵢ = Pᵢ − cᵢ + qᵢ·(∂Pᵢ/∂qᵢ − 2eᵢ). */
  private readonly growth: AffineRows;
  /** Of the last step; NaN for a firm that was held at a limit. */
  private readonly factors: Float64Array;
  private readonly carried: Float64Array;

  constructor(game: Game) {
    const size = game.market.firms.length;
    this.game = game;
    this.growth = new Float64Array(size * (size + 1));
    this.factors = new Float64Array(size);
    this.carried = new Float64Array(size);
  }

  step(outputs: Float64Array, previous: Float64Array, next: Float64Array): boolean {
    const { growth, factors } = this;
    const { market, pricing } = this.game;
    const size = outputs.length;
    const regime = pricing.regimeAt(outputs);
    if (!regime) return false;
    if (regime !== this.regime) this.enter(regime);

    for (let i = 0, first = 0; i < size; i++, first += size + 1) {
      let factor = growth[first + size];
      for (let j = 0; j < size; j++) factor += growth[first + j] * outputs[j];
      let output = outputs[i] * factor + market.feedback * (outputs[i] - previous[i]);
      if (market.holdOutputs && (output < market.minOutput || output > market.maxOutput)) {
        output = output < market.minOutput ? market.minOutput : market.maxOutput;
        factor = NaN;
      }
      factors[i] = factor;
      next[i] = output;
    }
    return true;
  }

  carry(tangent: Float64Array, from: Float64Array): void {
    const { growth, factors, carried } = this;
    const { feedback } = this.game.market;
    const size = from.length;
    for (let i = 0, first = 0; i < size; i++, first += size + 1) {
      let change = 0;
      for (let j = 0; j < size; j++) change += growth[first + j] * tangent[j];
      change = factors[i] * tangent[i] + from[i] * change;
      if (feedback !== 0) change += feedback * (tangent[i] - tangent[size + i]);
      carried[i] = Number.isNaN(factors[i]) ? 0 : change;
    }
    for (let i = 0; i < size; i++) {
      if (feedback !== 0) tangent[size + i] = tangent[i];
      tangent[i] = carried[i];
    }
  }

  private enter(regime: Regime): void {
    const [{ growth }, { firms }, { firmPrices }] = [this, this.game.market, regime];
    const size = firms.length;
    this.regime = regime;
    for (let i = 0, first = 0; i < size; i++, first += size + 1) {
      const { speed, cost, costCurvature } = firms[i];
      for (let j = 0; j < size; j++)
        growth[first + j] =
          i === j ? speed * (firmPrices[first + j] - costCurvature) * 2 : speed * firmPrices[first + j];
      growth[first + size] = 1 + speed * (firmPrices[first + size] - cost);
    }
  }
}
