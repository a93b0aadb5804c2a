import { withValueAt } from '../../formats/dotted-path';
import { t } from '../../text/t';
import { threeBus } from '../systems/small-systems';
import type { Lesson } from './lesson';
import { after, before } from './opf-claims';

const WEAK_LINE = 'network.branches.2';

export default {
  id: 'negative-price',
  title: t('A negative price'),
  summary: t('Every offer is positive, yet one town is paid to use power.'),
  screen: 'network',
  steps: [
    {
      title: t('A weak line'),
      scenario: {
        network: withValueAt(
          withValueAt(threeBus.network, 'branches.1.limitMw', 200),
          'branches.2.limitMw',
          60,
        ),
        model: 'dc',
        loadScale: 1,
        view: 'prices',
        branch: 2,
      },
      control: 'line-limit',
      question: t(
        'Hydro serves everyone at 20 $/MWh, and 50 MW of its power reaches the city by way of the harbour. What will the harbour pay if line 2–3 may carry only 40 MW?',
      ),
      choices: [
        t('More than 20 $/MWh'),
        t('Still 20 $/MWh'),
        t('Less, but above zero'),
        t('Less than nothing'),
      ],
      answer: 3,
      change: { [`${WEAK_LINE}.limitMw`]: 40 },
      explanation: t(
        'The full line holds Hydro back, so the city’s peaker runs and sets 80 $/MWh there. The harbour’s price falls to −40 $/MWh.',
      ),
      claims: [
        before('buses.1.price', 20),
        before('lines.2.flow', 50),
        after('buses.1.price', -40),
        after('buses.2.price', 80),
      ],
    },
    {
      title: t('Paid to consume'),
      control: 'diagram',
      question: t(
        'Generation costs 6,000 $/h. A factory at the harbour switches on another 10 MW. What happens to that cost?',
      ),
      choices: [t('It rises by 200 $/h'), t('It falls by 400 $/h'), t('It does not change')],
      answer: 1,
      change: { 'network.buses.1.loadMw': 40 },
      explanation: t(
        'Load at the harbour draws power back along the full line, and makes room. Hydro makes 20 MW more and the peaker 10 MW less: 20 × 20 − 10 × 80 = −400 $/h.',
      ),
      claims: [
        before('objective', 6000),
        after('objective', 5600),
        before('generators.0.mw', 180),
        after('generators.0.mw', 200),
        before('generators.2.mw', 30),
        after('generators.2.mw', 20),
      ],
    },
    {
      title: t('Better off without it'),
      control: 'trip-tool',
      question: t('A storm trips line 2–3, the weak one. What happens to the cost of 5,600 $/h?'),
      choices: [t('It falls'), t('It rises'), t('The city goes dark')],
      answer: 0,
      change: { [`${WEAK_LINE}.inService`]: false },
      explanation: t(
        'With the loop open, nothing is forced through the weak line, and line 1–3 carries all of the city’s 180 MW. Every price is 20 $/MWh again, and the cost falls to 4,400 $/h.',
      ),
      claims: [
        before('objective', 5600),
        after('objective', 4400),
        after('lines.1.flow', 180),
        ...[0, 1, 2].map((bus) => after(`buses.${bus}.price`, 20)),
      ],
    },
  ],
} satisfies Lesson;
