export type { ExplainedPrice } from '../../engine/market/price-causes';
export type { OpfResult, SolvedOpf } from '../../engine/market/solve-dispatch';
