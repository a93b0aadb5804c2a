import { billOf } from '../../engine/market/reserves/bill';
import {
  tradedProducts,
  type Product,
  type ReserveMarket,
  type DaySchedule,
} from '../../engine/market/reserves/market';
import { priceSummaries, type ComparedModel } from '../../engine/market/reserves/models';
import type { ClearedDay, Move } from '../../engine/market/reserves/outcome';
import type { Table } from '../../formats/table';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { modelTitle, PRODUCT_TITLES, productName, unitName } from './names';

export function pricesTable({ prices }: ClearedDay, market: ReserveMarket): Table {
  const products = tradedProducts(market);
  return {
    title: t('Clearing prices'),
    columns: [
      t('Hour'),
      t('Load (MW)'),
      ...products.map((product) => `${PRODUCT_TITLES[product]} (${inCurrency('$/MWh')})`),
    ],
    rows: market.loadMw.map((mw, at) => [at + 1, mw, ...products.map((product) => prices[product][at])]),
  };
}

export function billTable(day: ClearedDay, market: ReserveMarket): Table {
  const { cost, consumersPay } = billOf(day, market);
  return {
    title: t('What it costs, and what consumers pay'),
    columns: [t('Product'), t('Accepted offers ($)'), t('Paid at clearing prices ($)')],
    rows: [
      ...tradedProducts(market).map((product) => [
        PRODUCT_TITLES[product],
        cost[product],
        consumersPay[product],
      ]),
      [t('Total'), day.cost, consumersPay.total],
    ],
  };
}

export function scheduleTable(
  scheduleMw: DaySchedule,
  { units, loadMw }: ReserveMarket,
  products: Product[],
): Table {
  return {
    title: t('Schedule'),
    columns: [
      t('Hour'),
      ...products.flatMap((product) =>
        units.map((_, at) =>
          t('{unit} {product} (MW)', { unit: unitName(units, at), product: productName(product) }),
        ),
      ),
    ],
    rows: loadMw.map((_, at) => [
      at + 1,
      ...products.flatMap((product) => scheduleMw[product].map((hourly) => hourly[at])),
    ]),
  };
}

export function movesTable(moves: Move[], { units }: ReserveMarket): Table {
  return {
    title: t('Who moves'),
    columns: [t('Hour'), t('Unit'), t('Product'), t('Change (MW)'), t('Cost ($)')],
    rows: moves.map(({ hour, unit, product, mw, cost }) => [
      hour,
      unitName(units, unit),
      productName(product),
      mw,
      cost,
    ]),
  };
}

/** One column a model. A model that cannot clear has empty cells. */
export function modelsTable(compared: ComparedModel[], market: ReserveMarket): Table {
  const summaries = compared.map(({ day }) => priceSummaries(day));
  const bills = compared.map(({ day }) => (day.status === 'optimal' ? billOf(day, market) : null));
  return {
    title: t('The four models'),
    columns: [t('Measure'), ...compared.map(({ id }) => modelTitle(id))],
    rows: [
      [t('Cost of the day ($)'), ...compared.map(({ day }) => (day.status === 'optimal' ? day.cost : null))],
      [t('Consumers pay ($)'), ...bills.map((bill) => bill?.consumersPay.total ?? null)],
      ...tradedProducts(market).flatMap((product) => [
        [
          t('{product} cost ($)', { product: PRODUCT_TITLES[product] }),
          ...bills.map((bill) => bill?.cost[product] ?? null),
        ],
        [
          t('{product} price, mean ($/MWh)', { product: PRODUCT_TITLES[product] }),
          ...summaries.map((one) => one[product].mean),
        ],
        [
          t('{product} price, standard deviation ($/MWh)', { product: PRODUCT_TITLES[product] }),
          ...summaries.map((one) => one[product].spread),
        ],
      ]),
    ],
  };
}
