import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

export const EQUATIONS: Equation[] = [
  {
    text: t(
      'The planner chooses the number of circuits n and the phase shifters s in each corridor c, for the most welfare over the load levels ℓ, net of their yearly cost.',
    ),
    tex: String.raw`\max_{n,\,s} \; \sum_\ell h_\ell \, W_\ell(n, s) \;-\; \sum_c (k_c\, n_c + k'_c\, s_c)`,
  },
  {
    text: t(
      'For each plan and level, the market accepts bids B and offers C. Load that cannot be served, u, is shed at a penalty v, which steers the search and is paid to nobody.',
    ),
    tex: String.raw`W_\ell = \max \; \sum_j B_j(d_j) - \sum_i C_i(g_i) - v \sum_b u_b`,
  },
  {
    text: t(
      'Power balances at every bus, and each circuit carries a flow set by the angles at its ends, less the angle φ of its shifter.',
    ),
    tex: String.raw`f = \frac{\theta_{\text{from}} - \theta_{\text{to}} - \varphi_c}{x} \qquad |f| \le f^{\max} \qquad |\varphi_c| \le s_c\, \varphi^{\max}`,
  },
  {
    text: t(
      'Lost welfare is measured against a network with no limits. A plan’s cost is its investment plus its lost welfare, so the cheapest plan is the best.',
    ),
  },
];
