import { greatest } from 'd3-array';
import type { AcState } from '../grid/ac/ac-state';
import { generatorName } from '../grid/names';
import type { Network } from '../grid/network';

const VOLTAGE_TOLERANCE_PU = 5e-4;
const REACTIVE_TOLERANCE_MVAR = 0.05;

/** The limits of one kind that are passed, and the one passed furthest. */
export interface Breach<Name> {
  names: Name[];
  worst: { name: Name; value: number; limit: number };
}

/** The limits that the linearised model does not hold, where its answer passes them. */
export interface UnheldLimits {
  /** By bus id, in pu. */
  voltages: Breach<number> | null;
  /** By generator, in Mvar. */
  reactive: Breach<string> | null;
}

interface Reading<Name> {
  name: Name;
  value: number | null;
  least: number | null;
  most: number | null;
}

function breachOf<Name>(readings: Reading<Name>[], tolerance: number): Breach<Name> | null {
  const passed = readings.flatMap(({ name, value, least, most }) => {
    if (value === null) return [];
    const limit = Math.min(Math.max(value, least ?? -Infinity), most ?? Infinity);
    return Math.abs(value - limit) > tolerance ? [{ name, value, limit }] : [];
  });
  const worst = greatest(passed, ({ value, limit }) => Math.abs(value - limit));
  return worst ? { names: passed.map(({ name }) => name), worst } : null;
}

export function unheldLimits(
  network: Network,
  generatorBus: ArrayLike<number>,
  { voltagePu, generatorMvar }: AcState,
): UnheldLimits {
  const voltages = network.buses.map(({ id, minVoltagePu, maxVoltagePu }, at) => ({
    name: id,
    value: voltagePu[at],
    least: minVoltagePu,
    most: maxVoltagePu,
  }));
  const reactive = network.generators.map(({ minMvar, maxMvar }, at) => ({
    name: generatorName(network, at),
    value: generatorBus[at] < 0 ? null : generatorMvar[at],
    least: minMvar,
    most: maxMvar,
  }));
  return {
    voltages: breachOf(voltages, VOLTAGE_TOLERANCE_PU),
    reactive: breachOf(reactive, REACTIVE_TOLERANCE_MVAR),
  };
}
