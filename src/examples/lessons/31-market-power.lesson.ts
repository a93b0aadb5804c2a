import { t } from '../../text/t';
import { nineBus, openingDay } from '../bidding.examples';
import type { Lesson } from './lesson';

const LIMIT = `balancing.network.branches.${nineBus.watchedLine}.limitMw`;

export default {
  id: 'market-power',
  title: t('Bidders find market power'),
  summary: t(
    'Three identical generators compete until one line is tightened, and then one of them learns that it is needed.',
  ),
  screen: 'bidding',
  steps: [
    {
      title: t('A line a little tighter'),
      scenario: { ...openingDay, view: 'balancing' },
      control: 'line-limit',
      question: t(
        'The system is 60 MW short, and three generators with equal costs have competed their offers down to 10 or 11 $/MWh. What happens when line 4–9 is cut from 100 to 50 MW?',
      ),
      choices: [t('The offers hardly move'), t('All three offer much more'), t('One offers much more')],
      answer: 0,
      change: { [LIMIT]: 50 },
      explanation: t(
        'The line is often full, but the operator can still do without any one generator. Whoever asks too much is passed over, so all stay under 11 $/MWh.',
      ),
      claims: [
        { study: 'balancing', path: 'shortageMw', before: true, is: 60 },
        ...[0, 1, 2].flatMap((at) => [
          { study: 'balancing', path: `meanOffers.${at}`, before: true, near: 10.5, within: 0.5 },
          { study: 'balancing', path: `meanOffers.${at}`, below: 11 },
          { study: 'balancing', path: `bidders.${at}.unavoidableMwh`, is: 0 },
        ]),
        { study: 'balancing', path: 'bottleneck.share', above: 0.4 },
      ],
    },
    {
      title: t('Five megawatts more'),
      control: 'line-limit',
      question: t(
        'Cut the line to 45 MW. The load at bus 9 must then be fed more from the other side. Whose offer rises most?',
      ),
      choices: [t('G1, at bus 1'), t('G2, at bus 2'), t('G3, at bus 3')],
      answer: 1,
      change: { [LIMIT]: 45 },
      explanation: t(
        'The operator now needs 17 MW from G2 at any price. G2 knows nothing of the network, but high offers keep paying, and it learns to ask about 17 $/MWh for energy that costs it under 10.',
      ),
      claims: [
        { study: 'balancing', path: 'bidders.1.unavoidableMwh', near: 17, within: 0.5 },
        { study: 'balancing', path: 'meanOffers.1', near: 17, within: 0.5 },
        { study: 'balancing', path: 'bidders.1.costPrice', below: 10 },
        { study: 'balancing', path: 'meanOffers.0', below: 14 },
        { study: 'balancing', path: 'meanOffers.2', below: 14 },
      ],
    },
    {
      title: t('Ignore the network'),
      control: 'clearing',
      question: t(
        'Suppose that the operator simply takes the cheapest offers, in merit order. What happens?',
      ),
      choices: [
        t('G2 keeps its high price'),
        t('Prices fall, and all is well'),
        t('Prices fall, but the line is overloaded'),
      ],
      answer: 2,
      change: { 'balancing.clearing': 'merit-order' },
      explanation: t(
        'G2 is back near 10 $/MWh, so its power came from the network and not from its size or cost. But line 4–9 is over its limit in more than half of the rounds.',
      ),
      claims: [
        { study: 'balancing', path: 'meanOffers.1', near: 10, within: 0.5 },
        { study: 'balancing', path: 'bottleneck.line', is: '4–9' },
        { study: 'balancing', path: 'bottleneck.share', above: 0.5 },
      ],
    },
    {
      title: t('Give the operator another way'),
      prepare: { 'balancing.clearing': 'dc' },
      control: 'decreases',
      question: t(
        'Respect the line again, but let the operator turn generators down as well as up. What happens to the offer of G2?',
      ),
      choices: [t('It falls'), t('It stays near 17'), t('It rises')],
      answer: 0,
      change: { 'balancing.decreases': true },
      explanation: t(
        'The operator can now relieve the line by turning G1 down and G3 up. G2 is no longer needed at any price, and its offer falls to about 13 $/MWh.',
      ),
      claims: [
        { study: 'balancing', path: 'meanOffers.1', before: true, near: 17, within: 0.5 },
        { study: 'balancing', path: 'bidders.2.unavoidableMwh', is: 0 },
        { study: 'balancing', path: 'meanOffers.1', near: 13, within: 0.5 },
      ],
    },
  ],
} satisfies Lesson;
