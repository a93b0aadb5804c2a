import type { Corridor } from '../../engine/planning/problem';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { garver, rts24Expansion } from '../planning.examples';
import type { Claim, Lesson } from './lesson';

const about = (path: string, near: number, before: boolean = false): Claim => ({
  study: 'plan',
  path,
  near,
  within: 0.5,
  before,
});
const SHED_MW = 'levels.0.shedMw';

const circuitsOn = (corridors: Corridor[], counts: Record<string, number>): number[] =>
  corridors.map((corridor) => counts[lineName(corridor)] ?? 0);
const garverWith = (counts: Record<string, number>): number[] => circuitsOn(garver.corridors, counts);
const BEST = { '3–5': 1, '4–6': 3 };

export default {
  id: 'beat-the-planner',
  title: t('Beat the planner'),
  summary: t('Build a network by hand, and find out why more lines are not always better.'),
  screen: 'planning',
  steps: [
    {
      title: t('Connect the new station'),
      scenario: { ...garver, view: 'hand', plan: { circuits: [], shifters: [] } },
      control: 'plan',
      question: t(
        'The station at bus 6 is cut off, and 370 MW of load is shed. How much is still shed once three 100 MW circuits join it to bus 4?',
      ),
      choices: [t('None'), '70 MW', '270 MW'],
      answer: 1,
      change: { 'plan.circuits': garverWith({ '4–6': 3 }) },
      explanation: t(
        'The new circuits bring in 300 MW for 90 k$ a year. The rest of the shortage lies behind the full lines out of bus 3.',
      ),
      claims: [
        { study: 'plan', path: 'cutOffBuses.0', is: 6, before: true },
        about(SHED_MW, 370, true),
        about(SHED_MW, 70),
        about('investment', 90),
      ],
    },
    {
      title: t('Find the last 70 MW'),
      control: 'plan',
      question: t('You may build one more circuit. Which one ends the shedding?'),
      choices: [t('A second on 3–5'), t('A fourth on 4–6'), t('Neither')],
      answer: 0,
      change: { 'plan.circuits': garverWith(BEST) },
      explanation: t(
        'It lets the idle capacity at bus 3 reach bus 5, and all load is served for 110 k$ a year. The genetic search finds nothing cheaper, so you have matched it.',
      ),
      claims: [
        about(SHED_MW, 0),
        about('yearlyCost', 110),
        { study: 'expansion', path: 'yearlyCost', near: 110, within: 0.01 },
      ],
    },
    {
      title: t('One more, to be safe'),
      control: 'plan',
      question: t('A cautious planner adds a circuit from bus 4 to bus 5 as well. What happens to the load?'),
      choices: [
        t('It is all served, with room to spare'),
        t('It is all served, and the new line idles'),
        t('Some of it is shed again'),
      ],
      answer: 2,
      change: { 'plan.circuits': garverWith({ ...BEST, '4–5': 1 }) },
      explanation: t(
        'About 24 MW is shed. Power divides among all paths by their reactances, so a new line can steer more of it onto one that was already full.',
      ),
      claims: [about(SHED_MW, 0, true), about(SHED_MW, 24)],
    },
    {
      title: t('Steer instead of building'),
      scenario: {
        ...rts24Expansion,
        view: 'hand',
        plan: {
          circuits: circuitsOn(rts24Expansion.corridors, {
            '11–14': 1,
            '14–16': 2,
            '16–17': 1,
            '17–18': 1,
            '1–8': 1,
          }),
          shifters: [],
        },
      },
      control: 'plan',
      question: t(
        'On this larger network, these new circuits leave a yearly cost of 25,695 k$. Can a phase shifter on line 3–9, which costs 440 k$ and adds no capacity, lower that?',
      ),
      choices: [t('No, only capacity helps'), t('Yes, it pays for itself')],
      answer: 1,
      change: { 'plan.shifters': rts24Expansion.corridors.map((corridor) => lineName(corridor) === '3–9') },
      explanation: t(
        'The cost falls to 24,444 k$, because the shifter moves power off full lines onto ones with room. Now try to beat the search yourself.',
      ),
      claims: [about('yearlyCost', 25695, true), about('built.0.cost', 440), about('yearlyCost', 24444)],
    },
  ],
} satisfies Lesson;
