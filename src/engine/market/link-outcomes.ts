import type { Topology } from '../grid/islands';
import { deliveredMw } from '../grid/links';
import type { LineEnds } from '../grid/names';
import type { DcLink, Network } from '../grid/network';
import { curveValue, marginalPrice } from './curves';
import type { OptimalDispatch } from './dispatch-result';

/** An interior point stops this short of a limit. */
const AT_LIMIT_MW = 1e-3;

/** What a DC link does in a dispatch. All zero if it is out of service. */
export interface LinkOutcome extends LineEnds {
  /** Entering at `from`, and leaving at `to`. */
  mw: number;
  deliveredMw: number;
  /** At the most or the least that it may carry. */
  atLimit: boolean;
  /** What one more MW from `from` to `to` would save, $/MWh. Zero between its limits. */
  gain: number;
  /** In $/h: its own cost, and what it earns between the two nodal prices after that. */
  cost: number;
  rent: number;
}

export const isAtLimit = ({ minMw, maxMw }: DcLink, mw: number): boolean =>
  Math.min(mw - minMw, maxMw - mw) < AT_LIMIT_MW;

export function linkOutcomes(
  { links = [] }: Network,
  { linkFrom, linkTo }: Topology,
  { linkMw = [], nodalPrice }: Pick<OptimalDispatch, 'linkMw' | 'nodalPrice'>,
): LinkOutcome[] {
  return links.map((link, at) => {
    const { from, to, lossShare } = link;
    const [near, far] = [nodalPrice[linkFrom[at]] ?? null, nodalPrice[linkTo[at]] ?? null];
    if (near === null || far === null)
      return { from, to, mw: 0, deliveredMw: 0, atLimit: false, gain: 0, cost: 0, rent: 0 };
    const mw = linkMw[at];
    const [delivered, cost] = [deliveredMw(link, mw), link.cost ? curveValue(link.cost, mw) : 0];
    const atLimit = isAtLimit(link, mw);
    const gain = (1 - lossShare) * far - near - (link.cost ? marginalPrice(link.cost, mw) : 0);
    return {
      from,
      to,
      mw,
      deliveredMw: delivered,
      atLimit,
      gain: atLimit ? gain : 0,
      cost,
      rent: far * delivered - near * mw - cost,
    };
  });
}

/** One link of a route: `near` and `far` are the positions of the buses where the route enters and leaves it. */
export interface Crossing {
  link: number;
  near: number;
  far: number;
}

/** The DC links that lead from one bus's island to another's, or null if none do. */
export function routeBetween(
  { linkFrom, linkTo, islandOf }: Topology,
  start: number,
  end: number,
): Crossing[] | null {
  const routes = new Map<number, Crossing[]>([[islandOf[start], []]]);
  for (const [island, route] of routes) {
    if (island === islandOf[end]) return route;
    linkFrom.forEach((from, link) => {
      const [near, far] = islandOf[from] === island ? [from, linkTo[link]] : [linkTo[link], from];
      if (from >= 0 && islandOf[near] === island && !routes.has(islandOf[far]))
        routes.set(islandOf[far], [...route, { link, near, far }]);
    });
  }
  return null;
}
