import type { Problem } from '../grid/check-network';
import { withoutPureResistances } from '../grid/ac/admittance';
import type { Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import { withSolver } from '../numerics/solver';
import type { AcDispatch, AcIteration } from './ac/ac-result';
import { checkMarket } from './check-market';
import { dispatchDc } from './dc-dispatch';
import type { Dispatch, DispatchModel } from './dispatch-result';
import { asQuadratics, hasHigherDegree, haveSameCurves } from './higher-degree';

const MAX_NEWTON_STEPS = 30;

/** What stops this model from starting. */
export function checkDispatch(network: Network, model: DispatchModel, topology?: Topology): Problem[] {
  return checkMarket(asQuadratics(model === 'dc' ? network : withoutPureResistances(network)), topology);
}

/** The one way in to all three models. It yields each iteration, and throws if the network is broken. */
export async function* dispatch(
  network: Network,
  model: DispatchModel,
): AsyncGenerator<AcIteration, Dispatch | AcDispatch, void> {
  let quadratics = asQuadratics(network);
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const answer = yield* dispatchQuadratics(quadratics, model);
    if (answer.status !== 'optimal' || !hasHigherDegree(network)) return answer;
    const next = asQuadratics(network, answer);
    if (haveSameCurves(quadratics, next)) return answer;
    quadratics = next;
  }
  return { status: 'not-converged', reason: { code: 'high-degree-unsettled' } };
}

async function* dispatchQuadratics(
  network: Network,
  model: DispatchModel,
): AsyncGenerator<AcIteration, Dispatch | AcDispatch, void> {
  if (model === 'dc') return withSolver((solver) => dispatchDc(solver, network));
  if (model === 'ac') return yield* (await import('./ac/ac-dispatch')).dispatchAc(network);
  return yield* (await import('./ac/linearised-dispatch')).dispatchLinearised(network);
}
