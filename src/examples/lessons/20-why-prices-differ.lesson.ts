import { withValueAt } from '../../formats/dotted-path';
import { inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { threeBus } from '../systems/small-systems';
import type { Lesson } from './lesson';
import { after, before } from './opf-claims';

const LIMIT = 'network.branches.1.limitMw';

export default {
  id: 'why-prices-differ',
  title: t('Why prices differ'),
  summary: t('One full line gives three towns three prices, and one of them is nobody’s offer.'),
  screen: 'network',
  steps: [
    {
      title: t('Room on every line'),
      scenario: withValueAt(
        { network: threeBus.network, model: 'dc', loadScale: 0.5, view: 'prices', branch: 1 },
        LIMIT,
        160,
      ),
      control: 'load',
      question: t(
        'Hydro, in the hills, serves both towns at 20 $/MWh. What happens to the price in the city if the load doubles?',
      ),
      choices: [t('It stays the same'), t('It rises a little'), t('It doubles')],
      answer: 0,
      change: { loadScale: 1 },
      explanation: t(
        'A price is the cost of one more MW. Hydro still has some to spare and no line is full, so that MW costs 20 $/MWh everywhere.',
      ),
      claims: [
        before('buses.2.price', 20),
        before('load', 105),
        after('load', 210),
        ...[0, 1, 2].map((bus) => after(`buses.${bus}.price`, 20)),
        { study: 'opf', path: 'lines.1.full', is: false },
      ],
    },
    {
      title: t('A line fills'),
      control: 'line-limit',
      question: t(
        'Line 1–3 carries 130 MW. Gas offers at 35 $/MWh and the peaker at 80. What will the city pay if the line may carry only 100 MW?',
      ),
      choices: [inPrice(20), inPrice(35), inPrice(50), inPrice(80)],
      answer: 2,
      change: { [LIMIT]: 100 },
      explanation: t(
        'Power takes every path, so even Gas loads the full line. One more MW in the city needs 2 MW more from Gas and 1 MW less from Hydro: 2 × 35 − 20 = 50 $/MWh.',
      ),
      claims: [
        before('lines.1.flow', 130),
        after('lines.1.flow', 100),
        after('buses.0.price', 20),
        after('buses.1.price', 35),
        after('buses.2.price', 50),
        after('generators.2.mw', 0),
      ],
    },
    {
      title: t('The evening peak'),
      control: 'load',
      question: t('The load climbs to 140%, and Gas has no more to give. Whose price rises?'),
      choices: [t('Everyone’s'), t('Only the city’s'), t('The harbour’s and the city’s')],
      answer: 2,
      change: { loadScale: 1.4 },
      explanation: t(
        'The peaker starts, and sets 80 $/MWh in the city. One more MW at the harbour comes half from the peaker and half from Hydro, so it costs 50. The hills, behind the full line, stay at 20.',
      ),
      claims: [
        after('buses.0.price', 20),
        after('buses.1.price', 50),
        after('buses.2.price', 80),
        { study: 'opf', path: 'lines.1.full', is: true },
        after('generators.1.mw', 200),
        { study: 'opf', path: 'generators.2.mw', above: 0 },
      ],
    },
    {
      title: t('Lines lose power'),
      prepare: { loadScale: 1, [LIMIT]: 160 },
      control: 'model',
      question: t(
        'Every line has room again, and every bus pays 20 $/MWh. Real lines lose some power as heat. Will the prices stay equal in a model that counts it?',
      ),
      choices: [
        t('Yes, as no line is full'),
        t('No, the city will pay most'),
        t('No, the hills will pay most'),
      ],
      answer: 1,
      change: { model: 'linearised' },
      explanation: t(
        'To deliver one more MW to the city, Hydro must make a little more than one. That adds about 0.5 $/MWh there: losses nudge prices apart, where congestion splits them.',
      ),
      claims: [
        ...[0, 1, 2].map((bus) => before(`buses.${bus}.price`, 20)),
        after('buses.0.price', 20, 0.01),
        { study: 'opf', path: 'buses.1.price', below: 20.45 },
        after('buses.2.losses', 0.5, 0.05),
        after('buses.2.congestion', 0, 0.01),
      ],
    },
  ],
} satisfies Lesson;
