import type { DispatchModel } from '../../engine/market/dispatch-result';
import { t } from '../../text/t';
import type { Equation } from '../../ui/layout/Equations';

const WELFARE: Equation = {
  text: t('The dispatch minimises the cost C of the accepted offers, less the worth B of the accepted bids.'),
  tex: String.raw`\min \sum_g C_g(P_g) - \sum_d B_d(P_d)`,
};

const PRICE: Equation = {
  text: t(
    'A bus’s price is the cost of one more MW there. It is the price at the reference bus, plus what that MW adds to the losses, plus what it adds to each full line times that line’s shadow price μ.',
  ),
  tex: String.raw`\lambda_i = \lambda_\text{ref} + \lambda_\text{ref}\,\frac{\partial P_\text{loss}}{\partial D_i} + \sum_\ell \mu_\ell\,\frac{\partial |f_\ell|}{\partial D_i}`,
};

const AC_BALANCE: Equation = {
  text: t(
    'The complex power that enters the grid at each bus follows from the voltages V and the admittance matrix Y.',
  ),
  tex: String.raw`P_i + jQ_i = V_i \sum_k \overline{Y_{ik} V_k}`,
};

const SENSITIVITY: Equation = {
  text: t(
    'One solve with the transposed Jacobian J gives the response of the total loss, or of one line’s flow, to power injected at every bus. The reference bus takes up the difference.',
  ),
  tex: String.raw`\begin{bmatrix} \partial F/\partial P \\ \partial F/\partial Q \end{bmatrix} = J^{-\mathsf T} \begin{bmatrix} \partial F/\partial \delta \\ \partial F/\partial |V| \end{bmatrix}`,
};

export const DISPATCH_EQUATIONS: Record<DispatchModel, Equation[]> = {
  dc: [
    WELFARE,
    {
      text: t(
        'Power balances at every bus. A line’s flow depends on the angles θ at its ends, its phase shift φ, its reactance x and its tap ratio τ, and stays within its limit.',
      ),
      tex: String.raw`f_{ik} = \frac{\theta_i - \theta_k - \varphi}{x\,\tau}, \qquad |f_{ik}| \le f^{\max}_{ik}`,
    },
    PRICE,
  ],
  linearised: [
    WELFARE,
    {
      text: t(
        'Each iteration runs an AC power flow, and then dispatches the changes with losses and flows taken as linear about it. The step limit shrinks until nothing moves.',
      ),
      tex: String.raw`\sum_i \Bigl(1 - \frac{\partial P_\text{loss}}{\partial P_i}\Bigr)\Delta P_i = 0, \qquad \Bigl|f_\ell + \sum_i \frac{\partial f_\ell}{\partial P_i}\Delta P_i\Bigr| \le f_\ell^{\max}`,
    },
    PRICE,
  ],
  ac: [
    WELFARE,
    AC_BALANCE,
    {
      text: t(
        'Voltages, reactive outputs and the apparent power at both ends of each line stay within their limits.',
      ),
      tex: String.raw`V_i^{\min} \le |V_i| \le V_i^{\max}, \qquad Q_g^{\min} \le Q_g \le Q_g^{\max}, \qquad |S_{ik}| \le S_{ik}^{\max}`,
    },
    PRICE,
  ],
};

export const SETTLEMENT_EQUATIONS: Equation[] = [
  {
    text: t(
      'Nodal: everyone pays or is paid the price at their own bus, and the operator keeps the difference as rent.',
    ),
  },
  {
    text: t(
      'Uniform with uplift: energy trades at the clearing price. A block constrained on is paid its offer, and one constrained off is paid the clearing price less its offer. Consumers share that uplift.',
    ),
  },
  { text: t('Pay as bid: each accepted block trades at its own price.') },
  {
    text: t('The dispatch is the same under all three, so they divide the same welfare W.'),
    tex: String.raw`W = \text{consumer surplus} + \text{producer surplus} + \text{rent} + \text{uplift}`,
  },
  {
    text: t(
      'With the nodal prices λ held, the least-cost DC dispatch also gives the traders the most surplus S, so none would choose another quantity.',
    ),
    tex: String.raw`S = \sum_g \bigl(\lambda_g P_g - C_g(P_g)\bigr) + \sum_d \bigl(B_d(P_d) - \lambda_d P_d\bigr)`,
  },
];

export const POWER_FLOW_EQUATIONS: Equation[] = [
  AC_BALANCE,
  {
    text: t(
      'Newton’s method corrects the angles δ and the voltage magnitudes until the mismatches vanish. With reactive limits, a generator that reaches one stops holding its voltage.',
    ),
    tex: String.raw`J \begin{bmatrix} \Delta\delta \\ \Delta|V| \end{bmatrix} = \begin{bmatrix} \Delta P \\ \Delta Q \end{bmatrix}`,
  },
];

export const SENSITIVITY_EQUATIONS: Equation[] = [AC_BALANCE, SENSITIVITY];
