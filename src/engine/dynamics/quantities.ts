import { variableCount } from './equations/own-map';
import { rowValue, type AffineRows, type CournotMarket, type Game } from './market';

export const QUANTITY_KINDS = ['output', 'price', 'profit', 'flow', 'surplus'] as const;

/** Something to plot. `index` counts firms, areas or buses, or lines, from 0. */
export interface Quantity {
  kind: (typeof QUANTITY_KINDS)[number];
  index: number;
}

/** How many of a kind a market has. */
export function quantityCount(market: CournotMarket, kind: Quantity['kind']): number {
  const { firms, network, equations, demandCurve } = market;
  if (equations !== null) return kind === 'output' ? variableCount(market) : 0;
  // The area under an isoelastic demand curve has no bound.
  if (kind === 'surplus' && demandCurve === 'isoelastic') return 0;
  if (kind === 'price') return network?.buses.length ?? 2;
  if (kind === 'flow') return network?.branches.length ?? 1;
  return kind === 'surplus' ? 1 : firms.length;
}

/** The price in one of a regime's `rows` of prices. Isoelastic demand is not affine, and has one price for all. */
export function priceAt({ market }: Game, rows: AffineRows, row: number, outputs: ArrayLike<number>): number {
  if (market.demandCurve === 'linear') return rowValue(rows, row, outputs);
  let total = 0;
  for (let firm = 0; firm < outputs.length; firm++) total += outputs[firm];
  return market.spending / total;
}

/** NaN if the network cannot carry the outputs. */
export function quantityAt(game: Game, { kind, index }: Quantity, outputs: ArrayLike<number>): number {
  if (kind === 'output') return outputs[index];
  const regime = game.pricing.regimeAt(outputs);
  if (!regime) return NaN;
  switch (kind) {
    case 'price':
      return priceAt(game, regime.prices, index, outputs);
    case 'flow':
      return rowValue(regime.flows, index, outputs);
    case 'profit': {
      const { cost, costCurvature } = game.market.firms[index];
      return (
        (priceAt(game, regime.firmPrices, index, outputs) - cost - costCurvature * outputs[index]) *
        outputs[index]
      );
    }
    case 'surplus': {
      // The triangle b·d²/2 under each demand curve.
      const slopes = game.pricing.demandSlopes;
      let surplus = 0;
      for (let at = 0; at < slopes.length; at++)
        surplus += (slopes[at] * Math.max(0, rowValue(regime.consumption, at, outputs)) ** 2) / 2;
      return surplus;
    }
  }
}

/** Writes the quantity for each round of a record into `values`. */
export function writeQuantity(
  game: Game,
  quantity: Quantity,
  record: Float64Array,
  values: Float64Array,
): void {
  const size = variableCount(game.market);
  if (quantity.kind === 'output') {
    for (let round = 0, at = quantity.index; round < values.length; round++, at += size)
      values[round] = record[at];
    return;
  }
  const outputs = new Float64Array(size);
  for (let round = 0; round < values.length; round++) {
    for (let firm = 0; firm < size; firm++) outputs[firm] = record[round * size + firm];
    values[round] = quantityAt(game, quantity, outputs);
  }
}
