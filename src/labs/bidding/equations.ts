import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

export const LEARNER_EQUATIONS: Equation[] = [
  {
    text: t('A chromosome of b bits is a whole number n, which stands for a price.'),
    tex: String.raw`\text{offer} = \text{floor} + \text{range}\,\frac{n}{2^b - 1} \qquad \text{bid} = \text{ceiling} - \text{range}\,\frac{n}{2^b - 1}`,
  },
  {
    text: t(
      'Its fitness is the profit that this price would have made, had everyone else kept their prices of the last round. The fittest sets the next price.',
    ),
    tex: String.raw`p_i(t+1) = \arg\max_{p \,\in\, \text{population}_i} \pi_i\bigl(p,\; p_{-i}(t)\bigr)`,
  },
];

export const BILATERAL_EQUATIONS: Equation[] = [
  {
    text: t(
      'The highest bid meets the lowest offer halfway, until one of them is filled. Matching goes on while the bid is at least the offer, and a lottery settles ties.',
    ),
    tex: String.raw`p_{\text{contract}} = \tfrac12\,(\text{bid} + \text{offer})`,
  },
  {
    text: t(
      'A seller pays for what it produces, and nothing if it sells nothing, unless its fixed cost c is sunk. Its floor is its average cost at the quantity Q that it offers.',
    ),
    tex: String.raw`C(P) = aP^2 + bP + c \qquad \text{floor} = C(Q)/Q`,
  },
  {
    text: t('A buyer resells what it buys at the price r, which is its ceiling.'),
    tex: String.raw`\pi_{\text{seller}} = \textstyle\sum p\,q - C\bigl(\sum q\bigr) \qquad \pi_{\text{buyer}} = \sum (r - p)\,q`,
  },
  ...LEARNER_EQUATIONS,
];

export const BALANCING_EQUATIONS: Equation[] = [
  {
    text: t(
      'The operator accepts increases u and decreases d that restore balance at least cost. The merit order ignores the line limits, and only the linearised model has losses.',
    ),
    tex: String.raw`\min \sum_i (\text{offer}_i\,u_i - \text{bid}_i\,d_i) \quad \text{with} \quad \sum_i (u_i - d_i) = \text{shortage} + \text{losses}, \quad |f_\ell| \le \bar f_\ell`,
  },
  {
    text: t(
      'Each is paid as it bid. Profit is that payment less the change in cost from the contracted output P.',
    ),
    tex: String.raw`\pi_i = \text{offer}_i\,u_i - \text{bid}_i\,d_i - \bigl(C_i(P_i + u_i - d_i) - C_i(P_i)\bigr)`,
  },
  {
    text: t(
      'Whoever is short pays the system buy price, from the accepted offers. Whoever is long gets the system sell price, from the accepted bids.',
    ),
    tex: String.raw`\text{SBP} = \frac{\sum u\cdot\text{offer}\cdot\text{TLM} + \text{BCA}}{\sum u\cdot\text{TLM} + \text{BVA}} + \text{BPA} \qquad \text{SSP} = \frac{\sum d\cdot\text{bid}\cdot\text{TLM} + \text{SCA}}{\sum d\cdot\text{TLM} + \text{SVA}} + \text{SPA}`,
  },
  ...LEARNER_EQUATIONS,
];
