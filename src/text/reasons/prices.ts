import { formatNumber } from '../../formats/numbers';
import { t } from '../t';
import type { Wordings } from '../wordings';

export const pricesReasons = {
  'series-too-short-to-test': ({ fewest, count }) =>
    t('The test needs at least {fewest} values, and this series has {count}.', { fewest, count }),
  'series-constant': () => t('The series stays at one value, so there is no motion to test.'),
  'series-only-cycles': () =>
    t(
      'The series is nothing but its daily and weekly cycle, so with that removed there is no motion to test.',
    ),
  'series-delay-too-long': ({ points, most }) =>
    t('With {points} values, the delay can be at most {most}.', {
      points: formatNumber(points),
      most: formatNumber(most),
    }),
  'theiler-window-too-wide': ({ points, most }) =>
    t('With {points} values, the Theiler window can be at most {most}.', {
      points: formatNumber(points),
      most: formatNumber(most),
    }),
  'fitted-range-reversed': () => t('A fitted range must run from a lower value to a higher one.'),
  'series-too-short-to-forecast': ({ fewest, count, of }) =>
    t(
      'A forecast needs at least {fewest} {of, select, days {days} other {values}}, and this series has {count}.',
      { fewest, count, of },
    ),
  'forecast-without-test-values': () =>
    t('The last quarter of the series has no values, so there is nothing to test a forecast on.'),
  'forecast-without-training-values': () =>
    t('The first three quarters of the series have no values, so there is nothing to learn from.'),
} satisfies Partial<Wordings>;
