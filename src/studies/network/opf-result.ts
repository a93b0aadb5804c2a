import type { Problem } from '../../engine/grid/check-network';
import type { OptimalAcDispatch } from '../../engine/market/ac/ac-result';
import type { DispatchModel, InfeasibleDispatch, OptimalDispatch } from '../../engine/market/dispatch-result';
import type { PriceParts } from '../../engine/market/price-parts';
import type { Settlement } from '../../engine/market/settlement/settle';

export interface ExplainedPrice extends PriceParts {
  /** One or two sentences on why the price is what it is. */
  why: string;
}

interface AnyOpf {
  model: DispatchModel;
  /** What the result means, or why there is none. */
  verdict: string;
  /** What to highlight. Empty for a solved dispatch. */
  problems: Problem[];
}

/** Every list follows the order of the network's own list. */
export interface SolvedOpf extends AnyOpf {
  status: 'optimal';
  dispatch: OptimalDispatch;
  /** Null at a bus that is out of service or has no supply. */
  prices: (ExplainedPrice | null)[];
  /** The id of each supplied island's reference bus, whose price is the energy part. */
  referenceBuses: number[];
  /** Flow as a share of the limit (of MVA in the ac model), or null where there is no limit. */
  loading: (number | null)[];
  /** Positions of the branches at a limit, the dearest first. */
  fullBranches: number[];
  /** Fixed and flexible load served. */
  loadMw: number;
  lossesMw: number;
  /** The same dispatch with its voltages, reactive flows and iterations. Null in the dc model. */
  ac: OptimalAcDispatch | null;
  voltagePu: (number | null)[] | null;
  settlement: Settlement;
}

export interface UnsolvedOpf extends AnyOpf {
  /** 'broken' is a network that cannot be dispatched as it is given: bad input, on the command line. */
  status: 'broken' | 'infeasible' | 'not-converged';
  imbalances: InfeasibleDispatch['imbalances'];
}

export type OpfResult = SolvedOpf | UnsolvedOpf;
