import { polynomialCurve } from '../engine/grid/elements';
import type { Network } from '../engine/grid/network';
import { t } from '../text/t';
import type { Example } from './catalog';
import { wscc9 } from './systems/small-systems';

const cost = { quadratic: 0.00482, linear: 7.97, constant: 78 };

export const threeByThree = {
  sellers: ['G1', 'G2', 'G3'].map((name) => ({ name, quantityMwh: 100, cost })),
  buyers: ['R1', 'R2', 'R3'].map((name) => ({ name, quantityMwh: 100, resalePrice: 20 })),
  priceRange: 10,
};

/** The line between buses 4 and 9. */
const watchedLine = wscc9.network.branches.findIndex(({ from, to }) => from === 9 && to === 4);

const network: Network = {
  ...wscc9.network,
  buses: wscc9.network.buses.map((bus) => ({ ...bus, loadMw: 0 })),
  branches: wscc9.network.branches.map((branch, at) =>
    at === watchedLine ? { ...branch, from: 4, to: 9, limitMw: 100 } : branch,
  ),
  generators: wscc9.network.generators.map((generator) => ({
    ...generator,
    offer: polynomialCurve(cost.linear, cost.quadratic, cost.constant),
  })),
};

export const nineBus = {
  network,
  watchedLine,
  generators: network.generators.map(() => ({ contractMw: 80 })),
  retailers: [5, 7, 9].map((bus, at) => ({ name: `R${at + 1}`, bus, loadMw: 100, contractMw: 80 })),
  clearing: 'dc',
  decreases: false,
  priceFloor: 0,
  priceCeiling: 20,
  contractsFrom: 'table',
  forecastErrorPercent: 0,
};

export const tradingDay = { bilateral: threeByThree, balancing: nineBus };

/** The screen shows one trial, and trials differ widely. With this seed the first lies near the mean of many. */
export const openingDay = { ...tradingDay, seed: 11 };

export const examples: Example[] = [
  {
    id: 'three-by-three',
    title: t('Three sellers and three buyers of 100 MWh'),
    studies: ['bilateral', 'experiment'],
    input: { ...tradingDay, trials: 100 },
  },
  {
    id: 'nine-bus-balancing',
    title: t('Three generators make up a shortage on the WSCC 9-bus network'),
    studies: ['balancing', 'experiment'],
    input: { ...tradingDay, trials: 100, experiment: { sweep: 'lineLimit' } },
  },
];
