import { badInput } from '../failure';
import type { Network } from '../grid/network';
import type { CournotMarket, Pricing } from './market';

export async function loadNetworkPricing(
  _base: CournotMarket,
  network: Network,
): Promise<(market: CournotMarket) => Pricing> {
  throw badInput(`The game cannot be played on ${network.name}.`);
}
