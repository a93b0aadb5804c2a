/* eslint-disable project/no-loose-text -- A grid’s names are data: they are saved in files, and are keys in JSON. */
import { newGenerator, polynomialCurve } from '../../engine/grid/elements';
import type { Generator, Network, Technology } from '../../engine/grid/network';
import { TYPICAL, typicalPlant } from '../../engine/grid/technologies';
import { networkFrom } from './system';

function unit(name: string, technology: Technology, bus: number, maxMw: number): Generator {
  const { price, leastShare } = TYPICAL[technology];
  const plant = typicalPlant(technology, maxMw);
  return newGenerator(bus, polynomialCurve(price), { name, minMw: leastShare * maxMw, maxMw, plant });
}

/** The figures are invented. */
export const hillsHarbourCity: Network = {
  ...networkFrom({
    name: 'Hills, Harbour and City',
    reference: 1,
    buses: [
      [0, 0, 0, 0, { name: 'Hills' }],
      [320, 0, 100, 0, { name: 'Harbour' }],
      [160, 300, 400, 0, { name: 'City' }],
    ],
    lines: [
      [1, 2, 0, 0.1, 0, 250],
      [1, 3, 0, 0.1, 0, 200],
      [2, 3, 0, 0.1, 0, 250],
    ],
    generators: [
      unit('Wind', 'wind', 1, 300),
      unit('Solar', 'solar', 3, 150),
      unit('Coal', 'coal', 1, 250),
      unit('Gas', 'gas', 2, 250),
      unit('Peaker', 'peaker', 3, 150),
    ],
  }),
  storage: [{ bus: 3, name: 'Battery', inService: true, powerMw: 50, energyMwh: 200, efficiency: 0.95 }],
};
