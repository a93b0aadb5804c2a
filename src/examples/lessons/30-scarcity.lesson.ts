import { t } from '../../text/t';
import { openingDay, threeByThree } from '../bidding.examples';
import type { Lesson } from './lesson';

const each = (traders: object[], quantityMwh: number): object[] =>
  traders.map((trader) => ({ ...trader, quantityMwh }));

const scenario = { ...openingDay, view: 'bilateral', experiment: { sweep: 'demand', trials: 30 } };

export default {
  id: 'scarcity',
  title: t('Bilateral prices follow scarcity'),
  summary: t(
    'Nobody sets the price, yet traders who learn only from their own profit find out which side is scarce.',
  ),
  screen: 'bidding',
  steps: [
    {
      title: t('Buyers want more'),
      scenario,
      control: 'demand',
      question: t(
        'Three sellers and three buyers trade 100 MWh each, at about 15 $/MWh. Each buyer now wants 130 MWh, and no cost changes. Where does the price go?',
      ),
      choices: [t('It stays near 15'), t('It rises to about 18'), t('It falls to about 12')],
      answer: 1,
      change: { 'bilateral.buyers': each(threeByThree.buyers, 130) },
      explanation: t(
        'The lowest bidder now goes short, so the buyers learn to outbid one another and the sellers follow them up. The sellers take over 80% of the gains.',
      ),
      claims: [
        { study: 'bilateral', path: 'meanContractPrice', before: true, near: 15, within: 0.5 },
        { study: 'bilateral', path: 'meanContractPrice', near: 18, within: 0.5 },
        { study: 'bilateral', path: 'sellersShare', above: 0.8 },
      ],
    },
    {
      title: t('Buyers want less'),
      control: 'demand',
      question: t(
        'Now each buyer wants only 70 MWh, while each seller still offers 100. Who ends up with most of the gains?',
      ),
      choices: [t('The buyers'), t('The sellers'), t('They share equally')],
      answer: 0,
      change: { 'bilateral.buyers': each(threeByThree.buyers, 70) },
      explanation: t(
        'The dearest seller is left with energy on its hands, so the sellers undercut one another. Contracts fall to about 11.5 $/MWh, and the buyers take nearly 80% of the gains.',
      ),
      claims: [
        { study: 'bilateral', path: 'meanContractPrice', near: 11.5, within: 0.2 },
        { study: 'bilateral', path: 'sellersShare', near: 0.22, within: 0.02 },
      ],
    },
    {
      title: t('Luck, or a law?'),
      scenario,
      control: 'view',
      question: t(
        'Each of those was a single trial. Average 30 trials at each demand from 50 to 150 MWh: how does the price climb?',
      ),
      choices: [t('Evenly all the way'), t('Only at the highest demand'), t('Fastest between 90 and 110')],
      answer: 2,
      change: { view: 'experiments' },
      explanation: t(
        'Bids rise by about 4 $/MWh between 90 and 110 MWh, and by under 2 more up to 150. Which side is scarce matters more than how scarce it is.',
      ),
      claims: [
        { study: 'experiment', path: 'points.2.prices.0.mean', near: 13.5, within: 0.2 },
        { study: 'experiment', path: 'points.4.prices.0.mean', near: 17.6, within: 0.2 },
        { study: 'experiment', path: 'points.6.prices.0.mean', near: 19.1, within: 0.2 },
      ],
    },
    {
      title: t('More sellers'),
      control: 'sweep',
      question: t(
        'Keep supply and demand at 300 MWh, but split the supply among more sellers. Do ten sellers ask less than one?',
      ),
      choices: [t('Yes, much less'), t('No, a little more')],
      answer: 1,
      change: { 'experiment.sweep': 'sellers' },
      explanation: t(
        'While all of the supply is wanted, no seller needs to undercut another, and each small one has its own fixed cost to cover. One seller asks about 14.5 $/MWh, and ten ask about 15.8.',
      ),
      claims: [
        { study: 'experiment', path: 'points.0.prices.1.mean', near: 14.5, within: 0.1 },
        { study: 'experiment', path: 'points.4.prices.1.mean', near: 15.8, within: 0.1 },
      ],
    },
  ],
} satisfies Lesson;
