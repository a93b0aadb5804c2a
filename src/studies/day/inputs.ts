import { sum } from 'd3-array';
import * as z from 'zod';
import type { Reason } from '../../engine/failure';
import type { Curve } from '../../engine/grid/network';
import { PROFILES, type DayMarket } from '../../engine/market/day/market';
import { networkSchema } from '../../formats/network-schema';
import { because } from '../../formats/parse-with';
import { MAX_LOAD_SCALE } from '../network/inputs';

export const DAY_HOURS = 24;
export const MAX_HOURS = 168;
export const MAX_SIZE_MW = 1e6;
export const MAX_CARBON_PRICE = 10_000;
export const MAX_PRICE = 1e6;
export const MAX_SEARCH_SECONDS = 600;

/** Times the hours. */
const MOST = { buses: 60_000, lines: 120_000, offers: 100_000, commitment: 10_000 };
const MOST_SECURE_LINES = 2500;

const shares = (percents: number[]): number[] => percents.map((percent) => percent / 100);

// prettier-ignore
export const USUAL_PROFILES = {
  load: shares([62, 58, 56, 55, 57, 63, 74, 84, 87, 86, 85, 84, 83, 82, 82, 85, 91, 98, 100, 97, 91, 83, 74, 67]),
  wind: shares([80, 85, 90, 90, 85, 75, 60, 45, 35, 30, 25, 25, 20, 20, 20, 15, 10, 10, 15, 25, 40, 55, 65, 75]),
  solar: shares([0, 0, 0, 0, 0, 0, 5, 20, 45, 70, 90, 100, 100, 90, 70, 45, 20, 5, 0, 0, 0, 0, 0, 0]),
};

const fraction = z.number().min(0).max(1);
const profile = (usual: number[]) => z.array(fraction).default(usual);
const size = z.number().min(0).max(MAX_SIZE_MW).nullable().default(null);
const standbyOffer = (share: number, price: number) =>
  z
    .object({ share: fraction.default(share), price: z.number().min(0).max(MAX_PRICE).default(price) })
    .prefault({});

const blockCount = (curve: Curve | null): number => (curve?.kind === 'blocks' ? curve.blocks.length : 1);

function misfit({ network, hours, profiles, commitment, secure }: DayMarket): Reason | null {
  const wrong = PROFILES.find((name) => ![DAY_HOURS, hours].includes(profiles[name].length));
  if (wrong) return { code: 'profile-wrong-length', profile: wrong, count: profiles[wrong].length, hours };
  const { buses, branches, generators, demands, storage = [], links = [] } = network;
  const curves = [...generators.map(({ offer }) => offer), ...demands.map(({ bid }) => bid)];
  const counts = {
    buses: buses.length,
    lines: branches.length + links.length,
    offers: sum(curves, blockCount) + storage.length,
    commitment: commitment ? generators.filter(({ inService }) => inService).length : 0,
  };
  const what = (['buses', 'lines', 'offers', 'commitment'] as const).find(
    (one) => counts[one] * hours > MOST[one],
  );
  if (what) return { code: 'day-too-large', what, count: counts[what], hours, most: MOST[what] };
  return secure && branches.length > MOST_SECURE_LINES
    ? { code: 'day-too-many-outages', count: branches.length, most: MOST_SECURE_LINES }
    : null;
}

export const dayInput = z
  .object({
    network: networkSchema,
    /** What the case file holds that the models leave out. */
    warnings: z.array(z.string().max(1000)).max(100).default([]),
    hours: z.int().min(1).max(MAX_HOURS).default(DAY_HOURS),
    profiles: z
      .object({
        load: profile(USUAL_PROFILES.load),
        wind: profile(USUAL_PROFILES.wind),
        solar: profile(USUAL_PROFILES.solar),
      })
      .prefault({}),
    loadScale: z.number().min(0).max(MAX_LOAD_SCALE).default(1),
    windMw: size,
    solarMw: size,
    batteryMw: size,
    carbonPrice: z.number().min(0).max(MAX_CARBON_PRICE).default(0),
    lostLoadPrice: z.number().min(0).max(MAX_PRICE).nullable().default(1000),
    commitment: z.boolean().default(false),
    secure: z.boolean().default(false),
    rampUp: fraction.nullable().default(null),
    rampDown: fraction.nullable().default(null),
    knee: fraction.nullable().default(null),
    reserveShare: fraction.default(0),
    regulationShare: fraction.default(0),
    standbyOffers: z.object({ reserve: standbyOffer(0.2, 2), regulation: standbyOffer(0.1, 3) }).prefault({}),
    gap: fraction.nullable().default(null),
    searchSeconds: z.number().min(1).max(MAX_SEARCH_SECONDS).default(60),
  })
  .superRefine((market, context) => {
    const reason = misfit(market);
    if (reason) context.addIssue(because(reason));
  });

export type DayInput = z.infer<typeof dayInput>;
