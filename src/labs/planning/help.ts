import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t('What is worth building: which new lines for a grid, and which plants for a market.'),
  views: {
    search: {
      shows: t(
        'A genetic search for the circuits and phase shifters that add the most welfare for their cost.',
      ),
      toTry: t('Make building dearer, and see what drops out of the plan.'),
    },
    compare: {
      shows: t('The grid without the plan and with it, and what the plan does to welfare and prices.'),
      toTry: t('Compare lines only with lines and shifters.'),
    },
    hand: {
      shows: t('Your own plan, scored against the one that the search found.'),
      toTry: t('Click corridors to add circuits, and try to beat the search.'),
    },
    mix: {
      shows: t('The mix of plants that investors would build, from each one’s costs and the year’s load.'),
      toTry: t('Lower the price cap, and then restore the mix with a capacity payment.'),
    },
  },
  terms,
} satisfies ScreenHelp;
