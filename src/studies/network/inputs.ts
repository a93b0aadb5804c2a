import * as z from 'zod';
import type { DispatchModel } from '../../engine/market/dispatch-result';
import { MAX_ELEMENTS, networkSchema } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';

const DISPATCH_MODELS = ['dc', 'linearised', 'ac'] as const satisfies DispatchModel[];
export const MAX_LOAD_SCALE = 10;
export const MAX_LOST_LOAD_PRICE = 1e5;

const loadScale = z.number().min(0).max(MAX_LOAD_SCALE);

const dispatchFields = {
  network: networkSchema,
  model: z.enum(DISPATCH_MODELS).default('dc'),
  /** What shedding fixed load costs, in $/MWh. Null forbids it, and a shortage is then infeasible. */
  lostLoadPrice: z.number().min(1).max(MAX_LOST_LOAD_PRICE).nullable().default(null),
  /** What the case file holds that the models leave out. */
  warnings: z.array(z.string().max(1000)).max(100).default([]),
};

export const opfInput = z.object({
  ...dispatchFields,
  /** Multiplies every load, fixed or flexible. */
  loadScale: loadScale.default(1),
  /** What fixed load is worth in the settlement, in $/MWh. Null for a round figure above every offer. */
  loadValue: z.number().min(0).max(1e6).nullable().default(null),
});
export type OpfInput = z.infer<typeof opfInput>;

export const outagesInput = opfInput.omit({ model: true, loadValue: true });
export type OutagesInput = z.infer<typeof outagesInput>;

export const outageFlowsInput = z.object({
  network: networkSchema,
  /** On each branch, before the outage. */
  flowMw: z.array(z.number()).max(MAX_ELEMENTS),
  /** The position of a branch whose loss leaves the grid whole. */
  lost: z.int().min(0),
});

/** Buses times points that a sweep may take on, which is a minute's work or less. */
const SWEEP_BUDGET: Record<DispatchModel, number> = { dc: 200_000, linearised: 20_000, ac: 20_000 };
const USUAL_POINTS: Record<DispatchModel, number> = { dc: 101, linearised: 41, ac: 41 };
const FEWEST_POINTS = 5;

export const loadSweepInput = z
  .object({
    ...dispatchFields,
    minScale: loadScale.default(0),
    maxScale: loadScale.default(2),
    /** Null for as many as the network's size allows. */
    points: z.int().min(2).max(1001).nullable().default(null),
  })
  .refine(({ minScale, maxScale }) => minScale < maxScale, because({ code: 'load-sweep-backwards' }))
  .refine(
    ({ network, model, points }) => points === null || points <= mostPoints(network.buses.length, model),
    because({ code: 'load-sweep-too-fine' }),
  );
export type LoadSweepInput = z.infer<typeof loadSweepInput>;

function mostPoints(busCount: number, model: DispatchModel): number {
  return Math.max(FEWEST_POINTS, Math.floor(SWEEP_BUDGET[model] / Math.max(busCount, 1)));
}

export function sweptScales({ network, model, minScale, maxScale, points }: LoadSweepInput): number[] {
  const count = points ?? Math.min(USUAL_POINTS[model], mostPoints(network.buses.length, model));
  return Array.from({ length: count }, (_, at) =>
    Number((minScale + ((maxScale - minScale) * at) / (count - 1)).toFixed(10)),
  );
}
