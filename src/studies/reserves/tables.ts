import {
  tradedProducts,
  unitName,
  type ByProduct,
  type Product,
  type ReserveMarket,
  type Schedule,
} from '../../engine/market/reserves/market';
import type { ClearedDay, Move } from '../../engine/market/reserves/outcome';
import type { Table } from '../../formats/table';
import { priceSummaries, type ComparedModel } from './models';

export const PRODUCT_TITLES: ByProduct<string> = {
  energy: 'Energy',
  reserve: 'Reserve',
  regulation: 'Regulation',
};

export function pricesTable({ prices }: ClearedDay, market: ReserveMarket): Table {
  const products = tradedProducts(market);
  return {
    title: 'Clearing prices',
    columns: ['Hour', 'Load (MW)', ...products.map((product) => `${PRODUCT_TITLES[product]} ($/MWh)`)],
    rows: market.loadMw.map((mw, at) => [at + 1, mw, ...products.map((product) => prices[product][at])]),
  };
}

export function scheduleTable(
  scheduleMw: Schedule,
  { units, loadMw }: ReserveMarket,
  products: Product[],
): Table {
  return {
    title: 'Schedule',
    columns: [
      'Hour',
      ...products.flatMap((product) => units.map((_, at) => `${unitName(units, at)} ${product} (MW)`)),
    ],
    rows: loadMw.map((_, at) => [
      at + 1,
      ...products.flatMap((product) => scheduleMw[product].map((hourly) => hourly[at])),
    ]),
  };
}

export function movesTable(moves: Move[], { units }: ReserveMarket): Table {
  return {
    title: 'Who moves',
    columns: ['Hour', 'Unit', 'Product', 'Change (MW)', 'Cost ($)'],
    rows: moves.map(({ hour, unit, product, mw, cost }) => [hour, unitName(units, unit), product, mw, cost]),
  };
}

/** One column a model. A model that cannot clear has empty cells. */
export function modelsTable(compared: ComparedModel[], market: ReserveMarket): Table {
  const summaries = compared.map(({ day }) => priceSummaries(day));
  return {
    title: 'The four models',
    columns: ['Measure', ...compared.map(({ name }) => name)],
    rows: [
      ['Cost of the day ($)', ...compared.map(({ day }) => (day.status === 'optimal' ? day.cost : null))],
      ...tradedProducts(market).flatMap((product) => [
        [`${PRODUCT_TITLES[product]} price, mean ($/MWh)`, ...summaries.map((one) => one[product].mean)],
        [
          `${PRODUCT_TITLES[product]} price, standard deviation ($/MWh)`,
          ...summaries.map((one) => one[product].spread),
        ],
      ]),
    ],
  };
}
