import { t } from '../../text/t';
import { duopoly } from '../cournot.examples';
import type { Lesson } from './lesson';

export default {
  id: 'taming-chaos',
  title: t('Taming chaos'),
  summary: t('Who pays for a chaotic market, and how a little memory of the last round calms it.'),
  screen: 'chaos',
  steps: [
    {
      title: t('Who pays?'),
      scenario: { ...duopoly, view: 'cost' },
      control: 'speed',
      question: t('Firm 2 speeds up to 0.19, and the market turns chaotic. Who is better off on average?'),
      choices: [t('Firm 2, the quick one'), t('Firm 1, the slow one'), t('The consumers')],
      answer: 1,
      change: { 'firms.1.speed': 0.19 },
      explanation: t(
        'Only firm 1 gains. The profit of firm 2 falls from 178 $ a round to under 145 $, and consumers lose too.',
      ),
      claims: [
        { study: 'orbit', path: 'behaviour', is: 'chaos' },
        { study: 'orbit', path: 'nashWelfare.profits.1', near: 178, within: 0.5 },
        { study: 'orbit', path: 'meanWelfare.profits.1', below: 145 },
        { study: 'orbit', path: 'meanWelfare.profits.0', above: 1112 },
        { study: 'orbit', path: 'meanWelfare.consumerSurplus', below: 1088 },
      ],
    },
    {
      title: t('A little memory'),
      prepare: { view: 'taming' },
      control: 'feedback',
      question: t(
        'Each firm now also repeats a share K of its last change, which works against a zigzag. What does K = 0.3 do?',
      ),
      choices: [t('It leaves a two-round cycle'), t('It ends all swings'), t('It makes the chaos worse')],
      answer: 0,
      change: { feedback: 0.3 },
      explanation: t(
        'The period-doublings run backwards. The chaos is gone, but the equilibrium needs a gain above 0.436.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 2 },
        { study: 'orbit', path: 'tamingGains.0', near: 0.436, within: 0.0005 },
      ],
    },
    {
      title: t('Back to rest'),
      control: 'feedback',
      question: t('With K = 0.6 the market comes to rest. Where?'),
      choices: [t('Above the Nash outputs'), t('Below the Nash outputs'), t('At the Nash outputs')],
      answer: 2,
      change: { feedback: 0.6 },
      explanation: t(
        'At 66.7 and 26.7 MWh, the Nash outputs. At rest there is no last change to repeat, so the feedback distorts nothing.',
      ),
      claims: [
        { study: 'orbit', path: 'period', is: 1 },
        { study: 'orbit', path: 'outputRanges.0.0', near: 66.7, within: 0.05 },
        { study: 'orbit', path: 'outputRanges.1.0', near: 26.7, within: 0.05 },
      ],
    },
    {
      title: t('Too much'),
      control: 'feedback',
      question: t('Is more always better? Try K = 1.1.'),
      choices: [t('It settles sooner'), t('The market collapses'), t('Nothing changes')],
      answer: 1,
      change: { feedback: 1.1 },
      explanation: t(
        'Above 1, each change feeds a larger one. The outputs spiral away from the equilibrium until one would be negative.',
      ),
      claims: [
        { study: 'orbit', path: 'tamingGains.1', is: 1 },
        { study: 'orbit', path: 'collapse.cause', is: 'negative' },
      ],
    },
  ],
} satisfies Lesson;
