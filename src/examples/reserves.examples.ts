import type { Offer, Unit } from '../engine/market/reserves/market';
import { t } from '../text/t';
import type { Example } from './catalog';

type OfferRow = [mw: number, price: number];

const offer = ([mw, price]: OfferRow): Offer => ({ mw, price });

/** The first block is the unit's minimum output. */
function unit(name: string, blocks: OfferRow[], reserve: OfferRow, regulation: OfferRow): Unit {
  return {
    name,
    minMw: blocks[0][0],
    blocks: blocks.map(offer),
    reserve: offer(reserve),
    regulation: offer(regulation),
  };
}

/** The unit sizes and the day's 20,711 MWh are published figures. The offers and the hourly loads are illustrative. */
export const sixUnitDay = {
  // prettier-ignore
  units: [
    unit('G1', [[5, 13], [7, 23], [5, 27]], [5, 3.5], [3, 2]),
    unit('G2', [[80, 14], [60, 26], [60, 28]], [20, 2.4], [10, 1.6]),
    unit('G3', [[70, 11], [15, 22], [15, 25]], [10, 2.5], [5, 1.7]),
    unit('G4', [[400, 12], [60, 21], [60, 24]], [50, 1.12], [25, 0.75]),
    unit('G5', [[200, 10], [40, 11], [40, 12]], [50, 1.3], [25, 0.9]),
    unit('G6', [[50, 17], [30, 27.5], [30, 29]], [20, 2.8], [10, 1.4]),
  ],
  loadMw: [
    812, 809, 807, 806, 808, 813, 822, 846, 884, 921, 928, 1006, 903, 872, 889, 981, 902, 868, 859, 861, 846,
    831, 822, 815,
  ],
};

export const examples: Example[] = [
  {
    id: 'six-unit-day',
    title: t('Six units over a day with two peaks'),
    studies: ['reserves', 'reserve-models'],
    input: sixUnitDay,
  },
];
