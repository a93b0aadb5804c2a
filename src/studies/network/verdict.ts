import { greatest, least } from 'd3-array';
import { NEGLIGIBLE_PRICE } from '../../engine/market/price-parts';
import { linesNamed } from '../../text/grid-words';
import { capitalised } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import type { Priced } from './explain-prices';

/** The one sentence that says why the prices are level, or why they are not. */
export function verdictOn({ network, topology, parts, fullBranches }: Priced, lossesMw: number): string {
  const priced = parts.flatMap((each, bus) => (each ? [{ ...each, id: network.buses[bus].id }] : []));
  const cheapest = least(priced, ({ price }) => Math.round(price / 1e-6));
  const dearest = greatest(priced, ({ price }) => Math.round(price / 1e-6));
  if (!cheapest || !dearest) return 'No bus has a price.';

  const lines =
    fullBranches.length > 3
      ? `${fullBranches.length} lines`
      : linesNamed(fullBranches.map((at) => network.branches[at]));
  const full = capitalised(`${lines} ${fullBranches.length === 1 ? 'is' : 'are'} full`);
  if (dearest.price - cheapest.price < NEGLIGIBLE_PRICE) {
    const level = `every bus pays ${inPrice(cheapest.price)}`;
    return fullBranches.length > 0
      ? `${full}, but no cheaper power is held back: ${level}.`
      : `No line is full, so ${level}.`;
  }
  const range = `from ${inPrice(cheapest.price)} at bus ${cheapest.id} to ${inPrice(dearest.price)} at bus ${dearest.id}`;
  const isCongested = priced.some(({ congestion }) => Math.abs(congestion) >= NEGLIGIBLE_PRICE);
  if (isCongested && fullBranches.length > 0) return `${full}, so prices split: ${range}.`;

  const islandCount = topology.islands.filter(({ hasGenerator }) => hasGenerator).length;
  if (islandCount > 1)
    return `The network is in ${islandCount} islands, each with its own market: prices run ${range}.`;
  const causes = `${inMw(lossesMw)} of losses${isCongested ? ' and the voltage and reactive limits' : ''}`;
  return `${fullBranches.length > 0 ? `${full} at no cost` : 'No line is full'}, but ${causes} spread the prices ${range}.`;
}
