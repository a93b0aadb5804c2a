/* eslint-disable project/no-loose-text -- A grid's own name identifies it, and `gridName` translates it. */
import { newGenerator, polynomialCurve } from '../../engine/grid/elements';
import type { Generator, Network, Technology } from '../../engine/grid/network';
import { TYPICAL, typicalPlant } from '../../engine/grid/technologies';
import { t } from '../../text/t';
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
      [0, 0, 0, 0, { name: t('Hills') }],
      [320, 0, 100, 0, { name: t('Harbour') }],
      [160, 300, 400, 0, { name: t('City') }],
    ],
    lines: [
      [1, 2, 0, 0.1, 0, 250],
      [1, 3, 0, 0.1, 0, 200],
      [2, 3, 0, 0.1, 0, 250],
    ],
    generators: [
      unit(t('Wind'), 'wind', 1, 300),
      unit(t('Solar'), 'solar', 3, 150),
      unit(t('Coal'), 'coal', 1, 250),
      unit(t('Gas'), 'gas', 2, 250),
      unit(t('Peaker'), 'peaker', 3, 150),
    ],
  }),
  storage: [{ bus: 3, name: t('Battery'), inService: true, powerMw: 50, energyMwh: 200, efficiency: 0.95 }],
};
