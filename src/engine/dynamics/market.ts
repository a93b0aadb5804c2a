import type { Network } from '../grid/network';

export const RULES = ['gradient', 'best-reply'] as const;
export const DEMAND_CURVES = ['linear', 'isoelastic'] as const;

export interface Firm {
  /** c and e in the cost c·q + e·q². */
  cost: number;
  costCurvature: number;
  rule: (typeof RULES)[number];
  /** How fast a gradient firm follows its marginal profit. */
  speed: number;
  /** The share of the way to its best reply that a best-reply firm goes. */
  weight: number;
  /** Where it stands when there is no network. */
  area: 1 | 2;
  /** The id of its bus on a network. */
  bus: number;
  /** Its first output under the start rule 'chosen', MWh. */
  start: number;
}

/** Consumers who pay `intercept − slope·d` for d MWh. */
export interface LinearDemand {
  bus: number;
  intercept: number;
  slope: number;
}

export interface CournotMarket {
  firms: Firm[];
  /** Multiplies the weight of every firm. */
  commonWeight: number;
  demandCurve: (typeof DEMAND_CURVES)[number];
  /** A in the isoelastic demand P = A/Σq, $ a round. */
  spending: number;
  /** Of each of the two areas. */
  demandIntercept: number;
  demandSlope: number;
  /** Between the two areas, MW. */
  lineLimit: number | null;
  /** With `demands`, it takes the place of the two areas. Only its buses and lines count. */
  network: Network | null;
  demands: LinearDemand[];
  /** K in the delayed feedback K·(q(t) − q(t−1)). */
  feedback: number;
  startRule: 'near-nash' | 'chosen' | 'continue';
  /** Keeps outputs between `minOutput` and `maxOutput`, where otherwise a negative one would end the orbit. */
  holdOutputs: boolean;
  minOutput: number;
  maxOutput: number;
  /** The text of a map. It takes the place of all the above but the start rule. */
  equations: string | null;
  /** The values of its parameters and the starts of its variables, by name. */
  parameters: Record<string, number>;
  starts: Record<string, number>;
}

/** A gradient firm with a constant marginal cost. */
export const PLAIN_FIRM = { rule: 'gradient', weight: 1, costCurvature: 0 } as const;

/** Best replies and isoelastic demand are stated for one market, with no line that can fill. */
export const needsOneMarket = ({ firms, demandCurve }: CournotMarket): boolean =>
  demandCurve === 'isoelastic' || firms.some(({ rule }) => rule === 'best-reply');

export const MAX_FIRMS = 10;
export const MAX_SPEED = 10;
export const MAX_GAME_BUSES = 120;
export const MAX_GAME_LINES = 250;

/** Speed × margin decides stability in a market of any size. A firm on its own swings from 1, and collapses from this. */
export const COLLAPSING_SPEED_TIMES_MARGIN = 1.5;

/** Affine functions of n outputs, row after row: n slopes and then a constant. */
export type AffineRows = Float64Array;

export function rowValue(rows: AffineRows, row: number, outputs: ArrayLike<number>): number {
  const size = outputs.length;
  const first = row * (size + 1);
  let value = rows[first + size];
  for (let firm = 0; firm < size; firm++) value += rows[first + firm] * outputs[firm];
  return value;
}

export function rowValues(rows: AffineRows, outputs: ArrayLike<number>): number[] {
  return Array.from({ length: rows.length / (outputs.length + 1) }, (_, row) => rowValue(rows, row, outputs));
}

/** How the market clears while one set of limits binds. Everything is then affine in the outputs. */
export interface Regime {
  /** The positions of the lines at their limit. */
  fullLines: number[];
  /** What each firm is paid. */
  firmPrices: AffineRows;
  /** Of each area or bus. */
  prices: AffineRows;
  /** Along each line, from its first end to its second. */
  flows: AffineRows;
  /** What each demand takes. */
  consumption: AffineRows;
}

/** The operator, who turns outputs into prices. */
export interface Pricing {
  /** Null if the network cannot carry these outputs. The same regime is always the same object. */
  regimeAt(outputs: ArrayLike<number>): Regime | null;
  /** No limit binds. */
  unlimited: Regime;
  /** Where else to look for an equilibrium when this regime holds none. */
  alternatives(regime: Regime): Regime[];
  demandSlopes: number[];
}

export interface Game {
  market: CournotMarket;
  pricing: Pricing;
}

/** The game at any value of one parameter. */
export type GameAt = (value: number) => Game;
