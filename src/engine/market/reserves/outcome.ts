import type { ByProduct, Product, Requirement, DaySchedule } from './market';

export interface Move {
  /** A position in the list of units. */
  unit: number;
  product: Product;
  hour: number;
  mw: number;
  /** The change in what the unit asks, $. */
  cost: number;
}

/** What changes when one requirement rises by 1 MW. */
export interface Explanation extends Requirement {
  /** Null, with no moves, where a whole MW cannot be had. */
  cost: number | null;
  moves: Move[];
}

export interface ClearedDay {
  status: 'optimal';
  cost: number;
  scheduleMw: DaySchedule;
  /** $/MWh by hour. Null where the product is not traded, or no more of it can be had. */
  prices: ByProduct<(number | null)[]>;
  explanation: Explanation | null;
}

export interface Shortage extends Requirement {
  /** Negative where energy is in excess. */
  mw: number;
}

export interface InfeasibleDay {
  status: 'infeasible';
  /** The schedule that comes closest, serving load before reserve and regulation. */
  scheduleMw: DaySchedule;
  /** In order of hour. */
  shortages: Shortage[];
}

export type Day = ClearedDay | InfeasibleDay;
