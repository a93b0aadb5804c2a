import { t } from '../../text/t';
import { threeTechnologies } from '../capacity.examples';
import { garver } from '../planning.examples';
import type { Claim, Lesson } from './lesson';

const about = (path: string, near: number, before: boolean = false): Claim => ({
  study: 'capacity-mix',
  path,
  near,
  within: 0.5,
  before,
});
const [BASE, MIDDLE, PEAK] = [0, 1, 2].map((at) => `capacities.${at}`);

export default {
  id: 'missing-money',
  title: t('The missing money'),
  summary: t('Cap the price, watch the plants that keep the lights on go unbuilt, and pay to get them back.'),
  screen: 'planning',
  steps: [
    {
      title: t('Cap the price'),
      scenario: { ...garver, ...threeTechnologies, view: 'mix' },
      control: 'price-cap',
      question: t(
        'Load is shed for 10 hours a year, and the price is then 5,000 $/MWh. A regulator caps it at 300. Once investors have adjusted, which plants are there fewer of?',
      ),
      choices: [t('Base plants'), t('Peak plants'), t('All three kinds')],
      answer: 1,
      change: { priceCap: 300 },
      explanation: t(
        'Peak falls from 81 to 65 MW. It earns its whole yearly cost of 50,000 $/MW in shortages, and at 300 $/MWh that takes 244 hours of them. Plants go unbuilt until there are that many.',
      ),
      claims: [
        about('sheddingHours', 10, true),
        about('prices.0.price', 5000, true),
        ...[true, false].flatMap((before) => [about(BASE, 647, before), about(MIDDLE, 271, before)]),
        about(PEAK, 81, true),
        about(PEAK, 65),
        about('technologies.2.scarcityRent', 50_000),
        about('sheddingHours', 244),
      ],
    },
    {
      title: t('Pay for capacity'),
      control: 'capacity-payment',
      question: t(
        'With only 10 hours of shortage, the cap would take 47,910 $ a year from each MW: the missing money. Pay that to every plant, running or not. What happens to the profit of the base plants?',
      ),
      choices: [t('It rises by the payment'), t('It rises a little'), t('It stays at zero')],
      answer: 2,
      change: { capacityPayment: 47_910 },
      explanation: t(
        'The payment brings Peak back to 81 MW, and shedding to 10 hours. The scarcity rent of the other hours goes with them, and that is just what the payment adds. The first mix is back, and every plant breaks even.',
      ),
      claims: [
        about('restoringPayment', 47_910, true),
        about('technologies.0.profit', 0, true),
        about(BASE, 647),
        about(MIDDLE, 271),
        about(PEAK, 81),
        about('sheddingHours', 10),
        ...[0, 1, 2].map((at) => about(`technologies.${at}.profit`, 0)),
      ],
    },
    {
      title: t('Add wind'),
      control: 'wind',
      question: t('Now 600 MW of wind farms are built. What happens to the peak plants?'),
      choices: [t('They are no longer needed'), t('There are as many as before'), t('More are built')],
      answer: 2,
      change: { windMw: 600 },
      explanation: t(
        'Peak grows to 210 MW, while Base shrinks to 437 MW. Wind takes away hours of running, but some evenings are still calm, so the load left over needs plants that are cheap to keep idle.',
      ),
      claims: [about(PEAK, 210), about(BASE, 437)],
    },
  ],
} satisfies Lesson;
