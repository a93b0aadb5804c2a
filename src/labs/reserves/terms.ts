import { t } from '../../text/t';
import { term } from '../../ui/terms/term';
import * as market from '../shared/terms/market';
import * as method from '../shared/terms/method';

export const terms = [
  term(
    t('Capability curve|capability curves|sloping edge'),
    t(
      'The most reserve and regulation that a unit can hold back at each output. Above the knee it falls, to nothing at full output.',
    ),
  ),
  market.knee,
  market.block,
  market.regulation,
  market.reserve,
  market.ramp,
  market.clearingPrice,
  method.deviation,
  market.operator,
  market.offer,
  market.mw,
];
