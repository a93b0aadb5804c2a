import { badInput, FailureError } from '../failure';
import { checkNetwork, refuseProblems } from '../grid/check-network';
import { fixedLoadMw } from '../grid/dc-branch';
import { topologyOf } from '../grid/islands';
import { deliveredMw } from '../grid/links';
import type { Network } from '../grid/network';
import { TransferFactors } from '../grid/transfer-factors';
import { solveDispatch } from './solve-dispatch';

/** The state from which lines are tripped. Every list follows the order of the network's own list. */
export interface BeforeOutages {
  /** A grid without offers has no dispatch, and runs at its scheduled outputs. */
  basis: 'dispatch' | 'schedule';
  flowMw: number[];
  generatorMw: number[];
  demandMw: number[];
  linkMw?: number[];
  shedMw?: number[];
}

/** The DC power flow. The first generator at each reference bus takes up the difference. */
function atSchedule(network: Network): BeforeOutages {
  const topology = topologyOf(network);
  refuseProblems(checkNetwork(network, topology));
  const { generatorBus, demandBus, linkFrom, linkTo, islands } = topology;
  const injectionMw = network.buses.map((bus) => -fixedLoadMw(bus));
  const inject = (bus: number, mw: number, sign: number): number => {
    if (bus < 0) return 0;
    injectionMw[bus] += sign * mw;
    return mw;
  };
  const generatorMw = network.generators.map(({ scheduledMw }, at) =>
    inject(generatorBus[at], scheduledMw, 1),
  );
  const demandMw = network.demands.map(({ scheduledMw }, at) => inject(demandBus[at], scheduledMw, -1));
  const linkMw = network.links?.map((link, at) => {
    inject(linkTo[at], deliveredMw(link, link.scheduledMw), 1);
    return inject(linkFrom[at], link.scheduledMw, -1);
  });
  for (const { buses, reference } of islands) {
    const slack = generatorBus.indexOf(reference);
    if (slack >= 0) for (const bus of buses) generatorMw[slack] -= injectionMw[bus];
  }
  const flowMw = [...new TransferFactors(network, topology).flowsMw(injectionMw)];
  return { basis: 'schedule', flowMw, generatorMw, demandMw, linkMw };
}

/** Throws where the grid is broken or has no DC dispatch. */
export async function beforeOutages(network: Network, lostLoadPrice: number | null): Promise<BeforeOutages> {
  const running = network.generators.filter(({ inService }) => inService);
  if (running.length > 0 && running.every(({ offer }) => !offer)) return atSchedule(network);
  const steps = solveDispatch(network, { model: 'dc', loadValue: null, lostLoadPrice });
  let next = await steps.next();
  while (!next.done) next = await steps.next();
  const result = next.value;
  if (result.status === 'broken') throw badInput(result.reason);
  if (result.status !== 'optimal') throw new FailureError(result.status, result.reason);
  const { flowMw, generatorMw, demandMw, linkMw } = result.dispatch;
  return { basis: 'dispatch', flowMw, generatorMw, demandMw, linkMw, shedMw: result.shedding?.mw };
}
