import { t } from '../../text/t';
import { naiveFirms } from '../cournot.examples';
import type { Lesson } from './lesson';

const SWEEP = { parameter: 'commonWeight', from: 0.2, to: 1 };

export default {
  id: 'more-firms',
  title: t('Why four naive firms are less stable than two'),
  summary: t('More competition lowers the price, yet it can keep a market from ever settling.'),
  screen: 'chaos',
  steps: [
    {
      title: t('A third firm'),
      // The whole sweep would show the threshold that the third step asks about.
      scenario: { ...naiveFirms(2), sweep: { ...SWEEP, from: 0.9 }, view: 'diagram', roundsShown: 'first' },
      control: 'firm-count',
      question: t(
        'Two equal firms are naive: each makes its best reply to what its rival made last round. They settle, at 33.3 $/MWh. What happens when a third joins?',
      ),
      choices: [t('They settle sooner'), t('A swing never dies away'), t('The market collapses')],
      answer: 1,
      change: { firms: naiveFirms(3).firms },
      explanation: t(
        'For each extra MWh from its rivals, a firm cuts half a MWh. With one rival an error halves each round. With two it comes back at full size, turned over: the eigenvalue is −1.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 1, before: true },
        { study: 'orbit', path: 'nashPrices.0', near: 33.3, within: 0.05, before: true },
        { study: 'orbit', path: 'lyapunov.0', near: -Math.LN2, within: 1e-6, before: true },
        { study: 'orbit', path: 'behaviour', is: 'edge' },
        { study: 'orbit', path: 'eigenvalues.0.real', near: -1, within: 1e-9 },
      ],
    },
    {
      title: t('A fourth'),
      control: 'firm-count',
      question: t('Four firms would share the market at 32 MWh each, and 28 $/MWh. Do they get there?'),
      choices: [
        t('Yes, slowly'),
        t('No: all flood the market, then all stop'),
        t('No: one firm takes it all'),
      ],
      answer: 1,
      change: { firms: naiveFirms(4).firms },
      explanation: t(
        'Each firm corrects the whole error as if the other three stood still, so the error grows 1.5 times a round. In the end they all swing between 0 and 80 MWh.',
      ),
      claims: [
        { study: 'orbit', path: 'nash.0', near: 32, within: 1e-9 },
        { study: 'orbit', path: 'nashPrices.0', near: 28, within: 1e-9 },
        { study: 'orbit', path: 'eigenvalues.0.real', near: -1.5, within: 1e-9 },
        { study: 'orbit', path: 'period', is: 2 },
        { study: 'orbit', path: 'outputRanges.3.0', is: 0 },
        { study: 'orbit', path: 'outputRanges.3.1', near: 80, within: 1e-9 },
      ],
    },
    {
      title: t('A little caution'),
      prepare: { sweep: SWEEP },
      control: 'commonWeight',
      question: t(
        'Now each firm goes only a share w of the way to its best reply. Is w = 0.75 cautious enough?',
      ),
      choices: [t('Yes, they settle'), t('No, w must be under a half'), t('No share can help')],
      answer: 0,
      change: { commonWeight: 0.75 },
      explanation: t(
        'They reach the Nash equilibrium, with little to spare: the diagram shows the swing beginning at w = 0.8.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 1 },
        { study: 'orbit', path: 'nashStable', is: true },
        { study: 'bifurcation', path: 'doublings.0.at', near: 0.8, within: 1e-6 },
      ],
    },
    {
      title: t('Seven firms'),
      control: 'firm-count',
      question: t('Three more firms arrive, just as cautious. Where does the swing begin now?'),
      choices: [t('Still at w = 0.8'), t('At w = 0.5'), t('Never: a large market is calm')],
      answer: 1,
      change: { firms: naiveFirms(7).firms },
      explanation: t(
        'At 0.5, so they swing again. With n equal firms the equilibrium is stable only while w is under 4/(n + 1): the more rivals react to the same news, the less each may.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 2 },
        { study: 'bifurcation', path: 'doublings.0.at', near: 0.5, within: 1e-6 },
      ],
    },
  ],
} satisfies Lesson;
