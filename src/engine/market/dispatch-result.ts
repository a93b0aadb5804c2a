import type { Reason } from '../failure';

export type DispatchModel = 'dc' | 'linearised' | 'ac';

/** Every list follows the order of the network's own list. */
export interface OptimalDispatch {
  status: 'optimal';
  /** Accepted offers less accepted bids, $/h. */
  objective: number;
  /** $/MWh; null at a bus that is out of service or has no supply. */
  nodalPrice: (number | null)[];
  angleDeg: number[];
  generatorMw: number[];
  demandMw: number[];
  /** Entering each branch at its `from` end. */
  flowMw: number[];
  /** Entering each DC link at its `from` end. Absent where the network has none. */
  linkMw?: number[];
  /** What one more MW of each branch's limit would save, $/MWh. Never negative. */
  shadowPrice: number[];
  /** Positions of the buses where a tie lifts the price above what the shadow prices account for. */
  liftedBuses?: number[];
}

export interface InfeasibleDispatch {
  status: 'infeasible';
  /** Says how many MW are short or in excess, and where. */
  reason: Reason;
  /** Positive where supply is short, negative where it is in excess. `bus` is an id. */
  imbalances: { bus: number; mw: number }[];
  /** Positions in the branch list of the full lines that are to blame. */
  blockingBranches: number[];
}

export interface UnconvergedDispatch {
  status: 'not-converged';
  reason: Reason;
}

export type Dispatch = OptimalDispatch | InfeasibleDispatch | UnconvergedDispatch;
