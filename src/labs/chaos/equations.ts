import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

const EXPONENT: Equation = {
  text: t(
    'The largest Lyapunov exponent is the rate at which a small difference grows. Above zero, the orbit is chaotic.',
  ),
  tex: String.raw`\lambda_1 = \lim_{T\to\infty} \frac{1}{T} \ln \bigl\lVert J(T-1)\cdots J(0)\, v \bigr\rVert`,
};

export const MARKET_EQUATIONS: Equation[] = [
  {
    text: t(
      'Each round a firm changes its output in proportion to its speed, its size and its marginal profit. The last term is the delayed feedback, which is off unless you set it.',
    ),
    tex: String.raw`q_i(t+1) = q_i + \alpha_i\, q_i\, g_i + K\,\bigl(q_i(t) - q_i(t-1)\bigr), \qquad g_i = P_i - c_i - 2 e_i q_i + q_i \frac{\partial P_i}{\partial q_i}`,
  },
  {
    text: t('While the line has room, the two areas pay one price.'),
    tex: String.raw`P = a - \frac{b}{2}\sum_j q_j \qquad \text{if } |Q_1 - Q_2| \le 2k`,
  },
  {
    text: t('When it is full, each area has its own price, which falls twice as fast with local output.'),
    tex: String.raw`P_{\text{exporter}} = a - b\,(Q - k), \qquad P_{\text{importer}} = a - b\,(Q + k)`,
  },
  {
    text: t(
      'On a network, the operator shares the outputs among the demands so as to make them worth the most, within the line limits. A bus’s price is the worth of one more MWh there.',
    ),
    tex: String.raw`\max_{d \ge 0} \sum_n \Bigl(a_n d_n - \tfrac12 b_n d_n^2\Bigr) \quad \text{with} \quad \sum_n d_n = \sum_i q_i, \quad |H\,(q - d)| \le k`,
  },
  {
    text: t(
      'A best-reply firm goes a share of the way to its most profitable output, given what its rivals made last. That share is its own weight times the common one.',
    ),
    tex: String.raw`q_i(t+1) = q_i + w\,w_i\,(R_i - q_i), \qquad R_i = \arg\max_{q \ge 0}\; P\,q - c_i\,q - e_i\,q^2`,
  },
  {
    text: t('Under isoelastic demand, consumers spend the same sum whatever the price.'),
    tex: String.raw`P = A \Big/ \sum_j q_j`,
  },
  EXPONENT,
];

export const OWN_MAP_EQUATIONS: Equation[] = [
  {
    text: t(
      'Each round every variable takes its next value, all at once. The orbit escapes if one has no value, or passes 10¹⁵ in size.',
    ),
    tex: String.raw`x(t+1) = F\bigl(x(t)\bigr), \qquad J(t) = \frac{\partial F}{\partial x}\bigl(x(t)\bigr)`,
  },
  EXPONENT,
];
