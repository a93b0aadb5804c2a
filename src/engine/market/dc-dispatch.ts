import type { Network } from '../grid/network';
import type { Solver } from '../numerics/solver';
import type { Dispatch } from './dispatch-result';
import { KeptDispatch } from './kept-dispatch';

/**
 * The least-cost dispatch on the DC network, with its prices. Throws if the network is broken (see `checkMarket`).
 * For many solves use `KeptDispatch`; to shed load or move phase shifters, `DcMarket`; for other traders, `DcGrid`.
 */
export function dispatchDc(solver: Solver, network: Network): Dispatch {
  const kept = new KeptDispatch(solver, network, { steadyPrices: true });
  try {
    return kept.solve();
  } finally {
    kept.dispose();
  }
}
