import type { Network, Technology } from '../engine/grid/network';
import { followsWeather } from '../engine/grid/technologies';
import { sentences } from './lists';
import { t } from './t';

export const TECHNOLOGY_NAMES: Record<Technology, string> = {
  wind: t('Wind'),
  solar: t('Solar'),
  hydro: t('Hydro'),
  nuclear: t('Nuclear'),
  coal: t('Coal'),
  gas: t('Gas'),
  peaker: t('Peaker'),
  other: t('Other'),
};

/** What a study with no run of hours makes of a grid's batteries, wind and solar. Empty if it has none. */
export function oneHourNote({ storage = [], generators }: Network): string {
  const count = storage.filter(({ inService }) => inService).length;
  return sentences(
    count > 0 &&
      t(
        '{count, plural, one {The battery stands} other {The # batteries stand}} idle: storage needs more than one hour.',
        { count },
      ),
    generators.some(({ inService, plant }) => inService && followsWeather(plant)) &&
      t('Wind and solar count as fully available.'),
  );
}
