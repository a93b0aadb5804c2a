/* eslint-disable project/no-loose-text -- The names of a system and of its parts are data, which files hold. */
import { newGenerator, polynomialCurve } from '../../engine/grid/elements';
import type { Generator } from '../../engine/grid/network';
import { t } from '../../text/t';
import { networkFrom, type BuiltInSystem } from './system';

/** Least, most and scheduled MW; least and most Mvar; linear, quadratic and constant cost. */
const UNIT_TYPES = {
  U12: [2.4, 12, 12, 0, 6, 56.564, 0.328412, 86.3852],
  U20: [16, 20, 10, 0, 10, 130, 0, 400.6849],
  U50: [10, 50, 50, -10, 16, 0.001, 0, 0.001],
  U76: [15.2, 76, 76, -25, 30, 16.0811, 0.014142, 212.3076],
  U100: [25, 100, 80, 0, 60, 43.6615, 0.052672, 781.521],
  U155: [54.3, 155, 155, -50, 80, 12.3883, 0.008342, 382.2391],
  U197: [69, 197, 95.1, 0, 80, 48.5804, 0.00717, 832.7575],
  U350: [140, 350, 350, -25, 150, 11.8495, 0.004895, 665.1094],
  U400: [100, 400, 400, -50, 200, 4.4231, 0.000213, 395.3749],
  Condenser: [0, 0, 0, -50, 200, 0, 0, 0],
};

function station(
  bus: number,
  voltagePu: number,
  counts: Partial<Record<keyof typeof UNIT_TYPES, number>>,
): Generator[] {
  return Object.entries(counts).flatMap(([name, count]) => {
    const [minMw, maxMw, scheduledMw, minMvar, maxMvar, linear, quadratic, constant] =
      UNIT_TYPES[name as keyof typeof UNIT_TYPES];
    const fields = { name, minMw, maxMw, scheduledMw, minMvar, maxMvar, voltagePu };
    return Array.from({ length: count }, () =>
      newGenerator(bus, polynomialCurve(linear, quadratic, constant), fields),
    );
  });
}

const low = { baseKv: 138 };

/** The 138 kV side is on the left, and the 230 kV side on the right. */
export const rts24: BuiltInSystem = {
  id: 'rts24',
  title: t('IEEE RTS 24-bus'),
  credit: t('The IEEE Reliability Test System, 1979, with the Georgia Tech costs used by MATPOWER.'),
  network: networkFrom({
    name: 'IEEE RTS 24-bus',
    reference: 13,
    everyBus: { minVoltagePu: 0.95, maxVoltagePu: 1.05 },
    buses: [
      [0, 60, 108, 22, low],
      [0, 330, 97, 20, low],
      [300, 0, 180, 37, low],
      [170, 170, 74, 15, low],
      [170, 310, 71, 14, low],
      [150, 450, 136, 28, { ...low, shuntMvar: -100 }],
      [130, 590, 125, 25, low],
      [300, 580, 171, 35, low],
      [350, 190, 175, 36, low],
      [380, 400, 195, 40, low],
      [560, 220],
      [560, 420],
      [690, 590, 265, 54],
      [710, 190, 194, 39],
      [760, 0, 317, 64],
      [870, 190, 100, 20],
      [1040, 270],
      [1020, 130, 333, 68],
      [880, 340, 181, 37],
      [1050, 440, 128, 26],
      [1140, 0],
      [1200, 230],
      [930, 570],
      [520, 0],
    ],
    lines: [
      [1, 2, 0.0026, 0.0139, 0.4611, 175],
      [1, 3, 0.0546, 0.2112, 0.0572, 175],
      [1, 5, 0.0218, 0.0845, 0.0229, 175],
      [2, 4, 0.0328, 0.1267, 0.0343, 175],
      [2, 6, 0.0497, 0.192, 0.052, 175],
      [3, 9, 0.0308, 0.119, 0.0322, 175],
      [3, 24, 0.0023, 0.0839, 0, 400, 1.03],
      [4, 9, 0.0268, 0.1037, 0.0281, 175],
      [5, 10, 0.0228, 0.0883, 0.0239, 175],
      [6, 10, 0.0139, 0.0605, 2.459, 175],
      [7, 8, 0.0159, 0.0614, 0.0166, 175],
      [8, 9, 0.0427, 0.1651, 0.0447, 175],
      [8, 10, 0.0427, 0.1651, 0.0447, 175],
      [9, 11, 0.0023, 0.0839, 0, 400, 1.03],
      [9, 12, 0.0023, 0.0839, 0, 400, 1.03],
      [10, 11, 0.0023, 0.0839, 0, 400, 1.02],
      [10, 12, 0.0023, 0.0839, 0, 400, 1.02],
      [11, 13, 0.0061, 0.0476, 0.0999, 500],
      [11, 14, 0.0054, 0.0418, 0.0879, 500],
      [12, 13, 0.0061, 0.0476, 0.0999, 500],
      [12, 23, 0.0124, 0.0966, 0.203, 500],
      [13, 23, 0.0111, 0.0865, 0.1818, 500],
      [14, 16, 0.005, 0.0389, 0.0818, 500],
      [15, 16, 0.0022, 0.0173, 0.0364, 500],
      [15, 21, 0.0063, 0.049, 0.103, 500],
      [15, 21, 0.0063, 0.049, 0.103, 500],
      [15, 24, 0.0067, 0.0519, 0.1091, 500],
      [16, 17, 0.0033, 0.0259, 0.0545, 500],
      [16, 19, 0.003, 0.0231, 0.0485, 500],
      [17, 18, 0.0018, 0.0144, 0.0303, 500],
      [17, 22, 0.0135, 0.1053, 0.2212, 500],
      [18, 21, 0.0033, 0.0259, 0.0545, 500],
      [18, 21, 0.0033, 0.0259, 0.0545, 500],
      [19, 20, 0.0051, 0.0396, 0.0833, 500],
      [19, 20, 0.0051, 0.0396, 0.0833, 500],
      [20, 23, 0.0028, 0.0216, 0.0455, 500],
      [20, 23, 0.0028, 0.0216, 0.0455, 500],
      [21, 22, 0.0087, 0.0678, 0.1424, 500],
    ],
    generators: [
      station(1, 1.035, { U20: 2, U76: 2 }),
      station(2, 1.035, { U20: 2, U76: 2 }),
      station(7, 1.025, { U100: 3 }),
      station(13, 1.02, { U197: 3 }),
      station(14, 0.98, { Condenser: 1 }),
      station(15, 1.014, { U12: 5, U155: 1 }),
      station(16, 1.017, { U155: 1 }),
      station(18, 1.05, { U400: 1 }),
      station(21, 1.05, { U400: 1 }),
      station(22, 1.05, { U50: 6 }),
      station(23, 1.05, { U155: 2, U350: 1 }),
    ].flat(),
  }),
};
