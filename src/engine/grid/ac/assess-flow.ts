import { greatest, least } from 'd3-array';
import { endsOf, type LineEnds } from '../names';
import type { Network } from '../network';
import type { ConvergedPowerFlow } from './power-flow';

const VOLTAGE_TOLERANCE_PU = 1e-6;
const LOADING_TOLERANCE = 1e-5;

interface BusVoltage {
  /** An id. */
  bus: number;
  pu: number;
}

export interface SolvedPowerFlow extends ConvergedPowerFlow {
  /** Apparent power at the fuller end as a share of the limit, or null where there is no limit. */
  loading: (number | null)[];
  overloadedLines: LineEnds[];
  /** The ids of the buses whose voltage is outside its limits. */
  busesOutOfRange: number[];
  lowestVoltage: BusVoltage;
  highestVoltage: BusVoltage;
}

/** Holds a power flow against the network's limits. */
export function assessFlow({ buses, branches }: Network, flow: ConvergedPowerFlow): SolvedPowerFlow {
  const { voltagePu } = flow;
  const loading = branches.map(({ limitMw }, at) => {
    const mva = Math.max(
      Math.hypot(flow.flowMw[at], flow.flowMvar[at]),
      Math.hypot(flow.toFlowMw[at], flow.toFlowMvar[at]),
    );
    return limitMw === null ? null : mva / Math.max(limitMw, 1e-6);
  });
  const overloadedLines = branches.filter((_, at) => (loading[at] ?? 0) > 1 + LOADING_TOLERANCE).map(endsOf);
  const busesOutOfRange = buses
    .filter(({ minVoltagePu, maxVoltagePu }, at) => {
      const pu = voltagePu[at];
      return pu !== null && Math.max(minVoltagePu - pu, pu - maxVoltagePu) > VOLTAGE_TOLERANCE_PU;
    })
    .map(({ id }) => id);
  const live = buses.flatMap(({ id }, at) =>
    voltagePu[at] === null ? [] : [{ bus: id, pu: voltagePu[at] }],
  );
  const [lowestVoltage, highestVoltage] = [least, greatest].map(
    (pick) => pick(live, ({ pu }) => pu) ?? live[0],
  );
  return { ...flow, loading, overloadedLines, busesOutOfRange, lowestVoltage, highestVoltage };
}
