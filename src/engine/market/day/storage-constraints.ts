import { range } from 'd3-array';
import type { Programme } from '../../numerics/programme';
import type { Battery } from './horizon';

/** Each by hour. A level is that at the end of its hour. */
export interface BatteryVariables {
  charge: number[];
  discharge: number[];
  level: number[];
}

/** level(t) = level(t−1) + η·charge − discharge/η, and the last level is also the first */
export function addBattery(
  programme: Programme,
  { powerMw, energyMwh, efficiency }: Battery,
  hours: number,
): BatteryVariables {
  const upTo = (upper: number): number[] => range(hours).map(() => programme.addVariable({ upper }));
  const charge = upTo(Math.min(powerMw, energyMwh / efficiency));
  const discharge = upTo(Math.min(powerMw, energyMwh * efficiency));
  const level = upTo(energyMwh);
  for (let at = 0; at < hours; at++) {
    const row = programme.addRow([], 0);
    programme.addTerm(row, charge[at], -efficiency);
    programme.addTerm(row, discharge[at], 1 / efficiency);
    if (hours === 1) continue;
    programme.addTerm(row, level[at], 1);
    programme.addTerm(row, level[(at + hours - 1) % hours], -1);
  }
  return { charge, discharge, level };
}

/**
 * It charges or it discharges. At a negative price it would otherwise do both, and be paid to waste energy.
 * Returns the variables that are 1 in the hours when it may charge.
 */
export function addOneWay(
  programme: Programme,
  { efficiency }: Battery,
  { charge, discharge, level }: BatteryVariables,
): number[] {
  return charge.map((_, at) => {
    const charging = programme.addVariable({ upper: 1, integer: true });
    const [inMw, outMw, mostMwh] = [charge[at], discharge[at], level[at]].map((one) => programme.upper[one]);
    const atMost = (bound: number, ...terms: [number, number][]): number =>
      programme.addRow(terms, -Infinity, bound);
    atMost(0, [charge[at], 1], [charging, -inMw]);
    atMost(outMw, [discharge[at], 1], [charging, outMw]);
    // These follow for whole numbers, and shorten the search.
    atMost(0, [charge[at], efficiency], [level[at], -1]);
    atMost(mostMwh, [discharge[at], 1 / efficiency], [level[at], 1]);
    return charging;
  });
}
