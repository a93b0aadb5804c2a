import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

export const EQUATIONS: Equation[] = [
  {
    text: t(
      'The operator buys energy P, reserve R and regulation A from every unit i in every hour t, at the least offered cost.',
    ),
    tex: String.raw`\min \sum_{t,i} C_i(P_{it}) + r_i R_{it} + a_i A_{it}`,
  },
  {
    text: t(
      'Each hour has three requirements. A clearing price is what the day’s cost rises by, per MW, when one of them rises.',
    ),
    tex: String.raw`\sum_i P_{it} = L_t \qquad \sum_i R_{it} \ge \rho L_t \qquad \sum_i A_{it} \ge \alpha L_t`,
  },
  {
    text: t(
      'Capacity that is held back cannot also make energy, and a unit holds back no more than it offered.',
    ),
    tex: String.raw`P^{\min}_i \le P_{it} \qquad P_{it} + R_{it} + A_{it} \le P^{\max}_i \qquad R_{it} \le R^{\max}_i \qquad A_{it} \le A^{\max}_i`,
  },
  {
    text: t('Ramp limits tie each hour to the one before.'),
    tex: String.raw`-d\,P^{\max}_i \le P_{it} - P_{i,t-1} \le u\,P^{\max}_i`,
  },
  {
    text: t('With capability curves, a unit running above the knee k can hold back less and less.'),
    tex: String.raw`R_{it} + A_{it} \le (R^{\max}_i + A^{\max}_i)\,\frac{P^{\max}_i - P_{it}}{(1 - k)\,P^{\max}_i}`,
  },
];
