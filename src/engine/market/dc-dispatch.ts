import type { Network } from '../grid/network';
import type { Solver } from '../numerics/solver';
import type { Dispatch } from './dispatch-result';
import { WarmDispatch } from './warm-dispatch';

/**
 * The least-cost dispatch on the DC network, with its prices. Throws if the network is broken (see `checkMarket`).
 * For many solves use `WarmDispatch`; to shed load or move phase shifters, `DcMarket`; for other traders, `DcGrid`.
 */
export function dispatchDc(solver: Solver, network: Network): Dispatch {
  const warm = new WarmDispatch(solver, network, { steadyPrices: true });
  try {
    return warm.solve();
  } finally {
    warm.dispose();
  }
}
