import type { Source } from '../../studies/prices/inputs';
import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

const tex = String.raw;

export const SOURCE_EQUATIONS: Record<Source, Equation[]> = {
  file: [
    {
      text: t('The count and the mean are those of the values in the file, before any repair.'),
      tex: tex`\bar p = \frac1n \sum_{t=1}^{n} p_t`,
    },
  ],
  'simulated-year': [
    {
      text: t(
        'This market is invented. Load follows the day, the week, the season and random weather, and forty units fail and are repaired at random. The price climbs with the share u of available capacity in use, times a random factor for fuel and bidding.',
      ),
      tex: tex`p_t = \left(8 + 45\,u_t^2 + 220\,u_t^{14}\right) e^{\varepsilon_t}`,
    },
  ],
  'cournot-price': [
    {
      text: t('The price that firm 1 is paid, as each firm moves its output along its marginal profit g.'),
      tex: tex`q_i(t+1) = q_i + \alpha_i\, q_i\, g_i`,
    },
  ],
  henon: [{ text: t('The Hénon map.'), tex: tex`x_{t+1} = 1 - 1.4\,x_t^2 + 0.3\,x_{t-1}` }],
  logistic: [{ text: t('The logistic map.'), tex: tex`x_{t+1} = 4\,x_t(1 - x_t)` }],
  lorenz: [
    {
      text: t('The Lorenz system, sampled every 0.05 time units.'),
      tex: tex`\dot x = 10(y - x) \quad \dot y = x(28 - z) - y \quad \dot z = xy - \tfrac83 z`,
    },
  ],
  sine: [{ text: t('A cycle of about 31 steps.'), tex: tex`x_t = \sin(t/5)` }],
  noise: [{ text: t('Independent draws from a normal distribution.'), tex: tex`x_t = \varepsilon_t` }],
  ar1: [
    {
      text: t('Each value keeps most of the last, and adds a normal draw.'),
      tex: tex`x_t = 0.9\,x_{t-1} + \varepsilon_t`,
    },
  ],
};

export const CHAOS_EQUATIONS: Equation[] = [
  {
    text: t('One series is unfolded into states of m values, a delay τ apart.'),
    tex: tex`\mathbf{v}_t = (x_t,\ x_{t+\tau},\ \dots,\ x_{t+(m-1)\tau})`,
  },
  {
    text: t(
      'C is the share of pairs of states closer than r, leaving out pairs close in time. On an attractor its exponent D stops growing with m; for noise it never does.',
    ),
    tex: tex`C(r) \propto r^{D}`,
  },
  {
    text: t('The largest Lyapunov exponent λ is the rate at which nearest neighbours part.'),
    tex: tex`\langle \ln d(k) \rangle \approx \ln d(0) + \lambda k`,
  },
  {
    text: t(
      'Surrogates keep the spectrum and destroy everything else. S says how far the error E of predicting from neighbours lies from theirs.',
    ),
    tex: tex`S = \frac{\lvert E - \bar E_{\text{surrogates}} \rvert}{\sigma_{\text{surrogates}}}`,
  },
];

export const FORECAST_EQUATIONS: Equation[] = [
  {
    text: t(
      'Prices can be zero or negative, so they are scaled by asinh. The centre c and the unit s come from the past alone.',
    ),
    tex: tex`z = \operatorname{asinh}\frac{p - c}{s}`,
  },
  {
    text: t('Earlier prices and the other inputs, u, drive a fixed, random, recurrent layer.'),
    tex: tex`\mathbf{h}_t = \tanh\left(W_{\text{in}}\mathbf{u}_t + W\mathbf{h}_{t-1}\right)`,
  },
  {
    text: t(
      'Only the read-out is trained, by ridge regression. The global model learns from all history, with less weight on old examples; the local one from the most similar states alone.',
    ),
    tex: tex`\min_{\mathbf{w}} \sum_t \omega_t \left(y_t - \mathbf{w} \cdot [\mathbf{u}_t, \mathbf{h}_t]\right)^2 + \beta \lVert \mathbf{w} \rVert^2`,
  },
  {
    text: t(
      'The Diebold-Mariano test sets the mean gap d between two forecasts’ absolute errors against its standard error. Skill is claimed only if the global model beats every naive forecast with p below 0.05.',
    ),
    tex: tex`\mathrm{DM} = \frac{\bar d}{\operatorname{se}(\bar d)}`,
  },
];
