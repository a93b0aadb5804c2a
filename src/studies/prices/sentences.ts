import type { Findings } from '../../engine/series/chaos/findings';
import { bestBaseline, type Horizon } from '../../engine/series/forecast/backtest';
import { timeAt, type TimeScale } from '../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatTime } from '../../formats/series/date-cells';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { SeriesInput } from './inputs';
import type { LoadedSeries } from './load-series';
import { columnLabel, forecasterName, perTimeUnit, seriesTitle } from './names';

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

export function describeExponent(slopePerStep: number, time: TimeScale): string {
  return `${formatNumber(slopePerStep / time.perStep, 3)} ${perTimeUnit(time)}`;
}

export function describeFindings({ verdict, dimension, exponent }: Findings, time: TimeScale): string {
  const hasPlateau = dimension.dimension !== null;
  const level = formatNumber(dimension.dimension);
  const rate = describeExponent(exponent.slope, time);
  switch (verdict) {
    case 'consistent-with-chaos':
      return t(
        'Consistent with chaos: the dimension levels off at {level}, neighbours part at a rate of {rate}, and the series is easier to predict than every surrogate. That is evidence, not proof.',
        { level, rate },
      );
    case 'periodic':
      return t('Periodic: the series retraces its own path, and neighbouring states stay close together.');
    case 'nonlinear':
      return t(
        'Nonlinear, but no evidence of chaos: the series is easier to predict than its surrogates, but {hasPlateau, select, true {the other signs do not agree} other {the dimension does not level off}}. Cycles, spikes or noise on top of a simple rule can all do that.',
        { hasPlateau },
      );
    case 'no-evidence':
      return sentences(
        t(
          'No evidence of chaos: the dimension {hasPlateau, select, true {levels off at {level}} other {does not level off}}, and the series is not clearly easier to predict than linear noise.',
          { hasPlateau, level },
        ),
        exponent.slope > 0 && t('The exponent of {rate} proves nothing: noise gives one too.', { rate }),
      );
  }
}

export function describeScores(horizon: Horizon, ahead: 'day' | 'step'): string {
  const { global, local } = horizon;
  const best = bestBaseline(horizon);
  const gain = best.mae > 0 ? Math.round(100 * (1 - global.mae / best.mae)) : 0;
  const [globalError, localError, naiveError] = [global, local, best].map(({ mae }) =>
    formatSignificant(mae, 3),
  );
  return t(
    'One {ahead, select, day {day} other {step}} ahead, the global model misses by {globalError} on average, {side, select, less {{percent}% less than} more {{percent}% more than} other {no better than}} the best naive forecast ({baseline}, {naiveError}). The local model misses by {localError}.',
    {
      ahead,
      globalError,
      side: gain === 0 ? 'level' : gain > 0 ? 'less' : 'more',
      percent: formatNumber(Math.abs(gain)),
      baseline: forecasterName(best.id),
      naiveError,
      localError,
    },
  );
}
