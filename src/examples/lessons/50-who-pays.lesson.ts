import { t } from '../../text/t';
import { openingScenario } from '../congestion.examples';
import type { Claim, Lesson } from './lesson';

const near = (study: string, path: string, value: number, before?: boolean): Claim => ({
  study,
  path,
  near: value,
  within: 0.05,
  before,
});

export default {
  id: 'who-pays',
  title: t('Who pays for congestion?'),
  summary: t('The rule decides what relieving full lines does to welfare, and the flows decide who pays.'),
  screen: 'congestion',
  steps: [
    {
      title: t('Keep the trades apart'),
      scenario: { ...openingScenario, view: 'relieve', market: 'bilateral', rule: 2, scaleToTotal: false },
      control: 'rule',
      question: t(
        'Five trades overload three lines. The “Trades together” rule lets any seller serve any buyer, which lifts welfare from the schedule’s 454.2 $/h to 479.4 despite the lines. What if each trade must stay balanced by itself, as under “Trades apart”?',
      ),
      choices: [t('Welfare rises further'), t('It rises as much'), t('It falls below the schedule’s')],
      answer: 2,
      change: { rule: 3 },
      explanation: t(
        'It falls from 454.2 to 428.5 $/h. A cheap seller can no longer serve another trade’s buyer, so nothing makes up for what the full lines cost.',
      ),
      claims: [
        { study: 'redispatch', path: 'overloaded.length', is: 3, before: true },
        near('redispatch', 'before.welfare', 454.2, true),
        near('redispatch', 'before.welfare', 454.2),
        near('redispatch', 'after.welfare', 479.4, true),
        near('redispatch', 'after.welfare', 428.5),
      ],
    },
    {
      title: t('A seller overbids'),
      prepare: { market: 'pool', rule: 1 },
      control: 'overbid',
      question: t(
        'The seller at bus 2 is about to ask more than its true cost. Which loses more welfare: the pool, or the trades that the NERC rule cuts?',
      ),
      choices: [t('The pool'), t('The trades'), t('Neither loses any')],
      answer: 0,
      change: { 'overbid.markup': 1.667 },
      explanation: t(
        'Against honest offers, the pool loses 68.4 $/h and the NERC rule only 27 $/h. In the pool a false price misleads everyone; under the NERC rule it shrinks just one trade.',
      ),
      claims: [
        near('redispatch-rules', 'rules.0.overbidLoss', 68.4),
        near('redispatch-rules', 'rules.3.overbidLoss', 27),
      ],
    },
    {
      title: t('Blame the lines'),
      prepare: { 'overbid.markup': 0, view: 'pay' },
      control: 'scale-to-total',
      coversPicture: true,
      question: t(
        'Congestion costs this pool 38.85 $/h, and each method puts that on the lines in its own way. If we scale them all to the true cost, which bar will not move?',
      ),
      choices: [t('Marginal'), t('Aumann-Shapley'), t('Incremental')],
      answer: 1,
      change: { scaleToTotal: true },
      explanation: t(
        'Only Aumann-Shapley adds up by itself. Relieving one line also eases the others, so the lines taken alone come to 68 $/h, and taken last to 11.7 $/h.',
      ),
      claims: [
        near('cost-sharing', 'total', 38.85),
        near('cost-sharing', 'sums.cost', 38.85),
        near('cost-sharing', 'sums.marginal', 68),
        near('cost-sharing', 'sums.incremental', 11.7),
      ],
    },
    {
      title: t('Send the bill'),
      prepare: { scaleToTotal: false },
      control: 'rule',
      question: t(
        'Under the PJM rule, trades D and E stand outside the pool, and each pays by its part of the overloaded flows. Can a trade’s bill be below zero?',
      ),
      choices: [t('No, every flow adds to the load'), t('Yes, if it flows against the overload')],
      answer: 1,
      change: { market: 'mixed', rule: 9 },
      explanation: t(
        'Trade D earns a credit of 0.12 $/h, because on balance it eases the costly lines. Trade E pays 7.54 $/h, and the pool 30.7 $/h.',
      ),
      claims: [
        { study: 'cost-sharing', path: 'payers.1.name', is: t('Trade D') },
        { study: 'cost-sharing', path: 'payers.1.cost', near: -0.12, within: 0.005 },
        near('cost-sharing', 'payers.2.cost', 7.54),
        near('cost-sharing', 'payers.0.cost', 30.7),
      ],
    },
  ],
} satisfies Lesson;
