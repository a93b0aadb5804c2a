import { t } from '../../text/t';
import { fullLine } from '../cournot.examples';
import type { Lesson } from './lesson';

export default {
  id: 'full-line-chaos',
  title: t('A full line alone can cause chaos'),
  summary: t('Two cautious firms settle down on a strong line, and never do on a weak one.'),
  screen: 'chaos',
  steps: [
    {
      title: t('Room to spare'),
      scenario: { ...fullLine, lineLimit: 40, view: 'line' },
      control: 'line-limit',
      question: t(
        'The cheap firm in area 1 sends 20 MW to area 2. The line is cut from 40 MW to 30 MW. What changes?',
      ),
      choices: [t('Nothing'), t('Area 2 pays more'), t('Area 1 pays more')],
      answer: 0,
      change: { lineLimit: 30 },
      explanation: t('A limit that is not reached has no effect. Both areas go on paying 36.67 $/MWh.'),
      claims: [
        { study: 'orbit', path: 'nashFlows.0', near: 20, within: 1e-6, before: true },
        { study: 'orbit', path: 'nashPrices.0', near: 36.67, within: 0.005, before: true },
        { study: 'orbit', path: 'rounds.0.prices.0', near: 36.67, within: 0.005 },
        { study: 'orbit', path: 'rounds.0.prices.1', near: 36.67, within: 0.005 },
      ],
    },
    {
      title: t('The line fills'),
      control: 'line-limit',
      question: t(
        'Now the line takes only 10 MW. The firms react no faster than before. What does the market do?',
      ),
      choices: [t('It settles at two prices'), t('It settles at one price'), t('It never settles')],
      answer: 2,
      change: { lineLimit: 10 },
      explanation: t(
        'With the line full, each firm is a local monopolist and cuts back, which frees the line; then competition fills it again. No equilibrium exists, and the line is full in about a third of the chaotic rounds.',
      ),
      claims: [
        { study: 'orbit', path: 'nash', is: null },
        { study: 'orbit', path: 'behaviour', is: 'chaos' },
        { study: 'orbit', path: 'congestedShare', near: 0.33, within: 0.04 },
      ],
    },
    {
      title: t('Is speed to blame?'),
      control: 'line-switch',
      question: t('Keep the same firms and speeds, and lift the limit altogether. Does the chaos stay?'),
      choices: [t('Yes'), t('No, the market settles'), t('It turns into a cycle')],
      answer: 1,
      change: { lineLimit: null },
      explanation: t('The market settles at the Nash equilibrium. The line alone was the cause.'),
      claims: [
        { study: 'orbit', path: 'period', is: 1 },
        { study: 'orbit', path: 'nashStable', is: true },
      ],
    },
  ],
} satisfies Lesson;
