import type { Claim } from './lesson';

/** Positions among the units of `three-bus-day`. */
export const [SOLAR, COAL, GAS] = ['units.1', 'units.2', 'units.3'];

/** At the City, in an hour counted from 1. */
export const cityPrice = (hour: number): string => `hours.${hour - 1}.prices.2`;

/** To the digits given: 3,943 is within a half, and 27.97 within half a cent. */
export function after(path: string, near: number): Claim {
  return { study: 'day', path, near, within: Number.isInteger(near) ? 0.5 : 0.005 };
}

export const before = (path: string, near: number): Claim => ({ ...after(path, near), before: true });
