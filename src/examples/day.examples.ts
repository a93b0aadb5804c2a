import { t } from '../text/t';
import type { Example } from './catalog';
import { hillsHarbourCity } from './systems/hills-harbour-city';

/** Its profiles are the study's usual ones. */
export const threeBusDay = { network: hillsHarbourCity };

export const examples: Example[] = [
  {
    id: 'three-bus-day',
    title: t('A day of wind, sun, coal, gas and a battery on three buses'),
    studies: ['day'],
    input: threeBusDay,
  },
];
