import { group, greatest, sum } from 'd3-array';
import { withoutPureResistances } from '../grid/ac/admittance';
import { endsOf, type LineEnds } from '../grid/names';
import { TransferFactors } from '../grid/transfer-factors';
import { isMarginal, nextMegawatt } from './next-megawatt';
import { NEGLIGIBLE_PRICE, type Priced, type PriceParts } from './price-parts';
import { tradersIn, type Trader } from './traders';

/** A reader can follow this many traders, and blame is sought among this many of the dearest lines. */
const MAX_TRADERS = 4;
const MAX_LINES = 40;
const LEAST_MOVE_MW = 0.005;

export type PriceSetter = Pick<Trader, 'side' | 'name'>;

/** The line that does most to a congestion price, or what does where no line stands out. */
export type CongestionCause =
  { kind: 'line'; line: LineEnds; isSole: boolean } | { kind: 'tie' | 'other-limits' | 'voltage-limits' };

type PriceBasis =
  /** Losses or congestion set it apart from the reference bus's. */
  | { kind: 'parts'; congestion: CongestionCause | null }
  /** Nothing does, on an island with no binding line, or at the reference bus itself. */
  | { kind: 'unhindered' | 'reference'; setters: PriceSetter[] }
  | { kind: 'as-reference' };

export interface ExplainedPrice extends PriceParts {
  /** Ids. */
  bus: number;
  referenceBus: number;
  basis: PriceBasis;
  /** Who serves one more MW here, by change of injection, largest first. Empty where that is not worked out. */
  moves: (PriceSetter & { mw: number })[];
}

interface BindingLine {
  branch: number;
  factors: Float64Array;
}

/** What sets the prices on one island. */
interface IslandMargin {
  marginal: Trader[];
  /** The same list, in the form that every bus of the island shares. */
  setters: PriceSetter[];
  lines: BindingLine[];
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

function islandMargins({ network, topology, model, dispatch, fullBranches }: Priced): IslandMargin[] {
  const { islands, islandOf, branchFrom } = topology;
  const binding = fullBranches.filter((branch) => dispatch.shadowPrice[branch] > NEGLIGIBLE_PRICE);
  const transfer = binding.length > 0 ? new TransferFactors(withoutPureResistances(network), topology) : null;
  const allLines = transfer
    ? binding.slice(0, MAX_LINES).map((branch) => ({ branch, factors: transfer.onBranch(branch) }))
    : [];
  const allMarginal = tradersIn(network, topology, dispatch).filter((trader) =>
    isMarginal(trader, dispatch.nodalPrice[trader.bus] ?? NaN),
  );
  const marginalOn = group(allMarginal, ({ bus }) => islandOf[bus]);
  return islands.map((_, island) => {
    const marginal = marginalOn.get(island) ?? [];
    const lines = allLines.filter(({ branch }) => islandOf[branchFrom[branch]] === island);
    const canFollow = model === 'dc' && lines.length > 0 && marginal.length <= MAX_TRADERS;
    const factors = lines.map((line) => line.factors);
    const changesFor = canFollow ? nextMegawatt(marginal, factors) : null;
    return { marginal, setters: marginal.map(setterOf), lines, changesFor };
  });
}

function basisOf(priced: Priced, margin: IslandMargin, bus: number, parts: PriceParts): PriceBasis {
  const { islands, islandOf } = priced.topology;
  if (Math.abs(parts.congestion) >= NEGLIGIBLE_PRICE)
    return { kind: 'parts', congestion: congestionCause(priced, margin, bus, parts.congestion) };
  if (Math.abs(parts.losses) >= NEGLIGIBLE_PRICE) return { kind: 'parts', congestion: null };
  if (priced.model === 'dc' && margin.lines.length === 0)
    return { kind: 'unhindered', setters: margin.setters };
  if (bus !== islands[islandOf[bus]].reference) return { kind: 'as-reference' };
  return { kind: 'reference', setters: margin.marginal.filter((trader) => trader.bus === bus).map(setterOf) };
}

function congestionCause(
  { network, topology, dispatch }: Priced,
  { lines }: IslandMargin,
  bus: number,
  congestion: number,
): CongestionCause {
  const { reference } = topology.islands[topology.islandOf[bus]];
  if (dispatch.liftedBuses?.some((lifted) => lifted === bus || lifted === reference)) return { kind: 'tie' };
  const size = Math.abs(congestion);
  const shareOf = ({ branch, factors }: BindingLine): number =>
    -Math.sign(congestion * dispatch.flowMw[branch]) * dispatch.shadowPrice[branch] * factors[bus];
  const chief = greatest(lines, shareOf);
  if (!chief) return { kind: 'voltage-limits' };
  if (shareOf(chief) < size / (4 * lines.length)) return { kind: 'other-limits' };
  const isSole = lines.length === 1 || Math.abs(shareOf(chief) - size) <= 0.05 * size;
  return { kind: 'line', line: endsOf(network.branches[chief.branch]), isSole };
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
