import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';

export const terms = [
  term(
    t('Unit commitment|commitment'),
    t(
      'Deciding which units are switched on in each hour. A start costs money, and a running unit has a least output.',
    ),
  ),
  term(
    t('N−1 security|security|N−1'),
    t('Scheduling so that no line would be overloaded if any one other line were lost.'),
  ),
  term(
    t('Make-whole payment|make-whole payments|make-whole'),
    t(
      'A payment that covers a unit’s loss over the whole schedule, where prices fall short of its costs, such as those of starting.',
    ),
  ),
  term(
    t('Captured price|captures'),
    t(
      'What a unit earns for its energy, divided by its output. It is low for plants that all produce in the same hours, as solar farms do.',
    ),
  ),
  term(t('Curtailment|curtailed'), t('Wind or solar power that is available but not used.')),
  term(
    t('Profile|profiles'),
    t('For each hour, the share of its size that a load takes, or that the wind or the sun can give.'),
  ),
  term(
    t('Optimality gap|the gap|a gap'),
    t('How much cheaper the best possible schedule might still be than the one found.'),
  ),
  term(
    t('Peaker|peakers'),
    t('A plant that is cheap to build and dear to run, and so runs only in the hours of highest load.'),
  ),
  market.lostLoad,
  market.carbonPrice,
  market.congestionRent,
  market.regulation,
  market.reserve,
  market.ramp,
  market.knee,
  market.flexibleLoad,
  market.shedding,
  market.meritOrder,
  market.nodalPrice,
  grid.dcLink,
  grid.dcModel,
  grid.outage,
  grid.angleLimit,
  grid.island,
  grid.reactance,
  market.operator,
  market.offer,
  grid.bus,
  market.mw,
];
