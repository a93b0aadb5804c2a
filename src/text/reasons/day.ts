import { t } from '../t';
import type { Wordings } from '../wordings';

export const dayReasons = {
  'weather-unit-unsized': ({ name }) =>
    t('{name} follows the weather as a share of its size, so it needs a capacity.', { name }),
  'profile-wrong-length': (values) =>
    t(
      'The {profile, select, load {load} wind {wind} other {solar}} profile has {count, plural, one {# value} other {# values}}, but needs {hours, plural, =24 {24, one for each hour} other {#, one for each hour, or 24 that repeat}}.',
      { ...values },
    ),
  'day-too-large': (values) =>
    t(
      '{count, number} {what, select, buses {buses} lines {lines} offers {offer blocks} other {units to commit}} over {hours, plural, one {# hour} other {# hours}} are too many: the two multiplied may come to at most {most, number}.',
      { ...values },
    ),
  'day-too-many-outages': ({ count, most }) =>
    t('Security can cover at most {most, number} lines, and this grid has {count, number}.', { count, most }),
  'day-search-empty': ({ seconds }) =>
    t('The search found no schedule in {seconds, number} s. Give it longer, or fewer hours.', { seconds }),
} satisfies Partial<Wordings>;
