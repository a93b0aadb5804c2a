import { badInput } from '../failure';
import { loadGame } from './game';
import type { CournotMarket } from './market';
import { Orbit } from './orbit';
import { priceAt } from './quantities';

const TRANSIENT = 2000;

/** The price that the first firm is paid in each of `count` rounds, once the market has settled into its ways. */
export async function priceSeries(market: CournotMarket, count: number): Promise<Float64Array> {
  if (market.equations !== null) throw badInput({ code: 'map-without-market' });
  const game = await loadGame(market);
  const orbit = new Orbit(game);
  orbit.advance(TRANSIENT);
  return new Float64Array(count).map(() => {
    const regime = orbit.step() && game.pricing.regimeAt(orbit.outputs);
    if (regime) return priceAt(game, regime.firmPrices, 0, orbit.outputs);
    throw badInput({ code: 'game-without-prices', round: orbit.collapse?.round ?? orbit.round });
  });
}
