import type { PriceParts } from '../../../engine/market/price-parts';
import type { SolvedOpf } from '../../../studies/network/opf-result';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import type { ResultColumns } from '../editing/GridTables';
import { acColumns } from './ac-columns';
import { resultColumn } from './showing';

export function dispatchColumns({
  dispatch,
  prices,
  loading,
  ac,
  shedding,
  links: outcomes,
}: SolvedOpf): ResultColumns {
  const part = (key: keyof PriceParts): (number | null)[] => prices.map((price) => price?.[key] ?? null);
  const { buses, branches, generators, demands, links } = acColumns({ ...dispatch, ...ac }, loading);
  return {
    buses: [
      ...resultColumn(t('Price'), inCurrency('$/MWh'), part('price'), 4),
      ...resultColumn(t('Energy'), inCurrency('$/MWh'), part('energy'), 4),
      ...resultColumn(t('Losses'), inCurrency('$/MWh'), part('losses'), 4),
      ...resultColumn(t('Congestion'), inCurrency('$/MWh'), part('congestion'), 4),
      ...resultColumn(t('Shed load'), 'MW', shedding?.mw),
      ...buses,
    ],
    branches: [...branches, ...resultColumn(t('Shadow price'), inCurrency('$/MWh'), dispatch.shadowPrice)],
    generators,
    demands,
    links: [
      ...links,
      ...resultColumn(
        t('Delivered'),
        'MW',
        outcomes.map(({ deliveredMw }) => deliveredMw),
      ),
      ...resultColumn(
        t('Shadow price'),
        inCurrency('$/MWh'),
        outcomes.map(({ gain }) => Math.abs(gain)),
      ),
      ...resultColumn(
        t('Rent'),
        inCurrency('$/h'),
        outcomes.map(({ rent }) => rent),
      ),
    ],
  };
}
