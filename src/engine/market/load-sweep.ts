import { extent, sum } from 'd3-array';
import { refuseProblems } from '../grid/check-network';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf } from '../grid/islands';
import type { Network } from '../grid/network';
import { scaleLoad } from '../grid/scale-load';
import { loadSolver } from '../numerics/solver';
import { branchesAtLimits, limitedFlows } from './branch-limits';
import { checkDispatch, dispatch } from './dispatch';
import type { Dispatch, DispatchModel } from './dispatch-result';
import { hasHigherDegree } from './higher-degree';
import { NEGLIGIBLE_PRICE } from './price-parts';
import { SheddableLoad } from './shedding';
import { WarmDispatch } from './warm-dispatch';

export interface SweepPoint {
  loadScale: number;
  /** The fixed load, and the flexible load served. */
  loadMw: number;
  /** Of the fixed load. Only where shedding is allowed. */
  shedMw?: number;
  status: Dispatch['status'];
  /** These are null or empty where there is no dispatch. */
  objective: number | null;
  lowestPrice: number | null;
  highestPrice: number | null;
  /** For each bus. */
  prices: (number | null)[];
  /** Positions of the branches whose limits cost something. */
  bindingBranches: number[];
  /** Those of them that an angle limit holds before they are full. */
  angleLimitedBranches: number[];
}

/** Yields the point at each scale in turn, and null within a long solve. Throws if the network is broken. */
export async function* sweepLoad(
  network: Network,
  model: DispatchModel,
  scales: number[],
  lostLoadPrice: number | null = null,
): AsyncGenerator<SweepPoint | null, void, void> {
  const sheddable = lostLoadPrice === null ? null : new SheddableLoad(network, lostLoadPrice);
  const offered = sheddable?.network ?? network;
  refuseProblems(checkDispatch(offered, model));
  const warm =
    model === 'dc' && !hasHigherDegree(network)
      ? new WarmDispatch(await loadSolver(), offered, { steadyPrices: true })
      : null;
  try {
    for (const loadScale of scales) {
      const scaled = scaleLoad(offered, loadScale);
      const result = warm ? solveWarm(warm, scaled) : yield* solveAfresh(scaled, model);
      if (!sheddable || result.status !== 'optimal') {
        yield pointOf(scaleLoad(network, loadScale), loadScale, model, result);
        continue;
      }
      const { shedding, cost, ...restated } = sheddable.read(result, loadScale);
      const point = pointOf(restated.network, loadScale, model, restated.dispatch);
      yield { ...point, objective: cost, loadMw: point.loadMw + shedding.totalMw, shedMw: shedding.totalMw };
    }
  } finally {
    warm?.dispose();
  }
}

function solveWarm(warm: WarmDispatch, { buses, demands }: Network): Dispatch {
  buses.forEach(({ loadMw }, bus) => warm.setLoad(bus, loadMw));
  demands.forEach((demand, at) => warm.setBid(at, demand.bid, demand));
  return warm.solveBriefly();
}

async function* solveAfresh(network: Network, model: DispatchModel): AsyncGenerator<null, Dispatch, void> {
  const iterations = dispatch(network, model);
  let next = await iterations.next();
  for (; !next.done; next = await iterations.next()) yield null;
  return next.value;
}

function pointOf(network: Network, loadScale: number, model: DispatchModel, result: Dispatch): SweepPoint {
  const solved = result.status === 'optimal' ? result : null;
  const prices = solved?.nodalPrice ?? [];
  const [lowestPrice = null, highestPrice = null] = extent(prices, (price) => price);
  const bindingBranches = (solved?.shadowPrice ?? []).flatMap((price, branch) =>
    price > NEGLIGIBLE_PRICE ? [branch] : [],
  );
  const full =
    solved && bindingBranches.length > 0
      ? branchesAtLimits(network, topologyOf(network), solved, limitedFlows(solved, model)).fullBranches
      : [];
  return {
    loadScale,
    loadMw: sum(network.buses, (bus) => (bus.inService ? fixedLoadMw(bus) : 0)) + sum(solved?.demandMw ?? []),
    status: result.status,
    objective: solved?.objective ?? null,
    lowestPrice,
    highestPrice,
    prices,
    bindingBranches,
    angleLimitedBranches: bindingBranches.filter((branch) => !full.includes(branch)),
  };
}
