import type { SurrogateScore } from '../../engine/series/chaos/findings';
import type { Forecaster } from '../../engine/series/forecast/scores';
import type { BuiltInColumn, ColumnName, TimeScale } from '../../engine/series/time-series';
import type { StoredSeries } from '../../formats/series/stored-series';
import { capitalised } from '../../text/lists';
import { t } from '../../text/t';
import { openedFile, type SeriesInput, type Source } from './inputs';

const SOURCE_TITLES: Record<Source, string> = {
  'simulated-year': t('A simulated market year'),
  'cournot-price': t('The Cournot price'),
  henon: t('The Hénon map'),
  logistic: t('The logistic map'),
  lorenz: t('The Lorenz system'),
  sine: t('A sine wave'),
  noise: t('White noise'),
  ar1: t('Correlated noise, AR(1)'),
  file: t('Your file'),
};

export function fileTitle({ name, moreFiles }: StoredSeries): string {
  return moreFiles > 0 ? t('{name} and {moreFiles} more', { name, moreFiles }) : name;
}

export function seriesTitle(input: Pick<SeriesInput, 'source' | 'file'>): string {
  const file = openedFile(input);
  return file ? fileTitle(file) : SOURCE_TITLES[input.source];
}

const BUILT_IN_COLUMNS: Record<BuiltInColumn, string> = {
  price: t('Price ($/MWh)'),
  loadForecast: t('Load forecast (MW)'),
  capacity: t('Available capacity (MW)'),
};

export function columnLabel(name: ColumnName): string {
  return typeof name === 'string' ? name : BUILT_IN_COLUMNS[name.builtIn];
}

const FORECASTERS: Record<Forecaster, string> = {
  global: t('global model'),
  local: t('local model'),
  'same-hour-yesterday': t('same hour yesterday'),
  'same-hour-last-week': t('same hour last week'),
  yesterday: t('yesterday'),
  'same-day-last-week': t('same day last week'),
  'last-known-price': t('last known price'),
  'training-median': t('training median'),
  'last-value': t('last value'),
};

export const forecasterName = (id: Forecaster): string => FORECASTERS[id];
export const forecasterTitle = (id: Forecaster): string => capitalised(FORECASTERS[id]);

export const SURROGATE_KINDS = ['phaseRandomised', 'amplitudeAdjusted'] as const;

export function surrogateName(kind: (typeof SURROGATE_KINDS)[number]): string {
  return kind === 'phaseRandomised' ? t('Phase-randomised') : t('Amplitude-adjusted');
}

export const rankOf = ({ rank, outOf }: SurrogateScore): string => t('{rank} of {outOf}', { rank, outOf });

export function perTimeUnit({ unitId: unit }: TimeScale): string {
  return t(
    '{unit, select, round {per round} modelTime {per time unit} hour {per hour} day {per day} other {per step}}',
    { unit },
  );
}
