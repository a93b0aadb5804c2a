import type { SweptQuantity } from '../engine/bidding/sweeps';

/** Mean prices in $/MWh, one row for each line of the sweep, in its order. */
export interface PublishedTable {
  values: number[];
  means: number[][];
  /** The one standard deviation that was published, and the value at which it holds. */
  spread?: { value: number; sd: number };
}

const SPREAD_AT_BALANCE = { value: 100, sd: 0.27 };

/** What the research behind these models reported for `three-by-three` (buyers, sellers) and `nine-bus-balancing` (G1 to G3). */
export const PUBLISHED: Partial<Record<SweptQuantity, PublishedTable>> = {
  demand: {
    spread: SPREAD_AT_BALANCE,
    values: [50, 70, 90, 100, 110, 130, 150],
    means: [
      [11.07, 11.85, 12.18, 14.72, 18.3, 18.66, 19.18],
      [9.71, 10.38, 10.7, 14.49, 16.87, 17.15, 17.63],
    ],
  },
  supply: {
    spread: SPREAD_AT_BALANCE,
    values: [50, 70, 90, 100, 110, 130, 150],
    means: [
      // The last of these is known only roughly.
      [19.48, 18.78, 18.33, 14.72, 12.28, 11.96, 11.5],
      [18.55, 17.49, 16.99, 14.49, 10.8, 10.48, 10.02],
    ],
  },
  buyers: {
    values: [1, 2, 4, 6, 10],
    means: [
      [14.64, 14.63, 14.72, 14.62, 14.62],
      [14.64, 14.51, 14.49, 14.35, 14.24],
    ],
  },
  sellers: {
    values: [1, 2, 4, 6, 10],
    means: [
      [14.81, 14.6, 14.78, 14.94, 15.81],
      [14.76, 14.44, 14.62, 14.84, 15.42],
    ],
  },
  lineLimit: {
    values: [45, 47, 50, 52, 55, 60, 100],
    means: [
      [8.78, 9.1, 9.05, 8.93, 9.6, 9.55, 9.55],
      [18.11, 17.39, 16.64, 16.22, 10.21, 9.77, 9.48],
      [12.57, 12.46, 11.85, 11.53, 9.79, 9.6, 9.51],
    ],
  },
};
