import { range, sum } from 'd3-array';
import { ownMapOf } from './equations/own-map';
import { nashPoint, unlimitedOutputs } from './equilibrium';
import type { CournotMarket, Game } from './market';

const START_SHARE = 0.99;
/** Of the unlimited equilibrium. It overfills the line, and a firm behind a full line can overshoot at once. */
const SHARES_WITHOUT_NASH = [START_SHARE, 0.8, 0.6, 0.4, 0.2, 0.05];
/** Of the largest output, for a firm that has none there, once its chosen start has failed. */
const NEWCOMER_SHARE = 0.05;

export const TRIES_WITHOUT_NASH = SHARES_WITHOUT_NASH.length;
/** A start that lasts this many rounds will do. */
export const TRIAL_ROUNDS = 40;

/** The start that the user gave; null if the market starts by its Nash point. */
export function chosenStart(market: CournotMarket): number[] | null {
  const map = ownMapOf(market);
  if (map) return map.variables.map(({ name }) => market.starts[name]);
  return market.startRule === 'chosen' ? market.firms.map(({ start }) => start) : null;
}

/** Turns the Nash point into a start, in place. With none, it is the unlimited one, and each try starts lower. */
export function lowerToStart(
  { firms }: CournotMarket,
  outputs: number[] | Float64Array,
  tried: number | null,
): void {
  const share = tried === null ? START_SHARE : SHARES_WITHOUT_NASH[tried];
  let newcomer = 0;
  if (tried)
    for (let at = 0; at < outputs.length; at++) newcomer = Math.max(newcomer, NEWCOMER_SHARE * outputs[at]);
  for (let at = 0; at < outputs.length; at++) {
    const isIdle = tried !== null && outputs[at] === 0;
    outputs[at] =
      isIdle && tried === 0 ? firms[at].start : share * (isIdle ? newcomer || firms[at].start : outputs[at]);
  }
}

/** In the order in which to try them. */
export function possibleStarts(game: Game): number[][] {
  const chosen = chosenStart(game.market);
  if (chosen) return [chosen];
  const nash = nashPoint(game);
  const outputs = nash?.outputs ?? unlimitedOutputs(game);
  return (nash ? [null] : range(TRIES_WITHOUT_NASH)).map((tried) => {
    const start = outputs.slice();
    lowerToStart(game.market, start, tried);
    return start;
  });
}

/** A size against which a map's variables are small, should they die away; see `Ending`. */
export function scaleOf(market: CournotMarket): number {
  return market.equations === null ? 0 : sum(Object.values(market.starts), Math.abs) || 1;
}
