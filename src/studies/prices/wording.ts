import type { Findings } from '../../engine/series/chaos/findings';
import type { Horizon } from '../../engine/series/forecast/backtest';
import { timeAt } from '../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatTime } from '../../formats/series/date-cells';
import type { LoadedSeries } from './load-series';

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function describeStep(minutes: number): string {
  const [size, unit] =
    minutes >= 1440 ? [minutes / 1440, 'day'] : minutes >= 60 ? [minutes / 60, 'hour'] : [minutes, 'minute'];
  return `${formatNumber(size, 1)} ${unit}${size === 1 ? '' : 's'}`;
}

/** The times of the first and the last step. */
export function timeSpan({ clock, isDated, chosen }: LoadedSeries): [string, string] | null {
  if (!clock || !isDated) return null;
  return [formatTime(clock.startMs), formatTime(timeAt(clock, chosen.values.length - 1))];
}

export function describeSeries(series: LoadedSeries): string {
  const { count, mean, min, max } = series.chosen.present;
  const span = timeSpan(series)?.map((time) => time.slice(0, 10));
  const [average, lowest, highest] = [mean, min, max].map((value) =>
    Math.abs(value) >= 1 ? formatNumber(value) : formatSignificant(value, 3),
  );
  return `${series.title}: ${formatNumber(count)} values of ${series.chosen.name}${span ? ` from ${span[0]} to ${span[1]}` : ''}. They average ${average}, and run from ${lowest} to ${highest}.`;
}

export function describeExponent(slopePerStep: number, { unit, perStep }: LoadedSeries['time']): string {
  return `${formatNumber(slopePerStep / perStep, 3)} per ${unit}`;
}

export function describeFindings(
  { verdict, dimension, exponent }: Findings,
  time: LoadedSeries['time'],
): string {
  const level = dimension.dimension;
  const plateau = `the dimension ${level === null ? 'does not level off' : `levels off at ${formatNumber(level)}`}`;
  const rate = describeExponent(exponent.slope, time);
  const reasons: Record<Findings['verdict'], string> = {
    'consistent with chaos': `${plateau}, neighbours part at a rate of ${rate}, and the series is easier to predict than every surrogate. That is evidence, not proof.`,
    periodic: 'the series retraces its own path, and neighbouring states stay close together.',
    'nonlinear, but no evidence of chaos': `the series is easier to predict than its surrogates, but ${level === null ? plateau : 'the other signs do not agree'}. Cycles, spikes or noise on top of a simple rule can all do that.`,
    'no evidence of chaos': `${plateau}, and the series is not clearly easier to predict than linear noise.${exponent.slope > 0 ? ` The exponent of ${rate} proves nothing: noise gives one too.` : ''}`,
  };
  return `${capitalised(verdict)}: ${reasons[verdict]}`;
}

export function describeScores({ global, local, naive }: Horizon, ahead: 'day' | 'step'): string {
  const best = naive.reduce((a, b) => (b.mae < a.mae ? b : a));
  const gain = best.mae > 0 ? Math.round(100 * (1 - global.mae / best.mae)) : 0;
  const comparison = gain === 0 ? 'no better than' : `${Math.abs(gain)}% ${gain > 0 ? 'less' : 'more'} than`;
  const [globalError, localError, naiveError] = [global, local, best].map(({ mae }) =>
    formatSignificant(mae, 3),
  );
  return `One ${ahead} ahead, the global model misses by ${globalError} on average, ${comparison} the best naive forecast (${best.name}, ${naiveError}). The local model misses by ${localError}.`;
}
