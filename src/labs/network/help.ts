import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'Draw or open a grid, and see how its lines shape the dispatch and the prices. Other screens can use it as “My grid”.',
  ),
  views: {
    prices: {
      shows: t(
        'The cheapest dispatch, with the price at each bus and the flow on each line. Full lines are red.',
      ),
      toTry: t('Raise the load until a line fills. Then click a bus to have its price explained.'),
    },
    auction: {
      shows: t(
        'Offers and bids as staircases that cross at the clearing price, and whom the grid then turns up or down.',
      ),
      toTry: t('Tighten a line, and compare the three ways to settle one dispatch.'),
    },
    'power-flow': {
      shows: t('The voltages, flows and losses that follow from the scheduled outputs, in the AC model.'),
      toTry: t('Raise the load, and watch the voltages sag and the losses grow.'),
    },
    sensitivities: {
      shows: t('How one line’s flow, or the total loss, responds to more power at each bus.'),
      toTry: t('Click another line, and find the buses that load it and those that relieve it.'),
    },
    outages: {
      shows: t('Each line is tripped in turn, and the outages are ranked by the overloads that they cause.'),
      toTry: t('Choose a line to trip, and see where its flow goes.'),
    },
  },
  terms,
} satisfies ScreenHelp;
