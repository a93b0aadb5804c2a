import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

export const RELIEVE_EQUATIONS: Equation[] = [
  {
    text: t(
      'The pool and each trade first clear by themselves, with no regard for the lines. That schedule is P⁰. The operator then moves those whom the rule allows, at the least adjustment cost.',
    ),
    tex: String.raw`\min_{\Delta P}\ \sum_i C_i(\Delta P_i) \quad \text{with} \quad \Bigl|F^0_l + \sum_i h_{li}\,\Delta P_i\Bigr| \le F^{\max}_l, \quad P^{\min}_i \le P^0_i + \Delta P_i \le P^{\max}_i`,
  },
  {
    text: t(
      'Under separation each trade stays balanced by itself. In the second stage of the Nordic and California rules, each zone does.',
    ),
    tex: String.raw`\sum_{i \in \text{sellers}} \Delta P_i = \sum_{i \in \text{buyers}} \Delta P_i`,
  },
  {
    text: t('The NERC rule only cuts, and ignores prices.'),
    tex: String.raw`C_i = \Delta P_i^2 / P^0_i, \quad \Delta P_i \le 0`,
  },
  {
    text: t(
      'Welfare is the buyers’ benefit less the sellers’ true cost, whatever they offered. Fixed load has no bid, so it adds no benefit.',
    ),
  },
];

export const PAY_EQUATIONS: Equation[] = [
  {
    text: t(
      'Aumann-Shapley tightens every overloaded line together, from its scheduled flow at t = 0 to its limit at t = 1, and adds up its shadow price μ on the way.',
    ),
    tex: String.raw`A_l = (F^0_l - F^{\max}_l) \int_0^1 \mu_l(t)\,dt, \qquad \sum_l A_l = C(\text{all}) - C(\text{none})`,
  },
  {
    text: t(
      'Three others use the last shadow price, the cost of relieving the line alone, and the cost of relieving it last. A line that is not relieved may carry up to its scheduled flow.',
    ),
    tex: String.raw`(F^0_l - F^{\max}_l)\,\mu_l(1), \qquad C(\{l\}) - C(\text{none}), \qquad C(\text{all}) - C(\text{all but } l)`,
  },
  {
    text: t(
      'The fifth takes the mean M of the marginal and incremental costs. What that leaves of the total is spread in proportion to the overloads o.',
    ),
    tex: String.raw`M_l + \frac{o_l}{\sum_k o_k}\Bigl(C(\text{all}) - C(\text{none}) - \sum_k M_k\Bigr)`,
  },
  {
    text: t(
      'The pool and each trade k pay by their part of each line’s flow. A flow against the overload earns a credit.',
    ),
    tex: String.raw`\text{payment}_k = \sum_l A_l\,F^0_{lk} / F^0_l`,
  },
];

export const CUT_EQUATIONS: Equation[] = [
  {
    text: t(
      'The cuts ΔT are the least change that brings the lines within their limits. A trade’s membership μ comes from its largest transfer factor on an overloaded line; at μ = 0 it is left alone.',
    ),
    tex: String.raw`\min\ f = \sum_i \frac{\Delta T_i^2}{\mu_i T_i} \quad \text{with} \quad 0 \le \Delta T_i \le T_i, \quad |F_l| \le F^{\max}_l`,
  },
  {
    text: t(
      'Fuzzy limits trade a little overload for smaller cuts, by raising the smallest satisfaction s as far as it will go.',
    ),
    tex: String.raw`\max\ s \le 1 \quad \text{with} \quad |F_l| \le F^{\max}_l + (1 - s)\,d_l, \quad f \le f' + (1 - s)\,d_f`,
  },
  {
    text: t(
      'That is solved exactly by bisection, and again by maximum-entropy smoothing of the largest dissatisfaction x.',
    ),
    tex: String.raw`\max_k x_k \approx \frac{1}{p} \ln \sum_k e^{p x_k}`,
  },
];

export const ZONE_EQUATIONS: Equation[] = [
  {
    text: t(
      'Each bus is a point. Its coordinate for a kept line from a to b is its transfer factor, measured from the middle of the line.',
    ),
    tex: String.raw`x_{il} = h_{li} - (h_{la} + h_{lb})/2`,
  },
  {
    text: t(
      'The points are blurred with a Gaussian of width σ, and each centre climbs to a peak. As σ grows by 2.5% a step, peaks merge.',
    ),
    tex: String.raw`c \leftarrow \frac{\sum_i x_i\,k_i}{\sum_i k_i}, \qquad k_i = e^{-\lVert x_i - c \rVert^2 / 2\sigma^2}`,
  },
  {
    text: t(
      'The zones are the longest-lived clusters that are compact, isolated, large enough and close in price. A zone’s price is the mean of its buses’ expected nodal prices.',
    ),
    tex: String.raw`\text{lifetime} = \ln(\sigma_{\text{end}} / \sigma_{\text{birth}})`,
  },
];
