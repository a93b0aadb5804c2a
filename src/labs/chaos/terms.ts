import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('Bifurcation diagram|bifurcation'),
    t(
      'For each value of one setting, all the values that are visited in the long run. One line is a steady state, two a cycle of period 2, and a band usually chaos.',
    ),
  ),
  term(
    t('Period-doubling|period-doublings'),
    t(
      'A point at which a cycle gives way to one twice as long. Doublings that come ever faster lead to chaos.',
    ),
  ),
  term(t('Period|periods'), t('The number of rounds after which a cycle repeats.')),
  term(
    t('Feigenbaum ratio|Feigenbaum ratios'),
    t(
      'The gap between two period-doublings, divided by the next gap. In very many systems it tends to 4.669.',
    ),
  ),
  term(
    t('Lyapunov dimension|Kaplan-Yorke dimension'),
    t(
      'An estimate of the attractor’s dimension from its Lyapunov exponents, which say how fast it is stretched and squeezed.',
    ),
  ),
  term(
    t('Basin of attraction|basins of attraction|basin|basins'),
    t('All the starts that lead to one attractor.'),
  ),
  term(
    t('Eigenvalue|eigenvalues'),
    t(
      'The factor by which a small step away from an equilibrium is multiplied each round, in one direction. The equilibrium is stable if every one has a size below 1.',
    ),
  ),
  term(t('Orbit|orbits'), t('The sequence of states that follows from one start, round after round.')),
  term(
    t('Phase portrait|phase portraits'),
    t('One variable plotted against another, with a point for each round. Time has no axis.'),
  ),
  term(
    t('Return map|cobweb steps|cobweb'),
    t(
      'A value in the next round plotted against its value in this one. The cobweb steps between the curve and the diagonal to follow the rounds.',
    ),
  ),
  term(
    t('Best reply|best-reply'),
    t(
      'The output that would earn a firm most, if its rivals kept their outputs of the last round. A naive firm jumps straight to it.',
    ),
  ),
  term(
    t('Isoelastic demand|isoelastic'),
    t(
      'Here, demand on which consumers spend the same sum at any price, so that twice the output fetches half the price.',
    ),
  ),
  term(
    t('Feedback gain|delayed feedback|feedback|gain needed'),
    t(
      'Each firm adds K times its own last change of output to its next move. The right gain K calms the swings and leaves the equilibrium where it was.',
    ),
  ),
  term(
    t('Collapse|collapses'),
    t('The run cannot go on, as when an output would fall below zero or grow without bound.'),
  ),
  term(
    t('Demand intercept and slope|demand intercept|demand slope|[Intercept]|[Slope]'),
    t(
      'The intercept is the price at which consumers would buy nothing. The slope is how far the price falls for each further MWh.',
    ),
  ),
  term(
    t('Cost curvature|curvature'),
    t('The factor e in a firm’s cost, c·q + e·q². Above zero, each further MWh costs more than the last.'),
  ),
  method.lyapunov,
  method.correlationDimension,
  method.attractor,
  method.nash,
  method.cournot,
  method.marginalProfit,
  method.speed,
  market.consumerSurplus,
  method.chaos,
  market.nodalPrice,
  grid.reactance,
  market.operator,
  grid.bus,
  market.mw,
];
