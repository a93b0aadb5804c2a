import { t } from '../../text/t';
import type { ScreenHelp } from '../shared/screen-help';
import { terms } from './terms';

export default {
  about: t(
    'Rival power plants adjust their outputs round by round. If they react too quickly, a steady market turns to cycles and then to chaos.',
  ),
  views: {
    diagram: {
      shows: t(
        'The values that are visited in the long run, for each value of one setting, with the Lyapunov exponent beneath.',
      ),
      toTry: t(
        'Drag the main slider slowly to the right, and watch one line split into two, then four, then a band.',
      ),
    },
    map: {
      shows: t('Two settings at once. Each point is coloured by what happens there in the long run.'),
      toTry: t('Click on either side of a border between colours, and read the sentence.'),
    },
    equilibria: {
      shows: t('The states in which nothing moves, and their eigenvalues. Inside the circle means stable.'),
      toTry: t('Raise the speed until an eigenvalue leaves the circle.'),
    },
    attractor: {
      shows: t('The shape that the rounds trace out in the long run, and how each round leads to the next.'),
      toTry: t('Lower the speed until the shape falls apart into a few points.'),
    },
    drift: {
      shows: t('Two runs from nearly the same start, and the gap between them.'),
      toTry: t('Make the first gap ten times smaller, and see how few rounds that buys.'),
    },
    basins: {
      shows: t('Every start, coloured by where it ends up.'),
      toTry: t('Click starts of different colours: the same market has different futures.'),
    },
    line: {
      shows: t(
        'Two areas joined by one line, or one line of a network: its flow, and the prices at its ends.',
      ),
      toTry: t('Tighten the line until it fills and the prices part.'),
    },
    network: {
      shows: t('The same game on a whole grid, with a price at each bus.'),
      toTry: t('Raise the speed, and see which lines fill as the outputs swing.'),
    },
    cost: {
      shows: t(
        'Mean profits and consumer surplus along the sweep, against their values at the Nash equilibrium.',
      ),
      toTry: t('Move into the chaos, and see who gains and who loses.'),
    },
    taming: {
      shows: t(
        'The diagram against the feedback gain, by which firms take their own last move into account.',
      ),
      toTry: t('Raise the gain until the band closes into one line.'),
    },
  },
  terms,
} satisfies ScreenHelp;
