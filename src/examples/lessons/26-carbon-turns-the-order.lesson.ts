import { t } from '../../text/t';
import { threeBusDay } from '../day.examples';
import { after, before, COAL, GAS } from './day-claims';
import type { Lesson } from './lesson';

export default {
  id: 'carbon-turns-the-order',
  title: t('A carbon price turns the merit order'),
  summary: t(
    'In a day’s dispatch, a carbon price cuts emissions only where it makes a cleaner unit the cheaper one.',
  ),
  screen: 'day',
  steps: [
    {
      title: t('A modest price'),
      scenario: { ...threeBusDay, view: 'hours', hour: 13, batteryMw: 0, carbonPrice: 0 },
      control: 'carbonPrice',
      question: t(
        'Coal costs 22 $/MWh and emits 0.95 t a MWh. Gas costs 38 and emits 0.37. What does a carbon price of 20 $/t do to the day’s 3,943 t?',
      ),
      choices: [t('Nothing'), t('It cuts them by a tenth'), t('It cuts them by a third')],
      answer: 0,
      change: { carbonPrice: 20 },
      explanation: t(
        'Coal now offers 41 $/MWh and gas 45.40. The merit order, cheapest first, is the same, and so is the schedule. Only the mean price moves, from 42.26 to 52.53 $/MWh.',
      ),
      claims: [
        before('emissions', 3943),
        after('emissions', 3943),
        before('hours.12.prices.0', 22),
        after('hours.12.prices.0', 41),
        after('hours.15.prices.1', 45.4),
        before('meanPrice', 42.26),
        after('meanPrice', 52.53),
      ],
    },
    {
      title: t('One dollar more'),
      prepare: { carbonPrice: 27 },
      control: 'carbonPrice',
      question: t('At 27 $/t the emissions are still 3,943 t. What will they be at 28?'),
      choices: [t('Still 3,943 t'), t('About 3,800 t'), t('About 2,400 t')],
      answer: 2,
      change: { carbonPrice: 28 },
      explanation: t(
        'Coal’s lead of 16 $/MWh is used up at 16 ÷ 0.58 = 27.59 $/t. Past that, gas runs first and coal only fills the peaks, and the emissions drop to 2,397 t.',
      ),
      claims: [
        before('emissions', 3943),
        after('emissions', 2397),
        after('hours.12.generatorMw.2', 0),
        { study: 'day', path: `${GAS}.energyMwh`, above: 4000 },
        { study: 'day', path: `${COAL}.energyMwh`, below: 1000 },
      ],
    },
    {
      title: t('A high price'),
      prepare: { view: 'earnings' },
      control: 'carbonPrice',
      question: t('Raise it to 100 $/t. Nothing cleaner is left to run. Who makes the most out of it?'),
      choices: [
        t('Coal, which passes the cost on'),
        t('Wind, which pays none of it'),
        t('Nobody: profits stay the same'),
      ],
      answer: 1,
      change: { carbonPrice: 100 },
      explanation: t(
        'The emissions stay at 2,397 t, but the units that set the price pass their carbon cost on. Wind’s profit rises from 159,043 to 277,875 $. That is the signal to build more of it.',
      ),
      claims: [
        after('emissions', 2397),
        before('units.0.profit', 159043),
        after('units.0.profit', 277875),
        after(`${COAL}.profit`, 0),
        { study: 'day', path: `${GAS}.profit`, below: 277875 - 159043 },
      ],
    },
  ],
} satisfies Lesson;
