import { greatest, least } from 'd3-array';
import { badInput } from '../../engine/failure';
import {
  solvePowerFlow,
  type ConvergedPowerFlow,
  type PowerFlowOptions,
} from '../../engine/grid/ac/power-flow';
import type { Network } from '../../engine/grid/network';
import { scaleLoad } from '../../engine/grid/scale-load';
import { busesNamed, linesNamed } from '../../text/grid-words';
import { capitalised } from '../../text/lists';
import { inMw } from '../../text/quantities';
import type { Step } from '../study';
import type { PowerFlowInput, PowerFlowResult, SolvedPowerFlow } from './power-flow-inputs';

const VOLTAGE_TOLERANCE_PU = 1e-6;
const LOADING_TOLERANCE = 1e-5;

function scheduledAt(network: Network, point: PowerFlowInput['operatingPoint']): Network {
  if (!point) return network;
  const { generatorMw, demandMw, voltagePu } = point;
  if (generatorMw.length !== network.generators.length || demandMw.length !== network.demands.length)
    throw badInput('The operating point must give one output for each generator and each flexible load.');
  const voltageAt = new Map(network.buses.map(({ id }, at) => [id, voltagePu?.[at]]));
  return {
    ...network,
    buses: network.buses.map((bus) => ({ ...bus, voltagePu: voltageAt.get(bus.id) ?? bus.voltagePu })),
    generators: network.generators.map((unit, at) => ({
      ...unit,
      scheduledMw: generatorMw[at],
      voltagePu: voltageAt.get(unit.bus) ?? unit.voltagePu,
    })),
    demands: network.demands.map((demand, at) => ({ ...demand, scheduledMw: demandMw[at] })),
  };
}

function describeVoltages({ buses }: Network, { voltagePu }: ConvergedPowerFlow): string {
  const live = buses.flatMap(({ id }, at) => (voltagePu[at] === null ? [] : [{ id, pu: voltagePu[at] }]));
  const [lowest, highest] = [least, greatest].map((pick) => pick(live, ({ pu }) => pu) ?? live[0]);
  const [low, high] = [lowest.pu.toFixed(3), highest.pu.toFixed(3)];
  if (low === high) return `every voltage is ${low} pu`;
  return `voltages run from ${low} pu at bus ${lowest.id} to ${high} pu at bus ${highest.id}`;
}

function verdictOn(network: Network, flow: Omit<SolvedPowerFlow, 'verdict'>): string {
  const { busesOutOfRange, limitedBuses, loading } = flow;
  const overloaded = network.branches.filter((_, at) => (loading[at] ?? 0) > 1 + LOADING_TOLERANCE);
  const are = (list: unknown[]): string => (list.length === 1 ? 'is' : 'are');
  return [
    `The lines lose ${inMw(flow.lossMw)}, and ${describeVoltages(network, flow)}.`,
    busesOutOfRange.length > 0 && `The voltage is outside its limits at ${busesNamed(busesOutOfRange)}.`,
    overloaded.length > 0 && `${capitalised(linesNamed(overloaded))} ${are(overloaded)} overloaded.`,
    limitedBuses.length > 0 &&
      `${capitalised(busesNamed(limitedBuses))} ${are(limitedBuses)} at a reactive limit, and off the voltage set point.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function assess(network: Network, flow: ConvergedPowerFlow): SolvedPowerFlow {
  const loading = network.branches.map(({ limitMw }, at) => {
    const mva = Math.max(
      Math.hypot(flow.flowMw[at], flow.flowMvar[at]),
      Math.hypot(flow.toFlowMw[at], flow.toFlowMvar[at]),
    );
    return limitMw === null ? null : mva / Math.max(limitMw, 1e-6);
  });
  const busesOutOfRange = network.buses
    .filter(({ minVoltagePu, maxVoltagePu }, at) => {
      const pu = flow.voltagePu[at];
      return pu !== null && Math.max(minVoltagePu - pu, pu - maxVoltagePu) > VOLTAGE_TOLERANCE_PU;
    })
    .map(({ id }) => id);
  const assessed = { ...flow, loading, busesOutOfRange };
  return { ...assessed, verdict: verdictOn(network, assessed) };
}

export function* powerFlowSteps(
  input: PowerFlowInput,
  onIsland?: PowerFlowOptions['onIsland'],
): Generator<Step<never>, PowerFlowResult, void> {
  const network = scheduledAt(scaleLoad(input.network, input.loadScale), input.operatingPoint);
  const steps = solvePowerFlow(network, { enforceReactiveLimits: input.enforceReactiveLimits, onIsland });
  let next = steps.next();
  for (let count = 0; !next.done; next = steps.next()) yield { progress: 1 - 0.5 ** count++ };
  const flow = next.value;
  return flow.status === 'converged' ? assess(network, flow) : { status: flow.status, verdict: flow.message };
}
