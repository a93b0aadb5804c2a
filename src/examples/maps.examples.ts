import { mapInput } from '../studies/chaos/map-files';
import { t } from '../text/t';
import type { Example } from './catalog';
import henon from './maps/henon.map?raw';
import kopel from './maps/kopel.map?raw';
import logistic from './maps/logistic.map?raw';

const studies: Example['studies'] = ['orbit', 'bifurcation', 'stability-map', 'basins', 'attractor', 'drift'];

export const examples: Example[] = [
  { id: 'kopel', title: t('Kopel: humped best replies'), studies, input: mapInput(kopel) },
  { id: 'logistic', title: t('The logistic map'), studies, input: mapInput(logistic) },
  { id: 'henon', title: t('The Hénon map'), studies, input: mapInput(henon) },
];
