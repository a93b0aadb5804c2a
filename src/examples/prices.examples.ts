import type { Source } from '../studies/prices/inputs';
import { t } from '../text/t';
import type { Example } from './catalog';

const TITLES: [Source, string][] = [
  ['simulated-year', t('A simulated year of hourly prices, with load and capacity')],
  ['cournot-price', t('The price in the Cournot duopoly at α₂ = 0.19')],
  ['henon', t('x of the Hénon map')],
  ['logistic', t('The logistic map at r = 4')],
  ['lorenz', t('x of the Lorenz system')],
  ['sine', t('A sine wave')],
  ['noise', t('White noise')],
  ['ar1', t('Correlated noise, AR(1)')],
];

export const examples: Example[] = TITLES.map(([source, title]) => ({
  id: source,
  title,
  studies: ['series', 'chaos-test', 'forecast'],
  input: { source },
}));
