import { t } from '../../text/t';
import { duopoly } from '../cournot.examples';
import type { Lesson } from './lesson';

export default {
  id: 'road-to-chaos',
  title: t('The road to chaos'),
  summary: t(
    'One firm reacts ever faster, and a steady market starts to swing, turns chaotic and collapses.',
  ),
  screen: 'chaos',
  steps: [
    {
      title: t('A little faster'),
      scenario: { ...duopoly, view: 'diagram' },
      control: 'speed',
      question: t(
        'Each round, two firms raise output if one more MWh would pay. Firm 2 now speeds up to 0.11. Where does its output settle?',
      ),
      choices: [t('Higher than before'), t('Where it did before'), t('Lower than before')],
      answer: 1,
      change: { 'firms.1.speed': 0.11 },
      explanation: t(
        'It stays at 26.7 MWh. Costs and demand fix the Nash equilibrium; speed only decides how the firms get there.',
      ),
      claims: [
        { study: 'orbit', path: 'outputRanges.1.0', near: 26.7, within: 0.05, before: true },
        { study: 'orbit', path: 'outputRanges.1.0', near: 26.7, within: 0.05 },
        { study: 'orbit', path: 'period', is: 1 },
      ],
    },
    {
      title: t('Overshooting'),
      control: 'speed',
      question: t(
        'At a speed of 0.16, firm 2 overshoots the equilibrium with every correction. What happens in the long run?',
      ),
      choices: [
        t('It settles, but later'),
        t('It swings ever wider'),
        t('It alternates between two outputs'),
      ],
      answer: 2,
      change: { 'firms.1.speed': 0.16 },
      explanation: t(
        'It alternates between 14.75 and 30.24 MWh. The equilibrium is still there, but past a speed of 0.12 it repels.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 2 },
        { study: 'orbit', path: 'outputRanges.1.0', near: 14.75, within: 0.005 },
        { study: 'orbit', path: 'outputRanges.1.1', near: 30.24, within: 0.005 },
        { study: 'bifurcation', path: 'doublings.0.at', near: 0.12, within: 1e-6 },
      ],
    },
    {
      title: t('The cycle splits'),
      control: 'speed',
      question: t('The speed rises only slightly, to 0.17. How many rounds will the cycle take?'),
      choices: [t('Four'), t('Three'), t('Still two')],
      answer: 0,
      change: { 'firms.1.speed': 0.17 },
      explanation: t(
        'Four: each branch has split. The period doubles again and again, and each doubling comes sooner than the last.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 4 },
        { study: 'bifurcation', path: 'feigenbaumRatios.1', above: 1 },
      ],
    },
    {
      title: t('Chaos'),
      prepare: { view: 'drift' },
      control: 'speed',
      question: t(
        'Two copies of the market start a millionth of a MWh apart. Nothing in them is random. At a speed of 0.19, do they stay together?',
      ),
      choices: [
        t('Yes, for ever'),
        t('No, they part within 100 rounds'),
        t('Yes, for a million rounds or so'),
      ],
      answer: 1,
      change: { 'firms.1.speed': 0.19 },
      explanation: t(
        'The gap doubles about every two rounds, so they soon have nothing in common. That is chaos: exact rules, and no long-range forecast.',
      ),
      claims: [
        { study: 'drift', path: 'partingRound', below: 100 },
        { study: 'orbit', path: 'lyapunov.0', near: 0.32, within: 0.03 },
      ],
    },
    {
      title: t('Too fast'),
      prepare: { view: 'diagram' },
      control: 'speed',
      question: t('Firm 2 goes faster still, to 0.2. What then?'),
      choices: [t('Order returns'), t('The chaos goes on'), t('The market collapses')],
      answer: 2,
      change: { 'firms.1.speed': 0.2 },
      explanation: t(
        'One correction is so large that firm 2 would have to produce less than nothing. The model ends there.',
      ),
      claims: [
        { study: 'orbit', path: 'collapse.cause', is: 'negative' },
        { study: 'orbit', path: 'collapse.firm', is: 1 },
      ],
    },
  ],
} satisfies Lesson;
