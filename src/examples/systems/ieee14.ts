/* eslint-disable project/no-loose-text -- The names of a system and of its parts are data, which files hold. */
import { newGenerator, polynomialCurve } from '../../engine/grid/elements';
import { t } from '../../text/t';
import { networkFrom, type BuiltInSystem } from './system';

export const ieee14: BuiltInSystem = {
  id: 'ieee14',
  title: t('IEEE 14-bus'),
  credit: t('The IEEE 14-bus test case (University of Washington archive), with the costs used by MATPOWER.'),
  network: networkFrom({
    name: 'IEEE 14-bus',
    reference: 1,
    everyBus: { minVoltagePu: 0.94, maxVoltagePu: 1.06, baseKv: 0 },
    buses: [
      [0, 330],
      [170, 480, 21.7, 12.7],
      [640, 480, 94.2, 19],
      [560, 340, 47.8, -3.9],
      [230, 330, 7.6, 1.6],
      [170, 170, 11.2, 7.5],
      [740, 270],
      [900, 270],
      [660, 140, 29.5, 16.6, { shuntMvar: 19 }],
      [490, 170, 9, 5.8],
      [330, 170, 3.5, 1.8],
      [40, 20, 6.1, 1.6],
      [260, 0, 13.5, 5.8],
      [520, 0, 14.9, 5],
    ],
    lines: [
      [1, 2, 0.01938, 0.05917, 0.0528],
      [1, 5, 0.05403, 0.22304, 0.0492],
      [2, 3, 0.04699, 0.19797, 0.0438],
      [2, 4, 0.05811, 0.17632, 0.034],
      [2, 5, 0.05695, 0.17388, 0.0346],
      [3, 4, 0.06701, 0.17103, 0.0128],
      [4, 5, 0.01335, 0.04211, 0],
      [4, 7, 0, 0.20912, 0, null, 0.978],
      [4, 9, 0, 0.55618, 0, null, 0.969],
      [5, 6, 0, 0.25202, 0, null, 0.932],
      [6, 11, 0.09498, 0.1989, 0],
      [6, 12, 0.12291, 0.25581, 0],
      [6, 13, 0.06615, 0.13027, 0],
      [7, 8, 0, 0.17615, 0],
      [7, 9, 0, 0.11001, 0],
      [9, 10, 0.03181, 0.0845, 0],
      [9, 14, 0.12711, 0.27038, 0],
      [10, 11, 0.08205, 0.19207, 0],
      [12, 13, 0.22092, 0.19988, 0],
      [13, 14, 0.17093, 0.34802, 0],
    ],
    generators: [
      [1, 20, 0.0430292599, 332.4, 232.4, 0, 10, 1.06],
      [2, 20, 0.25, 140, 40, -40, 50, 1.045],
      [3, 40, 0.01, 100, 0, 0, 40, 1.01],
      [6, 40, 0.01, 100, 0, -6, 24, 1.07],
      [8, 40, 0.01, 100, 0, -6, 24, 1.09],
    ].map(([bus, linear, quadratic, maxMw, scheduledMw, minMvar, maxMvar, voltagePu]) =>
      newGenerator(bus, polynomialCurve(linear, quadratic), {
        maxMw,
        scheduledMw,
        minMvar,
        maxMvar,
        voltagePu,
      }),
    ),
  }),
};
