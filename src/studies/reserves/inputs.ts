import * as z from 'zod';
import { PRODUCTS } from '../../engine/market/reserves/market';

export const HOURS = 24;
export const MAX_UNITS = 20;
export const MAX_BLOCKS = 6;
export const MAX_MW = 100_000;
export const MAX_PRICE = 20_000;

const mw = z.number().min(0).max(MAX_MW);
const fraction = z.number().min(0).max(1);
const standingOffer = z.object({ mw, price: z.number().min(0).max(MAX_PRICE) });

const unit = z.object({
  name: z.string().max(40).default(''),
  minMw: mw,
  blocks: z
    .array(z.object({ mw, price: z.number().min(-MAX_PRICE).max(MAX_PRICE) }))
    .min(1)
    .max(MAX_BLOCKS),
  reserve: standingOffer,
  regulation: standingOffer,
});

const market = z.object({
  units: z.array(unit).min(1).max(MAX_UNITS),
  loadMw: z.array(mw).length(HOURS),
  reserveShare: fraction.default(0.1),
  regulationShare: fraction.default(0.05),
  regulationMarket: z.boolean().default(true),
  rampUp: fraction.nullable().default(null),
  rampDown: fraction.nullable().default(null),
  knee: fraction.nullable().default(null),
});

export const hourOfDay = z.int().min(1).max(HOURS);

export const reservesInput = market.extend({
  /** With `product`, the price to explain. */
  hour: hourOfDay.nullable().default(null),
  product: z.enum(PRODUCTS).default('reserve'),
});

export const reserveModelsInput = market.extend({
  /** The settings of an option that is off, for the models that have it on. */
  standby: z
    .object({ rampUp: fraction.default(0.1), rampDown: fraction.default(0.15), knee: fraction.default(0.7) })
    .prefault({}),
});
