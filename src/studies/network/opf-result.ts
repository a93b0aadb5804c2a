import type { Reason } from '../../engine/failure';
import type { Problem } from '../../engine/grid/check-network';
import type { AnalysedDispatch } from '../../engine/market/analyse-dispatch';
import type { DispatchModel, InfeasibleDispatch } from '../../engine/market/dispatch-result';

export type { ExplainedPrice } from '../../engine/market/price-causes';

interface AnyOpf {
  model: DispatchModel;
  /** What to highlight. Empty for a solved dispatch. */
  problems: Problem[];
}

export interface SolvedOpf extends AnyOpf, AnalysedDispatch {
  status: 'optimal';
}

interface UnsolvedOpf extends AnyOpf {
  /** 'broken' is a network that cannot be dispatched as it is given: bad input, on the command line. */
  status: 'broken' | 'infeasible' | 'not-converged';
  reason: Reason;
  imbalances: InfeasibleDispatch['imbalances'];
}

export type OpfResult = SolvedOpf | UnsolvedOpf;
