import { group, greatest, sum } from 'd3-array';
import { withoutPureResistances } from '../../engine/grid/ac/admittance';
import type { Topology } from '../../engine/grid/islands';
import type { Network } from '../../engine/grid/network';
import { TransferFactors } from '../../engine/grid/transfer-factors';
import type { DispatchModel, OptimalDispatch } from '../../engine/market/dispatch-result';
import { isMarginal, nextMegawatt } from '../../engine/market/next-megawatt';
import { NEGLIGIBLE_PRICE, type PriceParts } from '../../engine/market/price-parts';
import { tradersIn, type Trader } from '../../engine/market/traders';
import { linesNamed } from '../../text/grid-words';
import { capitalised, shortList } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import type { ExplainedPrice } from './opf-result';

/** A sentence can follow this many traders, and blame is sought among this many of the dearest lines. */
const MAX_TRADERS = 4;
const MAX_LINES = 40;

export interface Priced {
  network: Network;
  topology: Topology;
  model: DispatchModel;
  dispatch: OptimalDispatch;
  parts: (PriceParts | null)[];
  fullBranches: number[];
}

interface BindingLine {
  branch: number;
  factors: Float64Array;
}

/** What sets the prices on one island. */
interface Setters {
  marginal: Trader[];
  lines: BindingLine[];
  changesFor: ((bus: number) => number[]) | null;
}

export function explainPrices(priced: Priced): (ExplainedPrice | null)[] {
  const setters = settersByIsland(priced);
  return priced.parts.map((parts, bus) => {
    if (!parts) return null;
    const island = setters[priced.topology.islandOf[bus]];
    return { ...parts, why: `${whatMakesItUp(priced, island, bus, parts)}${whoServesIt(island, bus)}` };
  });
}

function settersByIsland({ network, topology, model, dispatch, fullBranches }: Priced): Setters[] {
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
    return {
      marginal,
      lines,
      changesFor: canFollow
        ? nextMegawatt(
            marginal,
            lines.map(({ factors }) => factors),
          )
        : null,
    };
  });
}

function whatMakesItUp(priced: Priced, setters: Setters, bus: number, parts: PriceParts): string {
  const { network, topology } = priced;
  const { reference } = topology.islands[topology.islandOf[bus]];
  const [id, referenceId] = [network.buses[bus].id, network.buses[reference].id];
  const opening = `Bus ${id} pays ${inPrice(parts.price)}`;
  const extras = [lossClause(parts.losses), congestionClause(priced, setters, bus, parts.congestion)].filter(
    Boolean,
  );
  if (extras.length > 0)
    return `${opening}: ${inPrice(parts.energy)} for energy at bus ${referenceId}, ${extras.join(', and ')}.`;
  if (priced.model === 'dc' && setters.lines.length === 0)
    return `${opening}${setBy(setters.marginal)}, and no full line stands in the way.`;
  if (bus !== reference)
    return `${opening}, the same as bus ${referenceId}: moving power between them adds no cost.`;
  const here = setters.marginal.filter((trader) => trader.bus === bus);
  return `${opening}${here.length > 0 ? setBy(here) : ''}. It is the reference bus, so its price counts as all energy.`;
}

function setBy(marginal: Trader[]): string {
  if (marginal.length === 0) return ', the cost of the last MW that can be had';
  const kinds = [...new Set(marginal.map(({ side }) => (side > 0 ? 'offer' : 'bid')))];
  const what = shortList(kinds.map((kind) => (marginal.length > kinds.length ? `${kind}s` : kind)));
  return `, the marginal ${what} of ${shortList(marginal.map(({ name }) => name))}`;
}

function signed(price: number): string {
  return `${price > 0 ? 'plus' : 'less'} ${inPrice(Math.abs(price))}`;
}

function lossClause(losses: number): string {
  return Math.abs(losses) < NEGLIGIBLE_PRICE
    ? ''
    : `${signed(losses)} for the change in losses that more load here causes`;
}

function congestionClause(
  { network, dispatch }: Priced,
  { lines }: Setters,
  bus: number,
  congestion: number,
): string {
  if (Math.abs(congestion) < NEGLIGIBLE_PRICE) return '';
  const shareOf = ({ branch, factors }: BindingLine): number =>
    -Math.sign(congestion * dispatch.flowMw[branch]) * dispatch.shadowPrice[branch] * factors[bus];
  const chief = greatest(lines, shareOf);
  if (!chief || shareOf(chief) < Math.abs(congestion) / (4 * lines.length)) {
    return `${signed(congestion)} because of ${lines.length > 0 ? 'other limits' : 'voltage and reactive power limits'} in the network`;
  }
  const effect = congestion > 0 ? 'pushes more onto' : 'relieves';
  const others =
    lines.length > 1 && Math.abs(shareOf(chief) - Math.abs(congestion)) > 0.05 * Math.abs(congestion);
  return `${signed(congestion)} ${others ? 'mainly ' : ''}because load here ${effect} the full ${linesNamed([network.branches[chief.branch]])}`;
}

function whoServesIt({ marginal, changesFor }: Setters, bus: number): string {
  const changes = changesFor?.(bus) ?? [];
  if (sum(changes) === 0) return '';
  const moves = changes
    .map((mw, at) => ({ mw, trader: marginal[at] }))
    .filter(({ mw }) => Math.abs(mw) >= 0.005)
    .sort((one, other) => other.mw - one.mw)
    .map(({ mw, trader: { side, name } }) => {
      const amount = inMw(Number(Math.abs(mw).toFixed(2)));
      return `${amount} ${side * mw > 0 ? 'more' : 'less'} ${side > 0 ? 'from' : 'for'} ${name}`;
    });
  return ` ${capitalised(`one more MW here means ${shortList(moves)}.`)}`;
}
