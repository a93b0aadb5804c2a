import { extent, nice } from 'd3-array';
import { NO_PARAMETER, type Plane, type Range } from './axes';
import { startPath, variableCount } from './equations/own-map';
import type { OwnMap } from './equations/read-map';
import type { CournotMarket, Game } from './market';
import { Orbit } from './orbit';

export type Window = Record<'x' | 'y', Range>;

/** The starts of the first two firms or variables. Up the plane of a map with only one, nothing varies. */
export function startPlane(market: CournotMarket, { x, y }: Window): Plane {
  const up = variableCount(market) > 1 ? startPath(market, 1) : NO_PARAMETER;
  return {
    x: { parameter: startPath(market, 0), from: x[0], to: x[1] },
    y: { parameter: up, from: y[0], to: y[1] },
  };
}

export const withinReach = ({ x, y }: Record<'x' | 'y', number>): Window => ({ x: [0, x], y: [0, y] });

const FRAMING = { transient: 500, rounds: 1000 };

/** Around a map's attractor, with as much again on each side, unless its text gives ranges for the starts. */
export function usualWindow(game: Game, { variables }: OwnMap): Window {
  const orbit = new Orbit(game);
  const states = [orbit.state()];
  if (orbit.advance(FRAMING.transient))
    while (states.length < FRAMING.rounds && orbit.step()) states.push(orbit.state());
  const seen = orbit.collapse ? states.slice(0, 1) : states;
  const [x, y = x] = variables.slice(0, 2).map(({ range }, at): Range => {
    const [low = 0, high = 0] = extent(seen, (state) => state[at]);
    const margin = Math.max(high - low, Math.abs(high) / 2) || 1;
    return range ?? nice(low - margin, high + margin, 6);
  });
  return { x, y };
}
