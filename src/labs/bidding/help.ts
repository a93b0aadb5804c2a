import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'Nobody tells these generators and retailers what to charge. Each learns its price, round by round, from its own profit.',
  ),
  views: {
    bilateral: {
      shows: t(
        'The prices that sellers ask and buyers bid in each round, and the contracts that they strike.',
      ),
      toTry: t('Make demand larger than supply, and see which side takes the gains.'),
    },
    balancing: {
      shows: t('The operator buys or sells what the contracts leave unbalanced, from bidders who learn.'),
      toTry: t('Tighten the line, and see who learns to charge more.'),
    },
    learner: {
      shows: t('One bidder’s candidate prices, through the six steps by which it learns in a round.'),
      toTry: t('Go through the steps of an early round, and then of a late one.'),
    },
    experiments: {
      shows: t('Mean prices over many trials, as one quantity is varied.'),
      toTry: t('Vary the demand, and see where the price climbs fastest.'),
    },
  },
  terms,
} satisfies ScreenHelp;
