import * as z from 'zod';
import type { SolvedPowerFlow } from '../../engine/grid/ac/assess-flow';
import type { Sensitivities } from '../../engine/grid/ac/bus-factors';
import type { UnconvergedPowerFlow } from '../../engine/grid/ac/power-flow';
import { MAX_BUSES, MAX_ELEMENTS } from '../../formats/network-schema';
import { opfInput } from './inputs';

const outputs = z.array(z.number().min(-1e15).max(1e15)).max(MAX_ELEMENTS);

export const powerFlowInput = opfInput.pick({ network: true, loadScale: true, warnings: true }).extend({
  enforceReactiveLimits: z.boolean().default(false),
  /** A dispatch to solve at, in place of the scheduled outputs. Voltages, if given, replace the set points. */
  operatingPoint: z
    .object({
      generatorMw: outputs,
      demandMw: outputs,
      linkMw: outputs.optional(),
      voltagePu: z.array(z.number().positive().max(100).nullable()).max(MAX_BUSES).nullable().default(null),
    })
    .nullable()
    .default(null),
});
export type PowerFlowInput = z.infer<typeof powerFlowInput>;

export const sensitivitiesInput = powerFlowInput.extend({
  /** The position in the branch list of the line whose shift factors are wanted. */
  branch: z.int().min(0).max(MAX_ELEMENTS).nullable().default(0),
});
export type SensitivitiesInput = z.infer<typeof sensitivitiesInput>;

export type { Sensitivities, SolvedPowerFlow };
export type PowerFlowResult = SolvedPowerFlow | UnconvergedPowerFlow;
export type SensitivitiesResult = Sensitivities | UnconvergedPowerFlow;
