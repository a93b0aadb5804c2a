import { NO_PARAMETER, type Plane, type Range } from './axes';
import { startPath, variableCount } from './equations/own-map';
import type { CournotMarket } from './market';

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
