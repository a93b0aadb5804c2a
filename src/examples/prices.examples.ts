import type { Source } from '../studies/prices/inputs';
import type { Example } from './catalog';

const TITLES: [Source, string][] = [
  ['simulated-year', 'A simulated year of hourly prices, with load and capacity'],
  ['cournot-price', 'The price in the Cournot duopoly at α₂ = 0.19'],
  ['henon', 'x of the Hénon map'],
  ['logistic', 'The logistic map at r = 4'],
  ['lorenz', 'x of the Lorenz system'],
  ['sine', 'A sine wave'],
  ['noise', 'White noise'],
  ['ar1', 'Correlated noise, AR(1)'],
];

export const examples: Example[] = TITLES.map(([source, title]) => ({
  id: source,
  title,
  studies: ['series', 'chaos-test', 'forecast'],
  input: { source },
}));
