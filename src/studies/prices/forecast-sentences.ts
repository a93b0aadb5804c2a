import { bestBaseline, skillOf, type Horizon } from '../../engine/series/forecast/scores';
import type { ColumnName } from '../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { unitIn } from '../../formats/series/column-names';
import { inCurrency } from '../../text/currency';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { columnLabel, forecasterName } from './names';
import { headerOf } from './released-names';

const SMALLEST_P = 0.001;

export function unitOf(name: ColumnName): string | null {
  const unit = unitIn(headerOf(name));
  // A file's prices are in the currency that it names.
  return unit && typeof name !== 'string' ? inCurrency(unit) : unit;
}

/** A file need not say what its numbers measure. */
export const errorUnit = (name: ColumnName): string =>
  unitOf(name) ?? t('units of "{column}"', { column: columnLabel(name) });

export const formatPValue = (p: number): string =>
  p < SMALLEST_P ? `< ${formatNumber(SMALLEST_P, 3)}` : formatNumber(p, p < 0.1 ? 3 : 2);

export function describeScores(horizon: Horizon, ahead: 'day' | 'step', name: ColumnName): string {
  const best = bestBaseline(horizon);
  const { standing, rival } = skillOf(horizon);
  const unit = unitOf(name);
  // An exact forecast still misses by the error of arithmetic.
  const [globalError, localError, bestError, rivalError] = [horizon.global, horizon.local, best, rival].map(
    ({ mae }) => [mae < 1e-9 ? '0' : formatSignificant(mae, 3), unit].filter(Boolean).join(' '),
  );
  const p = `p ${rival.pValue < SMALLEST_P ? '' : '= '}${formatPValue(rival.pValue)}`;
  const gain = 100 * (1 - horizon.global.mae / best.mae);
  const values = {
    ...{ ahead, globalError, bestError, rivalError, p },
    percent: formatNumber(gain, gain < 1 ? 2 : 0),
    best: forecasterName(best.id),
    rival: forecasterName(rival.id),
  };
  const verdicts = {
    better: () =>
      t(
        'One {ahead, select, day {day} other {step}} ahead, the global model misses by {globalError} on average, {percent}% less than the best naive forecast ({best}, {bestError}). That is more than chance (Diebold-Mariano test, {p}).',
        values,
      ),
    unproven: () =>
      t(
        'No skill is shown one {ahead, select, day {day} other {step}} ahead: the global model misses by {globalError} on average, and a naive forecast ({rival}) by {rivalError}. Chance could explain the difference (Diebold-Mariano test, {p}).',
        values,
      ),
    worse: () =>
      t(
        'No skill is shown one {ahead, select, day {day} other {step}} ahead: the global model misses by {globalError} on average, and a naive forecast ({rival}) by only {rivalError} (Diebold-Mariano test, {p}).',
        values,
      ),
  };
  return sentences(
    verdicts[standing](),
    standing === 'unproven' &&
      rival !== best &&
      t('The best naive forecast ({best}) misses by {bestError}.', values),
    t('The local model misses by {localError}.', { localError }),
    unit === null && t('Errors are in the units of "{column}".', { column: columnLabel(name) }),
  );
}
