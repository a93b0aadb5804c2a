import { VERDICT_IN_JSON } from '../../studies/prices/released-names';
import { t } from '../../text/t';
import type { Lesson } from './lesson';

const study = 'chaos-test';

export default {
  id: 'is-it-chaotic',
  title: t('Is a price chaotic?'),
  summary: t(
    'Tell chaos from noise with nothing but a list of prices, and see why real markets make that hard.',
  ),
  screen: 'prices',
  steps: [
    {
      title: t('A rule behind the scatter'),
      scenario: { view: 'chaos', source: 'noise', noisePercent: 0, points: 4000 },
      control: 'source',
      question: t(
        'For white noise, the measured dimension climbs with every coordinate that we add. What will it do for the erratic price of two Cournot firms?',
      ),
      choices: [t('Climb in the same way'), t('Level off near 1'), t('Fall to 0')],
      answer: 1,
      change: { source: 'cournot-price' },
      explanation: t(
        'It levels off just above 1. A simple rule keeps the price on a thin attractor, however many coordinates we give it.',
      ),
      claims: [
        { study, path: 'dimension', before: true, is: null },
        { study, path: 'dimension', near: 1.1, within: 0.1 },
        { study, path: 'verdict', is: VERDICT_IN_JSON['consistent-with-chaos'] },
      ],
    },
    {
      title: t('A little noise'),
      control: 'noise',
      question: t(
        'Real prices are also moved by weather and outages. If we add noise of 10% to this chaotic price, will the test still find the chaos?',
      ),
      choices: [
        t('No, the plateau is lost'),
        t('Yes, with the same dimension'),
        t('It will call the price periodic'),
      ],
      answer: 0,
      change: { noisePercent: 10 },
      explanation: t(
        'Noise blurs the fine structure, and the dimension no longer levels off. So finding no chaos does not prove that there is none.',
      ),
      claims: [
        { study, path: 'dimension', is: null },
        { study, path: 'verdict', is: VERDICT_IN_JSON.nonlinear },
      ],
    },
    {
      title: t('The exponent alone'),
      prepare: { noisePercent: 0 },
      control: 'source',
      question: t(
        'The Cournot price has a positive Lyapunov exponent: neighbours drift apart. What will the same measurement give for white noise?',
      ),
      choices: [t('A negative exponent'), t('Zero'), t('A positive exponent')],
      answer: 2,
      change: { source: 'noise' },
      explanation: t(
        'Neighbours in noise part at once, so the slope is positive here too. It takes the dimension and the surrogates to tell the two apart.',
      ),
      claims: [
        { study, path: 'lyapunov', before: true, above: 0.2 },
        { study, path: 'lyapunov', above: 0.1 },
        { study, path: 'verdict', is: VERDICT_IN_JSON['no-evidence'] },
      ],
    },
    {
      title: t('A whole market'),
      control: 'source',
      question: t(
        'A simulated year has daily cycles, random weather and price spikes. Will its dimension level off?',
      ),
      choices: [t('Yes, near 2'), t('No')],
      answer: 1,
      change: { source: 'simulated-year' },
      explanation: t(
        'It does not. The price is easier to predict than its surrogates, but a linear rule with the daily and weekly cycle predicts it better still. An erratic market need not be chaotic.',
      ),
      claims: [
        { study, path: 'dimension', is: null },
        { study, path: 'surrogates.amplitudeAdjusted.rank', is: 1 },
        { study, path: 'surrogates.linear', below: 0.42 },
        { study, path: 'surrogates.original', above: 0.42 },
        { study, path: 'verdict', is: VERDICT_IN_JSON['no-evidence'] },
      ],
    },
  ],
} satisfies Lesson;
