import { t } from '../../../text/t';
import type { Equation } from '../../../ui/layout/Equations';

export const OUTAGE_EQUATIONS: Equation[] = [
  {
    text: t(
      'The grid is dispatched in the DC model, with no thought of outages. When line k trips, outputs stay as they are, and each other line takes a fixed share of its flow f.',
    ),
    tex: String.raw`f_\ell^{(k)} = f_\ell + \frac{H_{\ell k}}{1 - H_{kk}}\,f_k`,
  },
  {
    text: t(
      'H is the flow on a line for each MW sent from one end of line k to the other. Where all of that MW must take line k itself, its loss splits the grid.',
    ),
  },
];
