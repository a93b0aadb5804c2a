import { scheduledAt } from '../../engine/grid/ac/operating-point';
import type { Network } from '../../engine/grid/network';
import { scaleLoad } from '../../engine/grid/scale-load';
import type { Step } from '../study';
import type { PowerFlowInput } from './power-flow-inputs';

/** Runs `solve` on the network as the input schedules it. How many steps it will take is not known. */
export function* powerFlowSteps<Result>(
  { network, loadScale, operatingPoint }: PowerFlowInput,
  solve: (scheduled: Network) => Generator<void, Result>,
): Generator<Step<never>, Result, void> {
  const steps = solve(scheduledAt(scaleLoad(network, loadScale), operatingPoint));
  let next = steps.next();
  for (let count = 0; !next.done; next = steps.next()) yield { progress: 1 - 0.5 ** count++ };
  return next.value;
}
