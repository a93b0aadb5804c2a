import { sum } from 'd3-array';
import type { Topology } from '../grid/islands';
import type { Network } from '../grid/network';
import type { OptimalAcDispatch } from './ac/ac-result';
import {
  branchesAtLimits,
  dcBindingLimits,
  limitedFlows,
  loadingOf,
  type BranchesAtLimits,
} from './branch-limits';
import type { DispatchModel, OptimalDispatch } from './dispatch-result';
import { linkOutcomes, type LinkOutcome } from './link-outcomes';
import { explainPrices, type ExplainedPrice } from './price-causes';
import { splitPrices } from './price-parts';
import { priceSpread, type PriceSpread } from './price-spread';
import { settle, type Settlement } from './settlement/settle';
import { unheldLimits, type UnheldLimits } from './unheld-limits';

/** Every list follows the order of the network's own list. */
export interface AnalysedDispatch extends BranchesAtLimits {
  dispatch: OptimalDispatch;
  /** Null at a bus that is out of service or has no supply. */
  prices: (ExplainedPrice | null)[];
  spread: PriceSpread | null;
  /** The id of each supplied island's reference bus, whose price is the energy part. */
  referenceBuses: number[];
  /** Flow as a share of the limit (of MVA in the ac model), or null where there is no limit. */
  loading: (number | null)[];
  /** Null but in the linearised model. */
  unheld: UnheldLimits | null;
  /** Fixed and flexible load served. */
  loadMw: number;
  /** In the branches and the DC links. */
  lossesMw: number;
  links: LinkOutcome[];
  /** The same dispatch with its voltages, reactive flows and iterations. Null in the dc model. */
  ac: OptimalAcDispatch | null;
  voltagePu: (number | null)[] | null;
  settlement: Settlement;
}

/** Splits and explains a dispatch's prices, and settles it. */
export function analyseDispatch(
  network: Network,
  solved: OptimalDispatch | OptimalAcDispatch,
  { topology, model, loadValue }: { topology: Topology; model: DispatchModel; loadValue: number | null },
): AnalysedDispatch {
  // The shares are large, and no screen needs them.
  const ac = 'lossPrice' in solved ? { ...solved, bindingLimits: [] } : null;
  const dispatch = ac ?? solved;
  const parts = splitPrices(topology, dispatch, ac?.lossPrice);
  const flows = limitedFlows(dispatch, model);
  const atLimits = branchesAtLimits(network, topology, dispatch, flows);
  const limits =
    'lossPrice' in solved ? solved.bindingLimits : dcBindingLimits(network, topology, dispatch, atLimits);
  const links = linkOutcomes(network, topology, dispatch);
  const priced = { network, topology, model, dispatch, parts, links, limits, ...atLimits };
  const lossesMw = (ac?.lossMw ?? 0) + sum(links, ({ mw, deliveredMw }) => mw - deliveredMw);
  const congestionPrice = model === 'dc' ? undefined : parts.map((each) => each?.congestion ?? 0);
  return {
    dispatch,
    prices: explainPrices(priced),
    spread: priceSpread(priced),
    referenceBuses: topology.islands
      .filter(({ hasGenerator }) => hasGenerator)
      .map(({ reference }) => network.buses[reference].id),
    loading: loadingOf(network, flows),
    ...atLimits,
    unheld: ac && model === 'linearised' ? unheldLimits(network, topology.generatorBus, ac) : null,
    loadMw: sum(dispatch.generatorMw) - lossesMw,
    lossesMw,
    links,
    ac,
    voltagePu: ac?.voltagePu ?? null,
    settlement: settle(network, dispatch, {
      topology,
      loadValue,
      congestionPrice,
      generatorMvar: model === 'ac' ? ac?.generatorMvar : undefined,
    }),
  };
}
