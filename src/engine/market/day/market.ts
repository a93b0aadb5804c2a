import { greatestIndex, rollup, sum } from 'd3-array';
import { newGenerator, polynomialCurve } from '../../grid/elements';
import type { Generator, Network, Storage } from '../../grid/network';
import { followsWeather, typicalPlant } from '../../grid/technologies';
import type { UnitLimits } from '../reserves/market';

export const PROFILES = ['load', 'wind', 'solar'] as const;
export type ProfileName = (typeof PROFILES)[number];
export type Weather = Exclude<ProfileName, 'load'>;

export const SIZES = ['windMw', 'solarMw', 'batteryMw'] as const;
/** The grid's totals. Null leaves one as the grid has it. */
export type Sizes = Record<(typeof SIZES)[number], number | null>;

export interface DayMarket extends Sizes, UnitLimits {
  network: Network;
  hours: number;
  /** Shares of each load's or unit's size: one for each hour, or 24 that repeat. */
  profiles: Record<ProfileName, number[]>;
  loadScale: number;
  /** $/t. */
  carbonPrice: number;
  /** Null forbids shedding. */
  lostLoadPrice: number | null;
  commitment: boolean;
  secure: boolean;
  /** Fractions of each hour's fixed load. */
  reserveShare: number;
  regulationShare: number;
  /** What every unit but wind and solar offers to hold back: fractions of its capacity, and $/MWh. */
  standbyOffers: Record<'reserve' | 'regulation', { share: number; price: number }>;
  /** At which a search may end. Null is none on a small problem, and 0.5% on a large one. */
  gap: number | null;
  searchSeconds: number;
}

/** Of a battery that the grid did not have. */
const ADDED_BATTERY = { hours: 4, efficiency: 0.95 };

export const shareAt = (profile: number[], at: number): number => profile[at % profile.length];

/** Each bus's fixed load in an hour. */
export function loadMwAt({ network, loadScale, profiles }: DayMarket, at: number): number[] {
  const scale = loadScale * shareAt(profiles.load, at);
  return network.buses.map((bus) => (bus.inService ? scale * bus.loadMw + bus.shuntMw : 0));
}

const runsOn = ({ plant, inService }: Generator, weather: Weather): boolean =>
  inService && plant?.technology === weather;

/** The most that a unit can give in an hour. */
export function availableMw(
  { plant, maxMw, inService }: Generator,
  { profiles }: DayMarket,
  at: number,
): number {
  const share = followsWeather(plant) ? shareAt(profiles[plant?.technology as Weather], at) : 1;
  return inService ? share * (maxMw ?? Infinity) : 0;
}

export function sizesOf({ generators, storage = [] }: Network): Record<keyof Sizes, number> {
  const total = (weather: Weather): number =>
    sum(generators, (unit) => (runsOn(unit, weather) ? unit.maxMw : 0));
  return {
    windMw: total('wind'),
    solarMw: total('solar'),
    batteryMw: sum(storage, ({ powerMw, inService }) => (inService ? powerMw : 0)),
  };
}

/** Bus ids for what the grid lacks: wind beside the most generation, solar and a battery beside the largest load. */
export function sitesOf({ buses, generators }: Network): Record<keyof Sizes, number | undefined> {
  const live = buses.filter(({ inService }) => inService);
  const suppliedMw = rollup(
    generators.filter(({ inService }) => inService),
    (units) => sum(units, ({ maxMw }) => maxMw),
    ({ bus }) => bus,
  );
  const loaded = live[greatestIndex(live, ({ loadMw }) => loadMw) ?? 0]?.id;
  const supplied = live[greatestIndex(live, ({ id }) => suppliedMw.get(id) ?? 0) ?? 0]?.id;
  return { windMw: supplied, solarMw: loaded, batteryMw: loaded };
}

function withWeather(
  network: Network,
  generators: Generator[],
  weather: Weather,
  mw: number | null,
): Generator[] {
  const [ownMw, bus] = [sizesOf, sitesOf].map((read) => read(network)[`${weather}Mw`]);
  if (mw === null || mw === ownMw || bus === undefined) return generators;
  if (!ownMw)
    return [
      ...generators,
      newGenerator(bus, polynomialCurve(0), { maxMw: mw, plant: typicalPlant(weather, mw) }),
    ];
  return generators.map((unit) =>
    runsOn(unit, weather) && unit.maxMw !== null
      ? { ...unit, minMw: 0, maxMw: (unit.maxMw * mw) / ownMw }
      : unit,
  );
}

function withBatteries(network: Network, mw: number | null): Storage[] {
  const { storage = [] } = network;
  const [ownMw, bus] = [sizesOf, sitesOf].map((read) => read(network).batteryMw);
  if (mw === null || mw === ownMw || bus === undefined) return storage;
  const { hours, efficiency } = ADDED_BATTERY;
  if (!ownMw)
    return [...storage, { bus, name: '', inService: true, powerMw: mw, energyMwh: hours * mw, efficiency }];
  return storage.map((one) => ({
    ...one,
    powerMw: (one.powerMw * mw) / ownMw,
    energyMwh: (one.energyMwh * mw) / ownMw,
  }));
}

/** The grid with its wind, solar and batteries scaled to these totals. A kind that it lacks is added last. */
export function sizedNetwork({ network, windMw, solarMw, batteryMw }: Sizes & { network: Network }): Network {
  if (windMw === null && solarMw === null && batteryMw === null) return network;
  const withWind = withWeather(network, network.generators, 'wind', windMw);
  return {
    ...network,
    generators: withWeather(network, withWind, 'solar', solarMw),
    storage: withBatteries(network, batteryMw),
  };
}
