import { sum } from 'd3-array';
import type { Topology } from '../../grid/islands';
import type { Network } from '../../grid/network';
import { curveValue } from '../curves';
import type { OptimalDispatch } from '../dispatch-result';
import { linkOutcomes } from '../link-outcomes';

/** What the objective holds besides offers and bids, in $/h. */
export interface OtherCosts {
  /** Producers bear it: no rule pays for reactive power. */
  reactive: number;
  /** The operator bears it, out of its rent. */
  links: number;
  /** What the links earn between their ends' prices, but for their fixed losses, which are no part of congestion. */
  linkCongestionRent: number;
  /** What their fixed losses cost at nodal prices. */
  linkFixedLosses: number;
  /** What the links pay as withdrawals and injections, at these prices. */
  linksPay(prices: number[]): number;
}

/** `generatorMvar` is given where the dispatch counted reactive costs. */
export function otherCosts(
  network: Network,
  topology: Topology,
  dispatch: OptimalDispatch,
  generatorMvar: number[] | undefined,
): OtherCosts {
  const { generatorBus, linkFrom, linkTo } = topology;
  const links = linkOutcomes(network, topology, dispatch);
  const linkFixedLosses = sum(
    network.links ?? [],
    (link, at) => link.fixedLossMw * (dispatch.nodalPrice[linkTo[at]] ?? 0),
  );
  return {
    reactive: sum(network.generators, ({ reactiveCost }, at) =>
      reactiveCost && generatorMvar && generatorBus[at] >= 0
        ? curveValue(reactiveCost, generatorMvar[at])
        : 0,
    ),
    links: sum(links, ({ cost }) => cost),
    linkCongestionRent: sum(links, ({ rent }) => rent) + linkFixedLosses,
    linkFixedLosses,
    linksPay: (prices) =>
      sum(
        links,
        ({ mw, deliveredMw }, at) =>
          mw * (prices[linkFrom[at]] ?? 0) - deliveredMw * (prices[linkTo[at]] ?? 0),
      ),
  };
}
