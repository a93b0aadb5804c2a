import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

export const EQUATIONS: Equation[] = [
  {
    text: t(
      'The operator schedules every unit i in every hour t at the least cost: offers, carbon at the price τ, starts, and load shed at the value of lost load V.',
    ),
    tex: String.raw`\min \sum_{t,i} \left[ C_i(P_{it}) + \tau e_i P_{it} + S_i v_{it} \right] + V \sum_{t,b} s_{bt}`,
  },
  {
    text: t(
      'Each bus b balances in each hour, over the DC network. Its price is what one more MW of its load L would add to the cost, with the commitment held as it is.',
    ),
    tex: String.raw`\sum_{i \in b} P_{it} + d_{bt} - c_{bt} + s_{bt} - \sum_{l \in b} F_{lt} = L_{bt} \qquad |F_{lt}| \le F^{\max}_l`,
  },
  {
    text: t('Wind and solar can give a share w of their size. What is not used is curtailed.'),
    tex: String.raw`0 \le P_{it} \le w_t P^{\max}_i`,
  },
  {
    text: t('A battery charges (c) or discharges (d), never both, and ends at the level E where it began.'),
    tex: String.raw`E_t = E_{t-1} + \eta\,c_t - d_t / \eta \qquad c_t\,d_t = 0 \qquad E_0 = E_T`,
  },
  {
    text: t(
      'With commitment a unit is off or on (u). Once started (v) it stays on for U hours, and once stopped it stays off for D.',
    ),
    tex: String.raw`u_t P^{\min} \le P_t \le u_t P^{\max} \qquad \sum_{k=t-U+1}^{t} v_k \le u_t \qquad \sum_{k=t-D+1}^{t} v_k \le 1 - u_{t-D}`,
  },
  {
    text: t(
      'With security each line l stays within its limit after the loss of any other line k, whose flow it takes a share of.',
    ),
    tex: String.raw`|F_{lt} + \lambda_{lk} F_{kt}| \le F^{\max}_l`,
  },
];
