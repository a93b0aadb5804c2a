import * as z from 'zod';
import { linksInService } from '../engine/grid/links';
import { TECHNOLOGIES, type Curve, type Network } from '../engine/grid/network';
import { because } from './parse-with';

export const MAX_BUSES = 15_000;
export const MAX_ELEMENTS = 3 * MAX_BUSES;

export const MAX_LINKS = 1000;
export const MAX_BLOCKS = 200;
export const MAX_NAME_LENGTH = 200;
export const MAX_DEGREE = 10;

const number = z.number().min(-1e15).max(1e15);
const limit = number.nullable();
const name = z.string().max(MAX_NAME_LENGTH);
const inService = z.boolean();

export const curveSchema: z.ZodType<Curve> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('polynomial'),
    constant: number,
    linear: number,
    quadratic: number,
    higher: z
      .array(number)
      .max(MAX_DEGREE - 2)
      .optional(),
  }),
  z.object({
    kind: z.literal('blocks'),
    startMw: number,
    startValue: number,
    blocks: z
      .array(z.object({ mw: number, price: number }))
      .min(1)
      .max(MAX_BLOCKS),
  }),
]);

const bus = z.object({
  id: z.int(),
  name,
  kind: z.enum(['pq', 'pv', 'reference']),
  inService,
  loadMw: number,
  loadMvar: number,
  shuntMw: number,
  shuntMvar: number,
  voltagePu: number,
  angleDeg: number,
  minVoltagePu: number,
  maxVoltagePu: number,
  baseKv: number,
  area: number,
  position: z.object({ x: number, y: number }).nullable(),
});

const branch = z.object({
  from: z.int(),
  to: z.int(),
  inService,
  resistancePu: number,
  reactancePu: number,
  chargingPu: number,
  limitMw: limit,
  tap: number,
  shiftDeg: number,
  minAngleDeg: limit,
  maxAngleDeg: limit,
});

const converter = z.object({ minMvar: limit, maxMvar: limit, voltagePu: number });

const link = z.object({
  from: z.int(),
  to: z.int(),
  inService,
  minMw: number,
  maxMw: number,
  scheduledMw: number,
  fixedLossMw: number,
  lossShare: number,
  fromConverter: converter,
  toConverter: converter,
  cost: curveSchema.optional(),
});

const capabilityPoint = z.object({ mw: number, minMvar: number, maxMvar: number });

const hours = z.int().min(0).max(168);

export const MAX_START_COST = 1e9;
const startCost = z.number().min(0).max(MAX_START_COST);

const plant = z.object({
  technology: z.enum(TECHNOLOGIES),
  tonnesPerMwh: z.number().min(0).max(10),
  startCost,
  leastUpHours: hours,
  leastDownHours: hours,
  onBefore: z.boolean(),
});

export const storageSchema = z.object({
  bus: z.int(),
  name,
  inService,
  powerMw: z.number().min(0).max(1e6),
  energyMwh: z.number().min(0).max(1e8),
  efficiency: z.number().min(0.1).max(1),
});

const generator = z.object({
  bus: z.int(),
  name,
  inService,
  minMw: number,
  maxMw: limit,
  minMvar: limit,
  maxMvar: limit,
  scheduledMw: number,
  scheduledMvar: number,
  voltagePu: number,
  offer: curveSchema.nullable(),
  plant: plant.optional(),
  startCost: startCost.optional(),
  reactiveCost: curveSchema.optional(),
  capability: z.tuple([capabilityPoint, capabilityPoint]).optional(),
});

const demand = z.object({
  bus: z.int(),
  name,
  inService,
  minMw: number,
  maxMw: number,
  scheduledMw: number,
  mvarPerMw: number,
  scheduledMvar: number.optional(),
  bid: curveSchema,
});

/** Checks shape and size only: a half-built network must still save, and the engine says what is wrong with it. */
export const networkSchema: z.ZodType<Network> = z.object({
  name,
  baseMva: number.positive(),
  buses: z.array(bus).max(MAX_BUSES),
  branches: z.array(branch).max(MAX_ELEMENTS),
  generators: z.array(generator).max(MAX_ELEMENTS),
  demands: z.array(demand).max(MAX_ELEMENTS),
  storage: z.array(storageSchema).max(MAX_ELEMENTS).optional(),
  links: z.array(link).max(MAX_LINKS).optional(),
});

/** For a study that does not model DC links. Whoever takes them out for it says so. */
export const networkWithoutLinksSchema: z.ZodType<Network> = networkSchema.refine(
  (network) => linksInService(network).length === 0,
  because({ code: 'links-not-modelled' }),
);
