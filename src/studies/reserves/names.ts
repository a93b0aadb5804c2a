import type { ByProduct, Product, Unit } from '../../engine/market/reserves/market';
import type { ModelId } from '../../engine/market/reserves/models';
import { unitCalled } from '../../text/reasons/reserves';
import { t } from '../../text/t';

export const unitName = (units: readonly Unit[], at: number): string =>
  unitCalled({ name: units[at].name, at });

export const PRODUCT_TITLES: ByProduct<string> = {
  energy: t('Energy'),
  reserve: t('Reserve'),
  regulation: t('Regulation'),
};

/** As it stands inside a sentence. */
export const productName = (product: Product): string =>
  t('{product, select, energy {energy} reserve {reserve} other {regulation}}', { product });

export const modelTitle = (id: ModelId): string =>
  ({ neither: t('Neither'), ramps: t('Ramps'), curves: t('Curves'), both: t('Both') })[id];
