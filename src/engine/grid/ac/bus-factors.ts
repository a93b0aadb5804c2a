import { greatestIndex } from 'd3-array';
import { badInput } from '../../failure';
import { endsOf, type LineEnds } from '../names';
import type { Network } from '../network';
import { assessFlow, type SolvedPowerFlow } from './assess-flow';
import type { Newton } from './newton';
import { solvePowerFlow, type UnconvergedPowerFlow } from './power-flow';
import { lossFactors, shiftFactors } from './sensitivities';

type Factors = (number | null)[];

/**
 * Each list is by bus: the change for one more MW or Mvar put in there, with the reference bus taking up the
 * balance. Null at a bus with no supply. A bus that holds its voltage cancels any Mvar, so those factors are 0.
 */
export interface Sensitivities extends SolvedPowerFlow {
  lossPerMw: Factors;
  lossPerMvar: Factors;
  /** Of the real power entering the chosen line at its `from` end. Null if no line is chosen. */
  flowPerMw: Factors | null;
  flowPerMvar: Factors | null;
  line: (LineEnds & { flowMw: number }) | null;
  /** The id of the bus whose MW do most to that line's flow, or to the losses if none is chosen. */
  strongest: { bus: number; factor: number };
}

/** Solves the power flow, with every bus's loss factors and its shift factors for the branch at this position. */
export function* solveSensitivities(
  network: Network,
  { branch, enforceReactiveLimits }: { branch: number | null; enforceReactiveLimits: boolean },
): Generator<void, Sensitivities | UnconvergedPowerFlow> {
  if (branch !== null && branch >= network.branches.length)
    throw badInput({ code: 'branch-not-in-network', branch, count: network.branches.length });
  const [lossPerMw, lossPerMvar, flowPerMw, flowPerMvar] = [0, 0, 0, 0].map((): Factors =>
    network.buses.map(() => null),
  );
  const onIsland = (newton: Newton): void => {
    const { buses, branches } = newton.grid.island;
    if (!newton.linearise()) return;
    const line = branches.indexOf(branch ?? -1);
    const loss = lossFactors(newton, false);
    const shift = line < 0 ? new Float64Array(loss.length) : shiftFactors(newton, 2 * line);
    buses.forEach((position, bus) => {
      [lossPerMw[position], lossPerMvar[position]] = [loss[2 * bus], loss[2 * bus + 1]];
      [flowPerMw[position], flowPerMvar[position]] = [shift[2 * bus], shift[2 * bus + 1]];
    });
  };
  const flow = yield* solvePowerFlow(network, { enforceReactiveLimits, onIsland });
  if (flow.status !== 'converged') return flow;

  const ofLine =
    branch === null
      ? { flowPerMw: null, flowPerMvar: null, line: null }
      : {
          flowPerMw,
          flowPerMvar,
          line: { ...endsOf(network.branches[branch]), flowMw: flow.flowMw[branch] },
        };
  const factors = (ofLine.flowPerMw ?? lossPerMw).map((factor) => factor ?? 0);
  const at = greatestIndex(factors, Math.abs) ?? 0;
  const strongest = { bus: network.buses[at].id, factor: factors[at] };
  return { ...assessFlow(network, flow), lossPerMw, lossPerMvar, ...ofLine, strongest };
}
