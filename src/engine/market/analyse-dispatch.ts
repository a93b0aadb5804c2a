import { sum } from 'd3-array';
import type { Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import type { OptimalAcDispatch } from './ac/ac-result';
import type { DispatchModel, OptimalDispatch } from './dispatch-result';
import { explainPrices, type ExplainedPrice } from './price-causes';
import { fullBranchesOf, loadingOf, splitPrices } from './price-parts';
import { priceSpread, type PriceSpread } from './price-spread';
import { settle, type Settlement } from './settlement/settle';

/** Every list follows the order of the network's own list. */
export interface AnalysedDispatch {
  dispatch: OptimalDispatch;
  /** Null at a bus that is out of service or has no supply. */
  prices: (ExplainedPrice | null)[];
  spread: PriceSpread | null;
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

/** Splits and explains a dispatch's prices, and settles it. */
export function analyseDispatch(
  network: Network,
  dispatch: OptimalDispatch | OptimalAcDispatch,
  { topology, model, loadValue }: { topology: Topology; model: DispatchModel; loadValue: number | null },
): AnalysedDispatch {
  const ac = 'lossPrice' in dispatch ? dispatch : null;
  const parts = splitPrices(topology, dispatch, ac?.lossPrice);
  const loading = loadingOf(network, ac ? limitedFlows(ac, model) : dispatch.flowMw);
  const fullBranches = fullBranchesOf(loading, dispatch);
  const priced = { network, topology, model, dispatch, parts, fullBranches };
  const lossesMw = ac?.lossMw ?? 0;
  const congestionPrice = model === 'dc' ? undefined : parts.map((each) => each?.congestion ?? 0);
  return {
    dispatch,
    prices: explainPrices(priced),
    spread: priceSpread(priced),
    referenceBuses: topology.islands
      .filter(({ hasGenerator }) => hasGenerator)
      .map(({ reference }) => network.buses[reference].id),
    loading,
    fullBranches,
    loadMw: sum(dispatch.generatorMw) - lossesMw,
    lossesMw,
    ac,
    voltagePu: ac?.voltagePu ?? null,
    settlement: settle(network, dispatch, { topology, loadValue, congestionPrice }),
  };
}

/** What each branch's limit applies to, at its busier end: MVA in the ac model, and otherwise MW. */
function limitedFlows(
  { flowMw, flowMvar, toFlowMw, toFlowMvar }: OptimalAcDispatch,
  model: DispatchModel,
): number[] {
  const reactive = Number(model === 'ac');
  return flowMw.map((mw, at) =>
    Math.max(Math.hypot(mw, reactive * flowMvar[at]), Math.hypot(toFlowMw[at], reactive * toFlowMvar[at])),
  );
}
