import { valueAlong, type Span } from './axes';
import { nashPoint } from './equilibrium';
import type { Game, GameAt } from './market';
import { evenSweep, followSweep } from './paths';
import { writeQuantity, type Quantity } from './quantities';
import type { Working } from './work';

/** Dollars a round. */
export interface Welfare {
  profits: number[];
  /** Null under isoelastic demand, where it has no bound. */
  consumerSurplus: number | null;
}

export function meanWelfare(game: Game, record: Float64Array): Welfare {
  const values = new Float64Array(record.length / game.market.firms.length);
  const meanOf = (quantity: Quantity): number => {
    writeQuantity(game, quantity, record, values);
    return values.reduce((sum, value) => sum + value, 0) / values.length;
  };
  return {
    profits: game.market.firms.map((_, index) => meanOf({ kind: 'profit', index })),
    consumerSurplus: game.market.demandCurve === 'isoelastic' ? null : meanOf({ kind: 'surplus', index: 0 }),
  };
}

export function nashWelfare(game: Game): Welfare | null {
  const nash = nashPoint(game);
  return nash && meanWelfare(game, Float64Array.from(nash.outputs));
}

export interface CostPoint {
  value: number;
  /** Null where the market collapses. */
  mean: Welfare | null;
  nash: Welfare | null;
}

const TRANSIENT = 1000;

export function* welfareAlong(
  gameAt: GameAt,
  span: Span,
  { columns, samples }: { columns: number; samples: number },
): Working<CostPoint[]> {
  const points: CostPoint[] = [];
  const paths = followSweep(evenSweep(gameAt, span, columns), { transient: TRANSIENT, samples });
  for (const { position, game, record } of paths) {
    const value = valueAlong(span, position, columns);
    points.push({ value, mean: record && meanWelfare(game, record), nash: nashWelfare(game) });
    yield { progress: position / columns };
  }
  return points;
}
