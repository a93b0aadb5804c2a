import * as z from 'zod';
import { t } from '../../text/t';

export const MAX_TECHNOLOGIES = 10;
/** Every hour of a leap year. */
export const MAX_LOAD_POINTS = 8784;
export const MAX_MW = 1e7;
export const MAX_PRICE = 1e6;
export const MAX_YEARLY_COST = 1e8;

const mw = z.number().min(0).max(MAX_MW);
const price = z.number().min(1).max(MAX_PRICE);
const yearly = z.number().min(0).max(MAX_YEARLY_COST);

const technology = z.object({
  name: z.string().max(40).default(''),
  yearlyCost: yearly,
  runningCost: z.number().min(0).max(MAX_PRICE),
});

/** Every field has a default, because Planning's state holds them too. Together they are `three-technologies`. */
export const capacityMixInput = z.object({
  technologies: z
    .array(technology)
    .min(1)
    .max(MAX_TECHNOLOGIES)
    .default([
      { name: t('Base'), yearlyCost: 280_000, runningCost: 12 },
      { name: t('Middle'), yearlyCost: 110_000, runningCost: 45 },
      { name: t('Peak'), yearlyCost: 50_000, runningCost: 95 },
    ]),
  loadMw: z.array(mw).min(2).max(MAX_LOAD_POINTS).default([1000, 400]),
  windMw: mw.default(0),
  solarMw: mw.default(0),
  lostLoadPrice: price.default(5000),
  priceCap: price.nullable().default(null),
  capacityPayment: yearly.default(0),
});
