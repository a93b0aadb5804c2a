import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'Energy, reserve and regulation are bought together for one day. Capacity that is held back cannot be sold as energy, which ties their prices together.',
  ),
  views: {
    day: {
      shows: t('The load in each hour, who serves it, and the three prices.'),
      toTry: t('Drag the peak of the load higher, and watch the price of reserve.'),
    },
    moves: {
      shows: t('Who changes what, and at what cost, when one more MW is needed. That explains the price.'),
      toTry: t('Switch on the ramp limits, and see other hours join in.'),
    },
    schedules: {
      shows: t('Each unit’s energy, reserve and regulation in each hour.'),
      toTry: t('Raise the reserve needed, and see who gives up energy to hold it.'),
    },
    capability: {
      shows: t('What each unit holds back against its output, inside the region that it can reach.'),
      toTry: t('Switch on the capability curves, and lower the knee.'),
    },
    models: {
      shows: t(
        'Prices and cost with neither limit, with ramp limits, with capability curves, and with both.',
      ),
      toTry: t('See whether the two limits together cost more than the sum of each alone.'),
    },
  },
  terms,
} satisfies ScreenHelp;
