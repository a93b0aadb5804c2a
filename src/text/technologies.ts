import type { Technology } from '../engine/grid/network';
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
