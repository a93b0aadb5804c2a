import { billOf } from '../../engine/market/reserves/bill';
import { clearDay } from '../../engine/market/reserves/clear-day';
import { byProduct, dearestOffer, PRODUCTS, type ReserveMarket } from '../../engine/market/reserves/market';
import type { ClearedDay, InfeasibleDay } from '../../engine/market/reserves/outcome';
import { loadSolver } from '../../engine/numerics/solver';
import { t } from '../../text/t';
import { defineStudy, type Report } from '../study';
import { reservesInput } from './inputs';
import { unitName } from './names';
import { resultSentence } from './sentences';
import { billTable, movesTable, pricesTable, scheduleTable } from './tables';

function clearedReport(day: ClearedDay, market: ReserveMarket): Omit<Report, 'summary'> {
  const { status, cost, prices, scheduleMw, explanation } = day;
  const { units, loadMw } = market;
  const hours = loadMw.map((load, at) => {
    const mw = byProduct((product) => scheduleMw[product].map((hourly) => hourly[at]));
    return {
      hour: at + 1,
      loadMw: load,
      ...Object.fromEntries(PRODUCTS.map((product) => [`${product}Price`, prices[product][at]])),
      ...Object.fromEntries(PRODUCTS.map((product) => [`${product}Mw`, mw[product]])),
    };
  });
  const moves = explanation?.moves.map((move) => ({ ...move, unit: unitName(units, move.unit) }));
  const bill = billOf(day, market);
  return {
    json: {
      status,
      cost,
      costParts: bill.cost,
      consumersPay: bill.consumersPay,
      units: units.map((_, at) => unitName(units, at)),
      dearestOffers: byProduct((product) => dearestOffer(units, product) ?? null),
      hours,
      explanation: explanation && { ...explanation, moves },
    },
    tables: [
      pricesTable(day, market),
      billTable(day, market),
      explanation ? movesTable(explanation.moves, market) : scheduleTable(scheduleMw, market, ['energy']),
    ],
  };
}

function infeasibleReport({ status, shortages }: InfeasibleDay): Omit<Report, 'summary'> {
  return {
    failed: true,
    json: { status, cost: null, costParts: null, consumersPay: null, hours: [], shortages },
    tables: [
      {
        columns: [t('Hour'), t('Product'), t('Short (MW)')],
        rows: shortages.map(({ hour, product, mw }) => [hour, product, mw]),
      },
    ],
  };
}

const reserves = defineStudy({
  summary: t('Clear energy, reserve and regulation together for a day, and explain a price'),
  input: reservesInput,
  async *run({ hour, product, ...market }) {
    return yield* clearDay(await loadSolver(), market, hour === null ? null : { hour, product });
  },
  report: (day, market) => ({
    summary: resultSentence(day, market),
    ...(day.status === 'optimal' ? clearedReport(day, market) : infeasibleReport(day)),
  }),
});

export default reserves;

declare module '../registry' {
  interface Studies {
    reserves: typeof reserves;
  }
}
