import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'The market has made its schedule with no regard for the lines, and some are overloaded. Each view is one answer to that.',
  ),
  views: {
    relieve: {
      shows: t(
        'The grid before and after the operator relieves the lines under one rule, and all nine rules side by side.',
      ),
      toTry: t('Change the rule and compare the welfare. Then let a seller overbid.'),
    },
    pay: {
      shows: t(
        'The cost of relief, shared among the lines in five ways, and then among those whose power flows on them.',
      ),
      toTry: t('Choose the “PJM” rule, and look for a trade that earns a credit.'),
    },
    cut: {
      shows: t('How much each trade is cut to bring the lines within their limits.'),
      toTry: t('Go from a threshold to a fuzzy set, and see who is spared.'),
    },
    zones: {
      shows: t('Buses grouped into price zones, by how their power loads the lines that congest.'),
      toTry: t('Move the scale, and weigh fewer zones against a larger price error.'),
    },
  },
  terms,
} satisfies ScreenHelp;
