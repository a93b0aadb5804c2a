import type { CournotMarket, Game, Pricing } from './market';
import { twoAreaPricing } from './two-areas';

/** Joins a market to its operator. */
export type GameMaker = (market: CournotMarket) => Game;

function clearsAlike(one: CournotMarket, other: CournotMarket): boolean {
  return (
    one.demandIntercept === other.demandIntercept &&
    one.demandSlope === other.demandSlope &&
    one.lineLimit === other.lineLimit &&
    one.network === other.network &&
    one.demands === other.demands
  );
}

/**
 * For variants of `base` that differ in their numbers only. Successive ones share an operator where they can, and
 * with it all that it has worked out.
 */
export async function loadGameMaker(base: CournotMarket): Promise<GameMaker> {
  const pricingOf: (market: CournotMarket) => Pricing = base.network
    ? await (await import('./network-pricing')).loadNetworkPricing(base, base.network)
    : twoAreaPricing;
  let last: Game | null = null;
  return (market) =>
    (last = { market, pricing: last && clearsAlike(last.market, market) ? last.pricing : pricingOf(market) });
}

export async function loadGame(market: CournotMarket): Promise<Game> {
  return (await loadGameMaker(market))(market);
}
