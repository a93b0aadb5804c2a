import type { PlacedShortage } from './slacks';

/** A line whose limit binds: as it stands, or once `lost` has tripped. Both are positions. */
export interface FullLine {
  branch: number;
  lost: number | null;
  /** What holds it is its angle limit, short of its MW limit. */
  byAngle: boolean;
  /** What one more MW of its limit would save, $/MWh. */
  shadowPrice: number;
}

/** Every list follows the order of the network's own list. */
export interface HourResult {
  /** $/MWh. Null at a bus that is out of service, or where no more can be had. */
  prices: (number | null)[];
  /** Null where the product is not traded, or no more of it can be had. */
  reservePrice: number | null;
  regulationPrice: number | null;
  /** Fixed load, before any is shed. */
  loadMw: number[];
  shedMw: number[];
  generatorMw: number[];
  reserveMw: number[];
  regulationMw: number[];
  demandMw: number[];
  /** Discharging is positive, and charging negative. */
  storageMw: number[];
  /** At the end of the hour. */
  levelMwh: number[];
  flowMw: number[];
  linkMw: number[];
  fullLines: FullLine[];
}

/** A change for each MW more of load. A battery's counts discharging, and a flexible load's consuming less, as positive. */
export interface Response {
  kind: 'generator' | 'demand' | 'battery' | 'shed' | 'reserve';
  /** In its own list; of buses for shedding, and of generators for reserve and regulation. */
  position: number;
  hour: number;
  mw: number;
}

/** The highest price that any load pays, and what one more MW there would change. */
export interface Dearest {
  hour: number;
  bus: number;
  price: number;
  responses: Response[];
  fullLines: FullLine[];
}

export interface Operation {
  /** Offers, carbon, starts and lost load, less the worth of flexible loads. */
  cost: number;
  hours: HourResult[];
  dearest: Dearest | null;
}

/** Over the whole horizon, in $ and MWh. */
export interface Account {
  energyMwh: number;
  revenue: number;
  /** A battery's is what it pays to charge. */
  cost: number;
  profit: number;
  /** What covers a loss. */
  makeWhole: number;
  /** The mean price of its output. Null without any. */
  capturedPrice: number | null;
}

export interface UnitAccount extends Account {
  curtailedMwh: number;
  emissions: number;
  starts: number;
}

export interface Totals {
  /** Tonnes. */
  emissions: number;
  shedMwh: number;
  curtailedMwh: number;
  /** Weighted by the load served. */
  meanPrice: number | null;
  loadPayments: number;
  /** What the lines and links earn between the prices at their ends. */
  congestionRent: number;
  makeWhole: number;
}

export interface ScheduledDay extends Operation, Totals {
  /** `feasible` is a schedule that the search has not brought within its gap. */
  status: 'optimal' | 'feasible';
  /** The most by which a better schedule could be cheaper, as a share of the cost. Null where none was searched for. */
  gap: number | null;
  /** By generator and hour. Null for a unit that is always on. */
  running: (boolean[] | null)[];
  /** By hour: wind and solar that was there to be had and not used. */
  curtailedMw: number[];
  units: UnitAccount[];
  batteries: Account[];
  /** The branches whose loss would split the grid, which security leaves out. */
  splittingOutages: number[];
}

/** In the order in which they are tried. The first that makes an hour fail is its cause. */
export const CAUSES = ['supply', 'lines', 'outages', 'standby', 'ramps', 'commitment', 'storage'] as const;
export type Cause = (typeof CAUSES)[number];

export interface ImpossibleDay {
  status: 'infeasible';
  /** The first that fails. */
  hour: number;
  cause: Cause;
  /** What that cause leaves unmet in that hour. Empty where no injections at all would keep the lines within limits. */
  blamed: PlacedShortage[];
  fullLines: FullLine[];
  /** All that the closest schedule leaves unmet, in order of hour. */
  shortages: PlacedShortage[];
}

export type DayOutcome = ScheduledDay | ImpossibleDay;
