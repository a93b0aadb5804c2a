import type { BuiltInColumn } from '../../engine/series/time-series';
import { SOURCES } from '../../studies/prices/inputs';
import { columnLabel, seriesTitle } from '../../studies/prices/names';
import { BUILT_IN_HEADERS } from '../../studies/prices/released-names';
import { t } from '../../text/t';
import type { FieldNames } from '../shared/field-names';
import type { PricesState } from './store';

export function fieldNames({ file }: PricesState): FieldNames {
  const titles = SOURCES.map((source) => [source, seriesTitle({ source, file })]);
  const columns = Object.entries(BUILT_IN_HEADERS).map(([builtIn, header]) => [
    header,
    columnLabel({ builtIn: builtIn as BuiltInColumn }),
  ]);
  const blank = t('auto');
  return {
    // Under one label, a change of source and of file is a single change.
    source: { label: t('Series'), options: Object.fromEntries(titles) },
    file: t('Series'),
    market: t('The Cournot market'),
    'market.firms.N.speed': (at) => t('Firm {number}’s speed', { number: at + 1 }),
    column: { label: t('Column'), blank: t('the first'), options: Object.fromEntries(columns) },
    points: t('Points'),
    noisePercent: t('Added noise (% of σ)'),
    averageToHours: t('Average to hours'),
    seed: t('Seed'),
    removeCycles: t('Remove daily and weekly cycles'),
    delay: { label: t('Delay'), blank },
    embedding: { label: t('Embedding'), blank },
    theilerWindow: { label: t('Theiler window'), blank },
    surrogates: t('Surrogates of each kind'),
    dimensionFit: t('Fitted radii'),
    exponentFit: t('Fitted steps'),
    inputs: t('Other inputs'),
    knownAhead: t('Inputs known ahead'),
  };
}
