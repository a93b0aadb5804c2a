/* eslint-disable project/no-loose-text -- A grid's own name identifies it, and `gridName` translates it. */
import { newGenerator, polynomialCurve } from '../../engine/grid/elements';
import type { Generator } from '../../engine/grid/network';
import { t } from '../../text/t';
import { networkFrom, type BuiltInSystem } from './system';

const reactive = (mvar: number): Partial<Generator> => ({ minMvar: -mvar, maxMvar: mvar });

export const threeBus: BuiltInSystem = {
  id: 'three-bus',
  title: t('Three-bus teaching grid'),
  credit: t('Made for Power Market Lab.'),
  network: networkFrom({
    name: 'Three-bus teaching grid',
    reference: 1,
    buses: [
      [0, 0, 0, 0, { name: t('Hills') }],
      [400, 0, 30, 8, { name: t('Harbour') }],
      [200, 240, 180, 35, { name: t('City') }],
    ],
    lines: [
      [1, 2, 0.01, 0.1, 0, 150],
      [1, 3, 0.01, 0.1, 0, 100],
      [2, 3, 0.01, 0.1, 0, 150],
    ],
    generators: [
      newGenerator(1, polynomialCurve(20), { name: t('Hydro'), maxMw: 300, ...reactive(150) }),
      newGenerator(2, polynomialCurve(35), { name: t('Gas'), maxMw: 200, scheduledMw: 90, ...reactive(150) }),
      newGenerator(3, polynomialCurve(80), { name: t('Peaker'), maxMw: 100, ...reactive(60) }),
    ],
  }),
};

export const pjm5: BuiltInSystem = {
  id: 'pjm5',
  title: t('PJM 5-bus'),
  credit: t('F. Li and R. Bo, "Small test systems for power system economic studies", 2010.'),
  network: networkFrom({
    name: 'PJM 5-bus',
    reference: 4,
    buses: [
      [0, 230],
      [230, 230, 300, 98.61],
      [460, 230, 300, 98.61],
      [460, 0, 400, 131.47],
      [0, 0],
    ],
    lines: [
      [1, 2, 0.00281, 0.0281, 0.00712, 400],
      [1, 4, 0.00304, 0.0304, 0.00658],
      [1, 5, 0.00064, 0.0064, 0.03126],
      [2, 3, 0.00108, 0.0108, 0.01852],
      [3, 4, 0.00297, 0.0297, 0.00674],
      [4, 5, 0.00297, 0.0297, 0.00674, 240],
    ],
    generators: [
      [1, 14, 40, 40, 30],
      [1, 15, 170, 170, 127.5],
      [3, 30, 520, 323.49, 390],
      [4, 40, 200, 0, 150],
      [5, 10, 600, 466.51, 450],
    ].map(([bus, price, maxMw, scheduledMw, mvar]) =>
      newGenerator(bus, polynomialCurve(price), { maxMw, scheduledMw, ...reactive(mvar) }),
    ),
  }),
};

export const garver6: BuiltInSystem = {
  id: 'garver6',
  title: t('Garver 6-bus'),
  credit: t(
    'L. L. Garver’s six-bus system, with its least-cost expansion built. The offers and resistances are ours.',
  ),
  network: networkFrom({
    name: 'Garver 6-bus',
    reference: 1,
    buses: [
      [460, 0, 80, 16],
      [230, 170, 240, 48],
      [0, 100, 40, 8],
      [460, 330, 160, 32],
      [200, 0, 240, 48],
      [100, 330],
    ],
    lines: [
      [1, 2, 0.4, 100],
      [1, 4, 0.6, 80],
      [1, 5, 0.2, 100],
      [2, 3, 0.2, 100],
      [2, 4, 0.4, 100],
      [3, 5, 0.2, 100],
      [3, 5, 0.2, 100],
      [4, 6, 0.3, 100],
      [4, 6, 0.3, 100],
      [4, 6, 0.3, 100],
    ].map(([from, to, reactancePu, limitMw]) => [from, to, reactancePu / 10, reactancePu, 0, limitMw]),
    generators: [
      [1, 30, 150, 150],
      [3, 22, 360, 320],
      [6, 12, 600, 290],
    ].map(([bus, price, maxMw, scheduledMw]) =>
      newGenerator(bus, polynomialCurve(price, 0.005), {
        maxMw,
        scheduledMw,
        voltagePu: 1.05,
        ...reactive(250),
      }),
    ),
  }),
};

export const wscc9: BuiltInSystem = {
  id: 'wscc9',
  title: t('WSCC 9-bus'),
  credit: t(
    'J. H. Chow (ed.), "Time-scale modeling of dynamic networks", 1982, with the costs used by MATPOWER.',
  ),
  network: networkFrom({
    name: 'WSCC 9-bus',
    reference: 1,
    everyBus: { baseKv: 345 },
    buses: [
      [340, 390],
      [0, 0],
      [680, 0],
      [340, 260],
      [510, 170, 90, 30],
      [510, 0],
      [340, 0, 100, 35],
      [170, 0],
      [170, 170, 125, 50],
    ],
    lines: [
      [1, 4, 0, 0.0576, 0, 250],
      [4, 5, 0.017, 0.092, 0.158, 250],
      [5, 6, 0.039, 0.17, 0.358, 150],
      [3, 6, 0, 0.0586, 0, 300],
      [6, 7, 0.0119, 0.1008, 0.209, 150],
      [7, 8, 0.0085, 0.072, 0.149, 250],
      [8, 2, 0, 0.0625, 0, 250],
      [8, 9, 0.032, 0.161, 0.306, 250],
      [9, 4, 0.01, 0.085, 0.176, 250],
    ],
    generators: [
      newGenerator(1, polynomialCurve(5, 0.11, 150), { maxMw: 250, scheduledMw: 72.3, voltagePu: 1.04 }),
      newGenerator(2, polynomialCurve(1.2, 0.085, 600), { maxMw: 300, scheduledMw: 163, voltagePu: 1.025 }),
      newGenerator(3, polynomialCurve(1, 0.1225, 335), { maxMw: 270, scheduledMw: 85, voltagePu: 1.025 }),
    ].map((generator) => ({ ...generator, minMw: 10, ...reactive(300) })),
  }),
};
