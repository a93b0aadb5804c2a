import type { Generator, Plant, Technology } from './network';

interface Typical extends Pick<Plant, 'tonnesPerMwh' | 'leastUpHours' | 'leastDownHours'> {
  /** $/MWh, before carbon. */
  price: number;
  startCostPerMw: number;
  /** The least output while running, as a share of the unit's size. */
  leastShare: number;
}

const FLEXIBLE = { startCostPerMw: 0, leastShare: 0, leastUpHours: 1, leastDownHours: 1 };

/** Round figures for teaching. They are only where a unit starts: each can be edited. */
export const TYPICAL: Record<Technology, Typical> = {
  wind: { ...FLEXIBLE, price: 0, tonnesPerMwh: 0 },
  solar: { ...FLEXIBLE, price: 0, tonnesPerMwh: 0 },
  hydro: { ...FLEXIBLE, price: 5, tonnesPerMwh: 0 },
  nuclear: {
    price: 10,
    tonnesPerMwh: 0,
    startCostPerMw: 100,
    leastShare: 0.6,
    leastUpHours: 24,
    leastDownHours: 24,
  },
  coal: {
    price: 22,
    tonnesPerMwh: 0.95,
    startCostPerMw: 16,
    leastShare: 0.4,
    leastUpHours: 6,
    leastDownHours: 4,
  },
  gas: {
    price: 38,
    tonnesPerMwh: 0.37,
    startCostPerMw: 4,
    leastShare: 0.24,
    leastUpHours: 3,
    leastDownHours: 2,
  },
  peaker: { ...FLEXIBLE, price: 90, tonnesPerMwh: 0.6 },
  other: { ...FLEXIBLE, price: 30, tonnesPerMwh: 0 },
};

export function typicalPlant(technology: Technology, sizeMw: number): Plant {
  const { tonnesPerMwh, startCostPerMw, leastUpHours, leastDownHours } = TYPICAL[technology];
  const onBefore = technology === 'nuclear' || technology === 'coal';
  return {
    technology,
    tonnesPerMwh,
    startCost: startCostPerMw * sizeMw,
    leastUpHours,
    leastDownHours,
    onBefore,
  };
}

export const startCostOf = ({ plant, startCost }: Generator): number | undefined =>
  plant?.startCost ?? startCost;

/** A file's start cost outlasts a change of technology, and its unit is running beforehand. */
export const withOwnStart = (plant: Plant, { startCost }: Generator): Plant =>
  startCost === undefined ? plant : { ...plant, startCost, onBefore: true };

export const followsWeather = (plant: Plant | undefined): boolean =>
  plant?.technology === 'wind' || plant?.technology === 'solar';
