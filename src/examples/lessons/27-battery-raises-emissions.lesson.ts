import { t } from '../../text/t';
import { threeBusDay } from '../day.examples';
import { after, before, cityPrice, COAL, GAS } from './day-claims';
import type { Lesson } from './lesson';

export default {
  id: 'battery-raises-emissions',
  title: t('A battery can raise emissions'),
  summary: t('A battery buys what is cheap and replaces what is dear, whichever is the cleaner.'),
  screen: 'day',
  steps: [
    {
      title: t('Add a battery'),
      scenario: { ...threeBusDay, view: 'hours', hour: 19, batteryMw: 0 },
      control: 'batteryMw',
      question: t(
        'The day costs 141,874 $ and emits 3,943 t. What does a battery of 50 MW in the City change?',
      ),
      choices: [
        t('Both fall'),
        t('The cost falls, and emissions rise'),
        t('The cost falls, and emissions stay'),
      ],
      answer: 1,
      change: { batteryMw: 50 },
      explanation: t(
        'The cost falls to 131,737 $, but emissions rise to 4,270 t. No wind or sun is going spare, so it is coal that makes the extra energy. In the evening the battery replaces gas, which is cleaner.',
      ),
      claims: [
        before('cost', 141874),
        before('emissions', 3943),
        before('curtailedMwh', 0),
        after('cost', 131737),
        after('emissions', 4270),
        { study: 'day', path: `${COAL}.energyMwh`, before: true, below: 3500 },
        after(`${COAL}.energyMwh`, 4060),
        { study: 'day', path: `${GAS}.energyMwh`, before: true, above: 1600 },
        { study: 'day', path: `${GAS}.energyMwh`, below: 1120 },
      ],
    },
    {
      title: t('Try it with a carbon price'),
      prepare: { batteryMw: 0, carbonPrice: 50 },
      control: 'batteryMw',
      question: t(
        'With carbon at 50 $/t and no battery, the day emits 2,397 t. What does the same battery do now?',
      ),
      choices: [t('It raises emissions again'), t('It lowers them'), t('It stands idle')],
      answer: 1,
      change: { batteryMw: 50 },
      explanation: t(
        'Emissions fall to 2,301 t. Gas is now the cheap fuel and coal the dear one, so the battery charges on gas and replaces coal.',
      ),
      claims: [
        before('emissions', 2397),
        after('emissions', 2301),
        after(cityPrice(3), 56.5),
        after(cityPrice(19), 69.5),
        { study: 'day', path: `${COAL}.energyMwh`, before: true, above: 830 },
        after(`${COAL}.energyMwh`, 670),
      ],
    },
    {
      title: t('Try it with sun to spare'),
      prepare: { batteryMw: 0, carbonPrice: 0, windMw: 600, solarMw: 600 },
      control: 'batteryMw',
      question: t(
        'Take the carbon price away, and build so much wind and solar that some is curtailed. The day emits 1,156 t. And with the battery?',
      ),
      choices: [t('More'), t('Less'), t('The same')],
      answer: 1,
      change: { batteryMw: 50 },
      explanation: t(
        'Emissions fall to 1,052 t, since it now charges on energy that would have been wasted. What a battery emits depends on which unit makes the extra MW when it charges.',
      ),
      claims: [
        before('emissions', 1156),
        after('emissions', 1052),
        after('storage.0.cost', 0),
        { study: 'day', path: 'curtailedMwh', before: true, above: 1000 },
      ],
    },
  ],
} satisfies Lesson;
