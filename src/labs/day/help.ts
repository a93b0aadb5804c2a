import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'The cheapest schedule for a run of hours on a grid, with wind, sun, batteries and a carbon price.',
  ),
  views: {
    hours: {
      shows: t(
        'Who supplies the load in each hour, the prices that result, and the grid in the chosen hour.',
      ),
      toTry: t('Add solar until the midday price falls, and then add a battery.'),
    },
    grid: {
      shows: t('The flows and prices on the grid in one hour.'),
      toTry: t('Play the hours, and see when the lines fill.'),
    },
    prices: {
      shows: t('The price at every bus in every hour, as a colour.'),
      toTry: t('Look for hours in which the buses differ, and then add wind.'),
    },
    earnings: {
      shows: t('Each unit’s profit, and the mean price that its output earns.'),
      toTry: t('Add solar, and watch its captured price fall.'),
    },
    profiles: {
      shows: t('The hourly shapes of load, wind and sun that the schedule follows.'),
      toTry: t('Drag the evening load higher, or paste hourly values of your own.'),
    },
  },
  terms,
} satisfies ScreenHelp;
