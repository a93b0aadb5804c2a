import { t } from '../../text/t';
import { threeBusDay } from '../day.examples';
import { after, before, cityPrice, SOLAR } from './day-claims';
import type { Lesson } from './lesson';

export default {
  id: 'solar-eats-its-price',
  title: t('Solar eats its own price'),
  summary: t('All solar farms sell in the same hours, so each new one lowers the price that they all get.'),
  screen: 'day',
  steps: [
    {
      title: t('Build the first farms'),
      scenario: { ...threeBusDay, view: 'hours', hour: 13, solarMw: 50, batteryMw: 0 },
      control: 'solarMw',
      question: t(
        'With 50 MW of solar, gas sets the midday price at 38 $/MWh. What happens to that price if we build three times as much?',
      ),
      choices: [t('It stays at 38'), t('It falls to coal’s 22'), t('It falls to zero')],
      answer: 1,
      change: { solarMw: 150 },
      explanation: t(
        'Solar pushes gas out of the midday hours, and coal sets the price. The mean price that solar captures falls from 49.67 to 27.97 $/MWh.',
      ),
      claims: [
        before(cityPrice(13), 38),
        after(cityPrice(13), 22),
        after('hours.12.generatorMw.3', 0),
        before(`${SOLAR}.capturedPrice`, 49.67),
        after(`${SOLAR}.capturedPrice`, 27.97),
      ],
    },
    {
      title: t('Keep building'),
      prepare: { solarMw: 300 },
      control: 'solarMw',
      question: t('At 300 MW, solar earns 47,940 $ a day. What will it earn at twice that size?'),
      choices: [t('About twice as much'), t('A little more'), t('Less than half as much')],
      answer: 2,
      change: { solarMw: 600 },
      explanation: t(
        'It earns 22,320 $. At midday there is more wind and sun than load, so the price is zero and 1,030 MWh are curtailed: left unused. The evening still costs 90 $/MWh, when the sun has set.',
      ),
      claims: [
        before(`${SOLAR}.revenue`, 47940),
        after(`${SOLAR}.revenue`, 22320),
        after(cityPrice(13), 0),
        after('curtailedMwh', 1030),
        after(cityPrice(19), 90),
        after('hours.18.generatorMw.1', 0),
      ],
    },
    {
      title: t('Store the surplus'),
      control: 'batteryMw',
      question: t('Add a battery of 200 MW that holds four hours. Who gains?'),
      choices: [t('Solar, whose surplus is now used'), t('The battery and the load'), t('Nobody')],
      answer: 1,
      change: { batteryMw: 200 },
      explanation: t(
        'The battery earns 28,880 $, and the evening price falls to 38 $/MWh. Some surplus is left, so it charges for next to nothing: the midday price stays at zero, and solar earns no more than before.',
      ),
      claims: [
        after('storage.0.profit', 28880),
        { study: 'day', path: 'storage.0.cost', below: 100 },
        after(cityPrice(19), 38),
        after(cityPrice(13), 0),
        { study: 'day', path: 'curtailedMwh', above: 1 },
        { study: 'day', path: `${SOLAR}.revenue`, below: 22320 },
      ],
    },
  ],
} satisfies Lesson;
