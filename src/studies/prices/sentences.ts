import { timeAt } from '../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatTime } from '../../formats/series/date-cells';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { SeriesInput } from './inputs';
import type { LoadedSeries } from './load-series';
import { columnLabel, seriesTitle } from './names';

/** The times of the first and the last step. */
export function timeSpan({ clock, isDated, chosen }: LoadedSeries): [string, string] | null {
  if (!clock || !isDated) return null;
  return [formatTime(clock.startMs), formatTime(timeAt(clock, chosen.values.length - 1))];
}

export function describeSeries(series: LoadedSeries, input: SeriesInput): string {
  const { count, mean, min, max } = series.chosen.present;
  const [from, to] = timeSpan(series)?.map((time) => time.slice(0, 10)) ?? [];
  const [average, lowest, highest] = [mean, min, max].map((value) =>
    Math.abs(value) >= 1 ? formatNumber(value) : formatSignificant(value, 3),
  );
  const about = { title: seriesTitle(input), count, column: columnLabel(series.chosen.name) };
  return sentences(
    from
      ? t('{title}: {count, plural, one {# value} other {# values}} of {column} from {from} to {to}.', {
          ...about,
          from,
          to,
        })
      : t('{title}: {count, plural, one {# value} other {# values}} of {column}.', about),
    t('They average {average}, and run from {lowest} to {highest}.', { average, lowest, highest }),
  );
}
