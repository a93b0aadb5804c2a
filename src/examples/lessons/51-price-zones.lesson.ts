import { t } from '../../text/t';
import { openingScenario } from '../congestion.examples';
import type { Claim, Lesson } from './lesson';

const is = (path: string, value: number | string): Claim => ({ study: 'zones', path, is: value });
const near = (path: string, value: number): Claim => ({ study: 'zones', path, near: value, within: 0.005 });

export default {
  id: 'price-zones',
  title: t('Drawing price zones'),
  summary: t('Buses that load the congested lines alike can share a price, at a cost in accuracy.'),
  screen: 'congestion',
  steps: [
    {
      title: t('Seven small clusters'),
      scenario: { ...openingScenario, view: 'zones', zones: null, zoneMap: 'scale', scale: 0.15 },
      control: 'scale',
      question: t(
        'Two lines congest in most samples. If buses that load those lines alike share one price, how far will it be from their nodal prices?',
      ),
      choices: [t('A few cents'), t('About a dollar'), t('Several dollars')],
      answer: 0,
      change: { scale: 0.025 },
      explanation: t(
        'Seven clusters miss by 0.02 $/MWh at most. Prices differ only through the congested lines, so buses that load them alike are priced alike.',
      ),
      claims: [
        is('lines.length', 2),
        { study: 'zones', path: 'sampling.lines.0.probability', above: 0.5 },
        { study: 'zones', path: 'sampling.lines.1.probability', above: 0.5 },
        is('partitions.0.zones.length', 7),
        near('partitions.0.priceError.largest', 0.02),
      ],
    },
    {
      title: t('Blur them together'),
      control: 'scale',
      question: t(
        'A wider scale merges clusters, and a market with fewer prices is simpler. What happens to the largest price error when only one is left?',
      ),
      choices: [t('It vanishes'), t('It doubles'), t('It grows more than tenfold')],
      answer: 2,
      change: { scale: 0.15 },
      explanation: t(
        'It grows from 0.02 to 0.72 $/MWh. One price hides the very differences that tell sellers where power is needed.',
      ),
      claims: [
        { study: 'zones', path: 'partitions.6.scale', below: 0.15 },
        is('partitions.6.zones.length', 1),
        near('partitions.0.priceError.largest', 0.02),
        near('partitions.6.priceError.largest', 0.72),
      ],
    },
    {
      title: t('Let the tree choose'),
      control: 'zone-map',
      question: t(
        'A zone should be a long-lived branch of the tree, well apart from the rest and with at least four buses. Will every bus find one?',
      ),
      choices: [t('Yes'), t('No, some keep their nodal prices')],
      answer: 1,
      change: { zoneMap: 'chosen' },
      explanation: t(
        'Two zones qualify, and four buses beside the congested lines keep their own prices. The error is then 0.08 $/MWh at most.',
      ),
      claims: [
        is('chosen.zones.length', 2),
        is('chosen.nodalBuses.length', 4),
        near('chosen.priceError.largest', 0.08),
      ],
    },
    {
      title: t('Redispatch by zones'),
      prepare: {
        view: 'relieve',
        market: 'mixed',
        rule: 6,
        zones: [
          [1, 2, 3, 4, 5],
          [6, 9, 12, 13, 14],
        ],
      },
      control: 'rule',
      question: t(
        'The “England and Wales” rule relieves every line at once, and keeps a welfare of 479.4 $/h. The Nordic rule first relieves the lines between our zones, using only the pool. How will it do?',
      ),
      choices: [t('Better'), t('Worse'), t('The same')],
      answer: 1,
      change: { rule: 7 },
      explanation: t(
        'Worse. The first stage fixes what each zone exports before the trades have had a say, and the second cannot undo that.',
      ),
      claims: [
        { study: 'redispatch', path: 'after.welfare', near: 479.4, within: 0.05, before: true },
        { study: 'redispatch', path: 'after.welfare', below: 475 },
      ],
    },
  ],
} satisfies Lesson;
