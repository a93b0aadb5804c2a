import type { Lesson } from './lesson';

const study = 'chaos-test';

export default {
  id: 'is-it-chaotic',
  title: 'Is a price chaotic?',
  summary:
    'Tell chaos from noise with nothing but a list of prices, and see why real markets make that hard.',
  screen: 'prices',
  steps: [
    {
      title: 'A rule behind the scatter',
      scenario: { view: 'chaos', source: 'noise', noisePercent: 0, points: 4000 },
      control: 'source',
      question:
        'For white noise, the measured dimension climbs with every coordinate that we add. What will it do for the erratic price of two Cournot firms?',
      choices: ['Climb in the same way', 'Level off near 1', 'Fall to 0'],
      answer: 1,
      change: { source: 'cournot-price' },
      explanation:
        'It levels off just above 1. A simple rule keeps the price on a thin attractor, however many coordinates we give it.',
      claims: [
        { study, path: 'dimension', before: true, is: null },
        { study, path: 'dimension', near: 1.1, within: 0.1 },
        { study, path: 'verdict', is: 'consistent with chaos' },
      ],
    },
    {
      title: 'A little noise',
      control: 'noise',
      question:
        'Real prices are also moved by weather and outages. If we add noise of 10% to this chaotic price, will the test still find the chaos?',
      choices: ['No, the plateau is lost', 'Yes, with the same dimension', 'It will call the price periodic'],
      answer: 0,
      change: { noisePercent: 10 },
      explanation:
        'Noise blurs the fine structure, and the dimension no longer levels off. So finding no chaos does not prove that there is none.',
      claims: [
        { study, path: 'dimension', is: null },
        { study, path: 'verdict', is: 'nonlinear, but no evidence of chaos' },
      ],
    },
    {
      title: 'The exponent alone',
      prepare: { noisePercent: 0 },
      control: 'source',
      question:
        'The Cournot price has a positive Lyapunov exponent: neighbours drift apart. What will the same measurement give for white noise?',
      choices: ['A negative exponent', 'Zero', 'A positive exponent'],
      answer: 2,
      change: { source: 'noise' },
      explanation:
        'Neighbours in noise part at once, so the slope is positive here too. Only the dimension and the surrogates tell the two apart.',
      claims: [
        { study, path: 'lyapunov', before: true, above: 0.2 },
        { study, path: 'lyapunov', above: 0.1 },
        { study, path: 'verdict', is: 'no evidence of chaos' },
      ],
    },
    {
      title: 'A whole market',
      control: 'source',
      question:
        'A simulated year has daily cycles, random weather and price spikes. Will its dimension level off?',
      choices: ['Yes, near 2', 'No'],
      answer: 1,
      change: { source: 'simulated-year' },
      explanation:
        'It does not, although the price is easier to predict than its surrogates. A market can be nonlinear without being chaotic.',
      claims: [
        { study, path: 'dimension', is: null },
        { study, path: 'verdict', is: 'nonlinear, but no evidence of chaos' },
      ],
    },
  ],
} satisfies Lesson;
