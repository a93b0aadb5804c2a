import type { AcState } from '../../grid/ac/ac-state';
import type {
  BindingLimit,
  InfeasibleDispatch,
  OptimalDispatch,
  UnconvergedDispatch,
} from '../dispatch-result';

/** The most buses in service that the `linearised` and `ac` dispatches take. */
export const MAX_AC_BUSES = 3_500;

export interface AcIteration {
  /** Accepted offers less accepted bids at this point, $/h. */
  objective: number;
  lossMw: number;
  /** The most that any generator or flexible load moved to get here. */
  largestMoveMw: number;
  /** How far this point is from balancing and from respecting the limits. */
  violationMw: number;
}

/** At every bus, nodalPrice = energyPrice + lossPrice + congestionPrice, in $/MWh. */
export interface OptimalAcDispatch extends OptimalDispatch, AcState {
  /** The price at the reference bus of the bus's island. */
  energyPrice: (number | null)[];
  /** The energy price times the extra MW lost in delivering one more MW from the reference bus. */
  lossPrice: (number | null)[];
  /** What binding limits add: those of lines and angles and, in the `ac` model, of voltages and reactive power. */
  congestionPrice: (number | null)[];
  bindingLimits: BindingLimit[];
  iterations: AcIteration[];
}

export type AcDispatch = OptimalAcDispatch | InfeasibleDispatch | UnconvergedDispatch;

/** Yields each iteration, including those of a search for why there is no dispatch; a long one may repeat. */
export type AcDispatchSteps = Generator<AcIteration, AcDispatch, void>;
