import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';

export const terms = [
  term(
    t('Shift factor|shift factors'),
    t(
      'The change in a line’s flow when one more MW, or Mvar, is put in at a bus and taken out at the reference bus. For MW it is also called a PTDF.',
    ),
  ),
  term(
    t('Loss factor|loss factors'),
    t(
      'The change in the grid’s losses when one more MW, or Mvar, is put in at a bus and taken out at the reference bus.',
    ),
  ),
  term(
    t('Reference bus|slack bus'),
    t(
      'The bus from which angles are measured. In a power flow it makes up whatever the other buses leave unbalanced.',
    ),
  ),
  term(
    t('Marginal unit|marginal units|marginal offer|marginal offers|marginal bid|marginal bids|marginal'),
    t(
      'A unit that is only partly accepted, so that it would supply the next MW. Its offer or bid sets the price.',
    ),
  ),
  term(
    t('Constrained on or off|constrained on|constrained off|constrained|constrains'),
    t(
      'Made to run although dearer than the clearing price (on), or held back although cheaper (off), because of the grid.',
    ),
  ),
  term(
    t('Producer surplus|producers’ surplus'),
    t('What generators are paid, less the cost that their offers state.'),
  ),
  term(
    t('Traders’ surplus|traders’ surpluses'),
    t('What sellers earn above their offers, plus what buyers save below their bids.'),
  ),
  term(
    t('Loss surplus|loss surpluses'),
    t(
      'What the operator is left with because prices charge for the losses of the last MW, which are above the average losses.',
    ),
  ),
  term(
    t('Reactive power|reactive limit|reactive limits|reactive|Mvar'),
    t(
      'Power that swings to and fro in an AC grid and does no work. It holds voltages up, takes room on lines, and is measured in Mvar.',
    ),
  ),
  term(
    t('Power flow|power flows'),
    t(
      'The voltages and flows that follow from given outputs and loads. It chooses nothing, and takes no account of cost.',
    ),
  ),
  term(
    t('AC model|AC'),
    t('The full equations of an alternating-current grid, with voltages, reactive power and losses.'),
  ),
  term(
    t('Linearised model|linearised'),
    t(
      'A dispatch that takes losses and flows as straight lines about an AC power flow, and repeats that until nothing moves. It does not hold voltage or reactive limits.',
    ),
  ),
  term(
    t('Newton’s method|Newton steps'),
    t('Solves equations by repeated guesses, each corrected as if the equations were straight lines.'),
  ),
  term(t('Jacobian|Jacobians'), t('The table of how fast each equation changes with each unknown.')),
  term(
    t('Admittance matrix|admittance'),
    t('The table that gives the current entering at each bus from the voltages at all of them.'),
  ),
  term(
    t('Shunt|shunts'),
    t(
      'A device between a bus and the ground, such as a capacitor, that draws or supplies power according to the voltage.',
    ),
  ),
  term(
    t('Tap ratio|tap ratios'),
    t('The ratio by which a transformer changes the voltage, in per unit. At 1 it is the nominal ratio.'),
  ),
  term(
    t('Voltage set point|voltage set points'),
    t('The voltage that a generator holds at its bus, by changing its reactive output.'),
  ),
  term(
    t('[Charging]|line charging'),
    t('The reactive power that a line supplies by itself, because it also acts as a capacitor.'),
  ),
  term(t('Loading|loadings'), t('A line’s flow as a share of its limit.')),
  term(t('Must run|must-run'), t('The least output of a running unit, which has to be taken at any price.')),
  term(
    t('Apparent power|MVA'),
    t('Real and reactive power taken together, in MVA. It is what heats a line, so the AC model limits it.'),
  ),
  term(
    t('The operator’s rent|[Rent]'),
    t(
      'What the operator is left holding once loads have paid and generators have been paid, before it collects any uplift. Below zero it is a deficit.',
    ),
  ),
  term(
    t('[Bus type: PQ, PV or reference]|[Type]'),
    t(
      'What a power flow takes as given at a bus: the real and reactive power (PQ), the real power and the voltage (PV), or the voltage and its angle (reference).',
    ),
  ),
  term(t('Base value|base voltage|base power'), t('The voltage or power that counts as 1 per unit.')),
  term(
    t('MATPOWER, PYPOWER and PSS/E|MATPOWER|PYPOWER|PSS/E'),
    t('Programs for studying grids. Many test grids are published in their file formats.'),
  ),
  market.uplift,
  market.congestionRent,
  market.shadowPrice,
  market.nodalPrice,
  market.clearingPrice,
  market.uniform,
  market.payAsBid,
  market.welfare,
  market.consumerSurplus,
  market.lostLoad,
  market.shedding,
  grid.dcLink,
  grid.dcModel,
  grid.perUnit,
  grid.reactance,
  grid.phaseShifter,
  grid.angleLimit,
  grid.island,
  grid.outage,
  market.flexibleLoad,
  market.block,
  market.meritOrder,
  market.congestion,
  market.dispatch,
  market.operator,
  market.offer,
  grid.bus,
  market.mw,
];
