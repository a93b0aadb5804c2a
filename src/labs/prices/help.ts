import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'Take a series of prices, your own or a built-in one. Test whether it is chaotic, and whether it can be forecast.',
  ),
  views: {
    series: {
      shows: t('The series over time, and what had to be repaired if it came from a file.'),
      toTry: t('Drop a file of real prices on the window, and look at one week.'),
    },
    chaos: {
      shows: t('Whether the series shows the signs of chaos, or only looks irregular.'),
      toTry: t('Test the Hénon map, and then add noise until the evidence is gone.'),
    },
    forecast: {
      shows: t('Forecasts made from the past alone, beside what happened and beside naive forecasts.'),
      toTry: t(
        'Compare a day ahead with the next step, and see whether the model beats the naive forecasts.',
      ),
    },
  },
  terms,
} satisfies ScreenHelp;
