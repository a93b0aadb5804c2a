import { t } from '../../../text/t';
import { term } from '../../../ui/terms/term';

export const seed = term(
  t('Seed|seeds'),
  t(
    'The number from which the random draws start. The same seed gives the same result, and another seed another run of luck.',
  ),
);

export const deviation = term(
  t('Standard deviation (SD)|standard deviation|standard deviations|SD'),
  t('How far values typically lie from their mean.'),
);

export const learner = term(
  t('Learner|learners'),
  t(
    'A computer player. It tries out prices or outputs with a genetic algorithm, and keeps those that would have earned it most.',
  ),
);

export const genetic = term(
  t('Genetic algorithm|genetic search'),
  t(
    'A search that keeps a population of candidates, breeds new ones from the best, and lets them replace the worst.',
  ),
);

export const cournot = term(
  t('Cournot competition|Cournot'),
  t('Each firm chooses how much to produce, and the price follows from the total.'),
);

export const nash = term(
  t('Nash equilibrium|Nash point|Nash'),
  t('The outputs at which no firm can earn more by changing only its own.'),
);

export const marginalProfit = term(
  t('Marginal profit|marginal profits'),
  t('What a firm would gain from making one more MWh, counting the fall in price that this causes.'),
);

export const speed = term(
  t('Adjustment speed|adjustment speeds|fitted speed|fitted speeds'),
  t(
    'How strongly a firm changes its output in answer to its marginal profit. A firm that is too quick overshoots.',
  ),
);

export const chaos = term(
  t('Chaos|chaotic|!Chaos screen'),
  t(
    'Motion that follows an exact rule and yet never repeats. Small differences grow so fast that it cannot be forecast far ahead.',
  ),
);

export const lyapunov = term(
  t('Lyapunov exponent|Lyapunov exponents|exponent|exponents|!exponent D'),
  t(
    'The average rate at which a tiny difference between two runs grows. Below zero it dies away. Above zero it keeps doubling, which is the mark of chaos.',
  ),
);

export const attractor = term(
  t('Attractor|attractors'),
  t(
    'The states that a system settles into in the long run: a point, a cycle, or in chaos a finely layered shape.',
  ),
);

export const correlationDimension = term(
  t('Correlation dimension|correlation sums|the dimension|its dimension|[Dimension]'),
  t(
    'How fully an attractor fills space, from how the number of close pairs of points grows with distance. A point has 0, a curve 1, and chaos usually a fraction.',
  ),
);
