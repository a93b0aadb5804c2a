import type { Curve, Network } from '../../grid/network';
import { finish } from '../../numerics/finish';
import type { AcDispatch, AcDispatchSteps, AcIteration, OptimalAcDispatch } from './ac-result';
import { capacityShortfall, shortfallOf, withPricedSlacks } from './ac-shortfall';
import { joinIslands, marketGrids, type IslandDispatch } from './island-dispatch';
import { LinearisedIsland } from './linearised-island';
import { dispatchablesOf } from './dispatchables';

/** Finding what is missing needs the amounts, not exact prices. */
const SLACK_PRICE_TOLERANCE = 0.05;

/** Fills the pauses within an iteration with the one before it, or with the empty dispatch that comes first. */
function* paced<Result>(
  steps: Generator<AcIteration | void, Result, void>,
): Generator<AcIteration, Result, void> {
  let latest: AcIteration = { objective: 0, lossMw: 0, largestMoveMw: 0, violationMw: 0 };
  for (let next = steps.next(); ; next = steps.next()) {
    if (next.done) return next.value;
    yield (latest = next.value ?? latest);
  }
}

/**
 * A linearised dispatch to solve many times with other offers. The network is checked once, and throws if it is
 * broken; changed offers must stay convex. An answer never depends on those before it.
 */
export class WarmLinearised {
  private readonly network: Network;
  private readonly islands: LinearisedIsland[];

  constructor(network: Network) {
    this.network = { ...network, generators: [...network.generators], demands: [...network.demands] };
    this.islands = marketGrids(this.network).map((grid) => new LinearisedIsland(grid));
  }

  setOffer(generator: number, offer: Curve, range?: { minMw: number; maxMw: number | null }): void {
    this.network.generators[generator] = { ...this.network.generators[generator], ...range, offer };
  }

  setBid(demand: number, bid: Curve, range?: { minMw: number; maxMw: number }): void {
    this.network.demands[demand] = { ...this.network.demands[demand], ...range, bid };
  }

  /** Says why, where there is no dispatch. */
  *steps(): AcDispatchSteps {
    const found: IslandDispatch[] = [];
    for (const island of this.islands) {
      const dispatchables = dispatchablesOf(island.grid);
      const outcome = yield* paced(island.dispatch(dispatchables));
      if (typeof outcome !== 'string') {
        found.push(outcome);
        continue;
      }
      const relaxed = withPricedSlacks(island.grid, dispatchables, false);
      const nearest = yield* paced(island.dispatch(relaxed, SLACK_PRICE_TOLERANCE));
      const shortfall =
        typeof nearest === 'string'
          ? capacityShortfall(island.grid, dispatchables)
          : shortfallOf(nearest, relaxed);
      return (
        shortfall ?? {
          status: 'not-converged',
          reason: { code: 'linearised-dispatch-diverged', setback: outcome },
        }
      );
    }
    return joinIslands(this.network, found);
  }

  solve(): AcDispatch {
    return finish(this.steps());
  }

  /** Null where there is no dispatch, without the cost of finding out why. */
  trySolve(): OptimalAcDispatch | null {
    const found = this.islands.map((island) => finish(island.dispatch(dispatchablesOf(island.grid))));
    return found.every((outcome) => typeof outcome !== 'string') ? joinIslands(this.network, found) : null;
  }
}

/**
 * The least-cost dispatch with AC losses and limits on real power and angles, at fixed voltage set points: a power flow
 * and a linear programme in turn. Throws if the network is broken or has more than MAX_AC_BUSES buses.
 */
export function* dispatchLinearised(network: Network): AcDispatchSteps {
  return yield* new WarmLinearised(network).steps();
}
