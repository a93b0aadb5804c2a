import { group, greatest, sum } from 'd3-array';
import { endsOf, type LineEnds } from '../grid/names';
import type { BindingLimit } from './dispatch-result';
import { isMarginal, nextMegawatt } from './next-megawatt';
import { NEGLIGIBLE_PRICE, type Priced, type PriceParts } from './price-parts';
import { tradersIn, type Trader } from './traders';

/** A reader can follow this many traders. */
const MAX_TRADERS = 4;
const LEAST_MOVE_MW = 0.005;

export type PriceSetter = Pick<Trader, 'side' | 'name'>;

/** The limit that does most to a congestion price. `weight` says whether that is all of it, most, or only some. */
export type CongestionCause =
  | { kind: 'line' | 'angle'; line: LineEnds; weight: 'all' | 'most' | 'some' }
  | { kind: 'voltage-limits'; weight: 'all' | 'most' | 'some' }
  | { kind: 'tie' | 'other-limits' };

type PriceBasis =
  /** Losses or congestion set it apart from the reference bus's. */
  | { kind: 'parts'; congestion: CongestionCause | null }
  /** Nothing does, on an island with no binding line, or at the reference bus itself. */
  | { kind: 'unhindered' | 'reference'; setters: PriceSetter[] }
  /** No trader on its island is marginal, and a DC link has room. `farBus` is an id. */
  | { kind: 'link'; link: LineEnds; farBus: number; farPrice: number }
  | { kind: 'as-reference' };

export interface ExplainedPrice extends PriceParts {
  /** Ids. */
  bus: number;
  referenceBus: number;
  basis: PriceBasis;
  /** Who serves one more MW here, by change of injection, largest first. Empty where that is not worked out. */
  moves: (PriceSetter & { mw: number })[];
}

/** What sets the prices on one island. */
interface IslandMargin {
  marginal: Trader[];
  /** The same list, in the form that every bus of the island shares. */
  setters: PriceSetter[];
  lines: BindingLimit[];
  /** Positions of its DC links that are between their limits. */
  freeLinks: number[];
  changesFor: ((bus: number) => number[]) | null;
}

const setterOf = ({ side, name }: Trader): PriceSetter => ({ side, name });

/** Why each price is what it is. Null at a bus without one. */
export function explainPrices(priced: Priced): (ExplainedPrice | null)[] {
  const { network, topology } = priced;
  const margins = islandMargins(priced);
  return priced.parts.map((parts, bus) => {
    if (!parts) return null;
    const island = topology.islandOf[bus];
    return {
      ...parts,
      bus: network.buses[bus].id,
      referenceBus: network.buses[topology.islands[island].reference].id,
      basis: basisOf(priced, margins[island], bus, parts),
      moves: movesFor(priced, margins[island], bus, parts.price),
    };
  });
}

function islandMargins({ network, topology, model, dispatch, limits, links }: Priced): IslandMargin[] {
  const { islands, islandOf, branchFrom, linkFrom, linkTo } = topology;
  const allMarginal = tradersIn(network, topology, dispatch).filter((trader) =>
    isMarginal(trader, dispatch.nodalPrice[trader.bus] ?? NaN),
  );
  const marginalOn = group(allMarginal, ({ bus }) => islandOf[bus]);
  return islands.map((_, island) => {
    const marginal = marginalOn.get(island) ?? [];
    const lines = limits.filter(({ branch }) => islandOf[branchFrom[branch]] === island);
    const freeLinks = [...links.keys()].filter(
      (at) => !links[at].atLimit && [linkFrom[at], linkTo[at]].some((bus) => islandOf[bus] === island),
    );
    const canFollow =
      model === 'dc' && freeLinks.length === 0 && lines.length > 0 && marginal.length <= MAX_TRADERS;
    const factors = canFollow
      ? lines.map(({ branch, shares }) => shares.map((share) => share / dispatch.shadowPrice[branch]))
      : [];
    const changesFor = canFollow ? nextMegawatt(marginal, factors) : null;
    return { marginal, setters: marginal.map(setterOf), lines, freeLinks, changesFor };
  });
}

function basisOf(priced: Priced, margin: IslandMargin, bus: number, parts: PriceParts): PriceBasis {
  const { islands, islandOf } = priced.topology;
  if (Math.abs(parts.congestion) >= NEGLIGIBLE_PRICE)
    return { kind: 'parts', congestion: congestionCause(priced, margin, bus, parts.congestion) };
  if (Math.abs(parts.losses) >= NEGLIGIBLE_PRICE) return { kind: 'parts', congestion: null };
  const linked = margin.marginal.length === 0 && margin.lines.length === 0 && linkBasis(priced, margin, bus);
  if (linked) return linked;
  if (priced.model === 'dc' && margin.lines.length === 0)
    return { kind: 'unhindered', setters: margin.setters };
  if (bus !== islands[islandOf[bus]].reference) return { kind: 'as-reference' };
  return { kind: 'reference', setters: margin.marginal.filter((trader) => trader.bus === bus).map(setterOf) };
}

function linkBasis(
  { network, topology, dispatch, links }: Priced,
  { freeLinks }: IslandMargin,
  bus: number,
): PriceBasis | null {
  const { linkFrom, linkTo, islandOf } = topology;
  const link = freeLinks.find((at) => islandOf[linkFrom[at]] !== islandOf[linkTo[at]]);
  if (link === undefined) return null;
  const far = islandOf[linkFrom[link]] === islandOf[bus] ? linkTo[link] : linkFrom[link];
  const farPrice = dispatch.nodalPrice[far] ?? 0;
  return { kind: 'link', link: endsOf(links[link]), farBus: network.buses[far].id, farPrice };
}

function congestionCause(
  { network, topology, dispatch, model }: Priced,
  { lines }: IslandMargin,
  bus: number,
  congestion: number,
): CongestionCause {
  const { reference } = topology.islands[topology.islandOf[bus]];
  if (dispatch.liftedBuses?.some((lifted) => lifted === bus || lifted === reference)) return { kind: 'tie' };
  const shareOf = ({ shares }: BindingLimit): number => shares[bus] / congestion;
  const weigh = (share: number): 'all' | 'most' | 'some' =>
    Math.abs(share - 1) <= 0.05 ? 'all' : share > 0.5 ? 'most' : 'some';
  const chief = greatest(lines, shareOf);
  const rest = 1 - sum(lines, shareOf);
  if (!chief || rest > shareOf(chief))
    return model === 'ac' ? { kind: 'voltage-limits', weight: weigh(rest) } : { kind: 'other-limits' };
  const line = endsOf(network.branches[chief.branch]);
  return { kind: chief.isAngle ? 'angle' : 'line', line, weight: weigh(shareOf(chief)) };
}

function movesFor(
  { dispatch }: Priced,
  margin: IslandMargin,
  bus: number,
  price: number,
): ExplainedPrice['moves'] {
  const { marginal, setters, changesFor } = margin;
  const changes = changesFor?.(bus) ?? [];
  // The changes hold every full line's flow still. At a tie, easing a line can be the cheaper way.
  const cost = sum(changes, (mw, at) => mw * (dispatch.nodalPrice[marginal[at].bus] ?? 0));
  if (Math.abs(cost - price) >= NEGLIGIBLE_PRICE) return [];
  return changes
    .map((mw, at) => ({ ...setters[at], mw }))
    .filter(({ mw }) => Math.abs(mw) >= LEAST_MOVE_MW)
    .sort((one, other) => other.mw - one.mw);
}
