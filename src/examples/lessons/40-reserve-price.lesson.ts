import { t } from '../../text/t';
import { sixUnitDay } from '../reserves.examples';
import type { Claim, Lesson } from './lesson';

const about = (path: string, near: number, before: boolean = false): Claim => ({
  study: 'reserves',
  path,
  near,
  within: 0.005,
  before,
});
const is = (path: string, value: string | number): Claim => ({ study: 'reserves', path, is: value });
const RESERVE_PRICE = 'hours.11.reservePrice';

export default {
  id: 'reserve-price',
  title: t('Why reserve can cost more than any offer'),
  summary: t('A unit that stands by gives up selling energy, and the price of reserve must pay for that.'),
  screen: 'reserves',
  steps: [
    {
      title: t('Ask for more reserve'),
      scenario: {
        ...sixUnitDay,
        view: 'day',
        hour: 12,
        product: 'reserve',
        reserveShare: 0.05,
        rampUp: null,
        rampDown: null,
        knee: null,
      },
      control: 'reserveShare',
      question: t(
        'No unit asks more than 3.50 $/MWh for reserve, and in hour 12 it clears at 3.12. What will it cost if we double the requirement?',
      ),
      choices: [t('Still 3.12'), t('3.50, the dearest offer'), t('More than 3.50')],
      answer: 2,
      change: { reserveShare: 0.1 },
      explanation: t(
        'It clears at 6.12 $/MWh, a price that nobody offered. Something other than the offers is being paid for.',
      ),
      claims: [
        about('dearestOffers.reserve', 3.5),
        about(RESERVE_PRICE, 3.12, true),
        about(RESERVE_PRICE, 6.12),
      ],
    },
    {
      title: t('Follow one more MW'),
      control: 'view',
      question: t(
        'G4 offers reserve for only 1.12 $/MWh, but in hour 12 it has no capacity to spare. What must happen for it to hold one more MW?',
      ),
      choices: [
        t('It makes less energy, and a dearer unit makes more'),
        t('It runs above its capacity'),
        t('Some load is cut'),
      ],
      answer: 0,
      change: { view: 'moves' },
      explanation: t(
        'G4 drops a MW of energy that cost 21 $, and G2 makes it for 26 $. That lost opportunity of 5, plus the offer of 1.12, is the price of 6.12.',
      ),
      claims: [
        is('explanation.moves.0.unit', 'G2'),
        about('explanation.moves.0.cost', 26),
        is('explanation.moves.1.unit', 'G4'),
        about('explanation.moves.1.cost', -21),
        is('explanation.moves.2.unit', 'G4'),
        about('explanation.moves.2.cost', 1.12),
        about('explanation.cost', 6.12),
      ],
    },
    {
      title: t('Slow the units down'),
      control: 'ramps',
      question: t(
        'Now limit how fast each unit can change its output. For one more MW of reserve in hour 12, in which hours must the schedule change?',
      ),
      choices: [t('Hour 12 only'), t('Hour 12 and its neighbours'), t('Every hour')],
      answer: 1,
      change: { rampUp: 0.1, rampDown: 0.15 },
      explanation: t(
        'G2 cannot climb or fall any faster, so it must also displace G4 in hours 11 and 13. The extra 5 $ is paid three times, and reserve costs 16.12 $/MWh.',
      ),
      claims: [
        is('explanation.moves.0.hour', 11),
        is('explanation.moves.0.unit', 'G2'),
        is('explanation.moves.6.hour', 13),
        is('explanation.moves.6.unit', 'G4'),
        is('explanation.moves.length', 7),
        about(RESERVE_PRICE, 16.12),
      ],
    },
    {
      title: t('Dearer than energy itself'),
      prepare: { view: 'day' },
      control: 'curves',
      question: t(
        'With capability curves, a hard-working unit must drop several MW of output to hold one more back. Can reserve then cost more than the dearest energy offer, 29 $/MWh?',
      ),
      choices: [
        t('No, energy offers are a ceiling'),
        t('Yes, by a little'),
        t('Yes, more than twice as much'),
      ],
      answer: 2,
      change: { knee: 0.7 },
      explanation: t(
        'Reserve reaches 85.79 $/MWh in hour 12, above even the energy price of 77.86. A price is the cost of all the rescheduling that one more MW sets off.',
      ),
      claims: [
        about('dearestOffers.energy', 29),
        about(RESERVE_PRICE, 85.79),
        about('hours.11.energyPrice', 77.86),
      ],
    },
  ],
} satisfies Lesson;
