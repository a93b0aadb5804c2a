import * as z from 'zod';
import type { ConvergedPowerFlow } from '../../engine/grid/ac/power-flow';
import { MAX_BUSES } from '../../formats/network-schema';
import { opfInput } from './inputs';

const outputs = z.array(z.number().min(-1e15).max(1e15)).max(3 * MAX_BUSES);

export const powerFlowInput = opfInput.pick({ network: true, loadScale: true, warnings: true }).extend({
  enforceReactiveLimits: z.boolean().default(false),
  /** A dispatch to solve at, in place of the scheduled outputs. Voltages, if given, replace the set points. */
  operatingPoint: z
    .object({
      generatorMw: outputs,
      demandMw: outputs,
      voltagePu: z.array(z.number().positive().max(100).nullable()).max(MAX_BUSES).nullable().default(null),
    })
    .nullable()
    .default(null),
});
export type PowerFlowInput = z.infer<typeof powerFlowInput>;

export const sensitivitiesInput = powerFlowInput.extend({
  /** The position in the branch list of the line whose shift factors are wanted. */
  branch: z
    .int()
    .min(0)
    .max(3 * MAX_BUSES)
    .nullable()
    .default(0),
});
export type SensitivitiesInput = z.infer<typeof sensitivitiesInput>;

export interface SolvedPowerFlow extends ConvergedPowerFlow {
  /** What the result means. */
  verdict: string;
  /** Apparent power at the fuller end as a share of the limit, or null where there is no limit. */
  loading: (number | null)[];
  /** The ids of the buses whose voltage is outside its limits. */
  busesOutOfRange: number[];
}

export interface UnsolvedPowerFlow {
  status: 'not-converged';
  verdict: string;
}

export type PowerFlowResult = SolvedPowerFlow | UnsolvedPowerFlow;

/**
 * Each list is by bus: the change for one more MW or Mvar put in there, with the reference bus taking up the
 * balance. Null at a bus with no supply. A bus that holds its voltage cancels any Mvar, so those factors are 0.
 */
export interface Sensitivities extends SolvedPowerFlow {
  lossPerMw: (number | null)[];
  lossPerMvar: (number | null)[];
  /** Of the real power entering the chosen line at its `from` end. Null if no line is chosen. */
  flowPerMw: (number | null)[] | null;
  flowPerMvar: (number | null)[] | null;
}

export type SensitivitiesResult = Sensitivities | UnsolvedPowerFlow;
