import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'People run the firms, in an auction or a Cournot game. A debrief then compares their play with the theory.',
  ),
  views: {
    practice: {
      shows: t('You run one firm, and learners run the others.'),
      toTry: t('Offer at cost for a round. Then ask more when the load is high.'),
    },
    live: {
      shows: t(
        'Students bid from their phones, and this page is the board. It needs the class server on your computer.',
      ),
      toTry: t('Play a few rounds, change the pricing, and play again.'),
    },
    hand: {
      shows: t('The same games with no phones: teams hand in their moves, and you type them.'),
      toTry: t('Name the teams, type their moves and close the round.'),
    },
  },
  terms,
} satisfies ScreenHelp;
