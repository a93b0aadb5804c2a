import type { Setup } from '../../engine/class/setup';
import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

export const EQUATIONS: Record<Setup['kind'], Equation[]> = {
  pool: [
    {
      text: t(
        'The operator meets the load at the least offered cost, within the limits of the lines. Load that would cost more than the cap is shed.',
      ),
      tex: String.raw`\min \sum_i b_i P_i + \text{cap} \cdot \text{shed} \qquad 0 \le P_i \le P^{\max}_i`,
    },
    {
      text: t(
        'A plant earns its price less its cost, and any uplift. The share s of its competitive output P* is sold forward, at the competitive price λ*.',
      ),
      tex: String.raw`\pi_i = (p_i - c_i)\,P_i + u_i + s\,P^*_i\,(\lambda^*_i - \lambda_i)`,
    },
    {
      text: t(
        'Portfolios differ, so a firm’s score is its profit less what it earns when everyone offers at cost.',
      ),
      tex: String.raw`\text{score} = \sum_t \left(\pi_t - \pi^*_t\right)`,
    },
  ],
  cournot: [
    {
      text: t('The price falls with the group’s total output. A firm’s score is its profit.'),
      tex: String.raw`P = a - s \sum_j q_j \qquad \pi_i = (P - c)\,q_i`,
    },
    {
      text: t(
        'At the Nash point no firm gains by moving alone. Firms that collude share the output of a monopolist.',
      ),
      tex: String.raw`q^{\text{Nash}} = \frac{a - c}{s\,(n + 1)} \qquad q^{\text{collusion}} = \frac{a - c}{2\,s\,n}`,
    },
    {
      text: t(
        'The debrief fits each player’s adjustment speed α by least squares, to the rule that the Chaos screen explores.',
      ),
      tex: String.raw`q_i(t+1) = q_i + \alpha_i\,q_i\,(P - c - s\,q_i)`,
    },
  ],
};
