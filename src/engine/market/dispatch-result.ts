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
  /** What one more MW through each branch would save, $/MWh, whether its MW or its angle is limited. Never negative. */
  shadowPrice: number[];
  /** The same with a sign, which is negative where the flow is held down. Only a DC dispatch with steady prices has it. */
  limitDuals?: number[];
  /** Positions of the buses where a tie lifts the price above what the shadow prices account for. */
  liftedBuses?: number[];
}

/** A branch's limit that costs something. */
export interface BindingLimit {
  branch: number;
  isAngle: boolean;
  /** What it adds to each bus's price, over that of the reference bus, in $/MWh. */
  shares: Float64Array;
}

export interface InfeasibleDispatch {
  status: 'infeasible';
  /** Says how many MW are short or in excess, and where. */
  reason: Reason;
  /** Positive where supply is short, negative where it is in excess. `bus` is an id. */
  imbalances: { bus: number; mw: number }[];
  /** Positions in the branch list of the lines whose limits are to blame. */
  blockingBranches: number[];
}

export interface UnconvergedDispatch {
  status: 'not-converged';
  reason: Reason;
}

export type Dispatch = OptimalDispatch | InfeasibleDispatch | UnconvergedDispatch;
