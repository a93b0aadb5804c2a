import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as grid from '../shared/terms/grid';
import * as market from '../shared/terms/market';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('Pivotal firm|pivotal'),
    t(
      'A firm without which the load cannot be met. It can ask any price up to the cap, and still sell something.',
    ),
  ),
  term(t('Mark-up|mark-ups'), t('How far an offer lies above the plant’s cost.')),
  term(
    t('Forward contract|sold forward|output forward'),
    t(
      'A sale agreed beforehand at a fixed price. A firm gains nothing from a high auction price on what it has already sold.',
    ),
  ),
  term(
    t('Collusion|collude'),
    t(
      'Firms act as one, and hold output down to what a monopolist would make. Each could earn more by breaking ranks.',
    ),
  ),
  term(
    t('Cut-off|cut-offs'),
    t('Under pay as bid, the offer at which supply meets the load. Dearer offers are not accepted.'),
  ),
  term(
    t('95% interval|95% margin'),
    t(
      'The range around a fitted value that would hold the true one 95 times in 100, if the player does follow the rule.',
    ),
  ),
  market.uplift,
  market.nodalPrice,
  market.uniform,
  market.payAsBid,
  market.priceCap,
  market.carbonPrice,
  market.flexibleLoad,
  method.nash,
  method.cournot,
  method.speed,
  method.marginalProfit,
  method.learner,
  market.shedding,
  method.seed,
  market.operator,
  market.offer,
  grid.bus,
  market.mw,
];
