import type { Network } from '../grid/network';
import type { CournotMarket, Game } from './market';
import { twoAreaPricing } from './two-areas';

/** Joins a market to its operator. */
export type GameMaker = (market: CournotMarket) => Game;

const clearsAlike = (one: CournotMarket, other: CournotMarket): boolean =>
  one.demandIntercept === other.demandIntercept &&
  one.demandSlope === other.demandSlope &&
  one.lineLimit === other.lineLimit;

function twoAreaGames(): GameMaker {
  let last: Game | null = null;
  return (market) =>
    (last = {
      market,
      pricing: last && clearsAlike(last.market, market) ? last.pricing : twoAreaPricing(market),
    });
}

async function networkGames(base: CournotMarket, network: Network): Promise<GameMaker> {
  const pricingOf = await (await import('./network-pricing')).loadNetworkPricing(base, network);
  /** By whichever part of the market was varied. */
  const games = new WeakMap<object, Game>();
  return (market) => {
    const part = market.network === network ? market.demands : (market.network as Network);
    const known = games.get(part);
    const game = {
      market,
      pricing: known?.market.demands === market.demands ? known.pricing : pricingOf(market),
    };
    games.set(part, game);
    return game;
  };
}

/**
 * For variants of `base` that differ in their numbers only. They share an operator where they can, and with it all
 * that it has worked out.
 */
export async function loadGameMaker(base: CournotMarket): Promise<GameMaker> {
  return base.network ? networkGames(base, base.network) : twoAreaGames();
}

export async function loadGame(market: CournotMarket): Promise<Game> {
  return (await loadGameMaker(market))(market);
}
