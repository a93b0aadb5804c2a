import { sum } from 'd3-array';
import type { Plant } from '../../grid/network';
import type { Offer } from '../reserves/market';

/** Its price rises by `slope` for each MW taken. */
export interface Block extends Offer {
  slope?: number;
}

/** What a unit offers in one hour. A flexible load offers negative output. */
export interface HourOffer {
  leastMw: number;
  /** In $, of running at `leastMw`. */
  leastCost: number;
  /** From the least output to the most. */
  rangeMw: number;
  /** Laid end to end over that range. */
  blocks: Block[];
}

export const OFF: HourOffer = { leastMw: 0, leastCost: 0, rangeMw: 0, blocks: [] };

export interface Standby {
  reserve: Offer[];
  regulation: Offer[];
  /** Each MW held back takes this much output away from the top of the range. */
  displacement: number;
}

export type Commitment = Pick<Plant, 'startCost' | 'leastUpHours' | 'leastDownHours' | 'onBefore'>;

export interface HorizonUnit {
  /** A position in the list of buses, or −1 for a unit that is out of service. */
  bus: number;
  /** By hour. */
  offers: HourOffer[];
  standby: Standby | null;
  rampMw: { up: number; down: number } | null;
  /** Null for a unit whose hours of running are given. */
  commitment: Commitment | null;
}

export interface Battery {
  bus: number;
  powerMw: number;
  energyMwh: number;
  efficiency: number;
}

/** What is scheduled over several hours, on one bus or on a grid. */
export interface Horizon {
  hours: number;
  units: HorizonUnit[];
  batteries: Battery[];
  /** By hour. Null where only energy is traded. */
  standbyMw: { reserve: number[]; regulation: number[] } | null;
}

/**
 * P + R + A ≤ Pmax and the capability curve, P + (R + A)·(1 − knee)·Pmax/(Rmax + Amax) ≤ Pmax, both pass through
 * (Pmax, 0). So the steeper implies the other, and one displacement does for both.
 */
export function displacementOf(capacityMw: number, heldMw: number, knee: number | null): number {
  return knee === null || heldMw === 0 ? 1 : Math.max(1, ((1 - knee) * capacityMw) / heldMw);
}

/** From fractions of the capacity. Null where the unit can cross its whole range in an hour. */
export function rampsOf(
  { rampUp, rampDown }: { rampUp: number | null; rampDown: number | null },
  capacityMw: number,
  rangeMw: number,
): HorizonUnit['rampMw'] {
  const [up, down] = [rampUp, rampDown].map((ramp) => (ramp === null ? Infinity : ramp * capacityMw));
  return Math.min(up, down) >= rangeMw ? null : { up, down };
}

/** What a running unit asks for this output, in $. */
export function costAt({ leastMw, leastCost, blocks }: HourOffer, mw: number): number {
  let leftMw = mw - leastMw;
  const aboveLeast = sum(blocks, ({ mw: sizeMw, price, slope = 0 }) => {
    const takenMw = Math.min(leftMw, sizeMw);
    leftMw -= takenMw;
    return takenMw * (price + (slope * takenMw) / 2);
  });
  return leastCost + aboveLeast;
}
