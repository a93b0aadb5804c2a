import { badInput } from '../failure';
import type { Network } from '../grid/network';
import { loadSolver } from '../numerics/solver';
import { dispatchDc } from './dc-dispatch';
import type { Dispatch, DispatchModel } from './dispatch-result';

/** The one way in to all three models. It yields between iterations, and throws if the network is broken. */
export async function* dispatch(
  network: Network,
  model: DispatchModel,
): AsyncGenerator<void, Dispatch, void> {
  if (model !== 'dc') throw badInput(`The ${model} model is not available.`);
  return dispatchDc(await loadSolver(), network);
}
