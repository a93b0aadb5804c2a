import { capacityMix, type CapacityMarket, type CapacityOutcome } from '../../engine/capacity/capacity-mix';
import { t } from '../../text/t';
import { defineStudy, type Report } from '../study';
import { capacityMixInput } from './inputs';
import { mixSentence, technologyName } from './sentences';
import { builtTable, pricesTable } from './tables';

function report(outcome: CapacityOutcome, market: CapacityMarket): Report {
  const { built, sheddingHours, shedMwh, curtailedMwh, cost, restoringPayment, prices, cheapest } = outcome;
  const message = mixSentence(outcome, market);
  return {
    json: {
      message,
      capacities: built.map(({ mw }) => mw),
      ...{ sheddingHours, shedMwh, curtailedMwh, cost, restoringPayment },
      technologies: built.map(({ mw, energyMwh, marketRent, scarcityRent, profit }, at) => ({
        name: technologyName(market, at),
        ...{ mw, energyMwh, marketRent, scarcityRent, profit },
      })),
      prices: prices.map(({ price, fromHours, toHours }) => ({ price, hours: toHours - fromHours })),
      cheapest: {
        capacities: cheapest.built.map(({ mw }) => mw),
        sheddingHours: cheapest.sheddingHours,
        cost: cheapest.cost,
      },
    },
    summary: message,
    tables: [builtTable(outcome, market), pricesTable(outcome, market)],
  };
}

const capacityMixStudy = defineStudy({
  summary: t('Find which plants get built, under a price cap and a capacity payment'),
  input: capacityMixInput,
  *run(market) {
    yield { progress: 0 };
    return capacityMix(market);
  },
  report,
});

export default capacityMixStudy;

declare module '../registry' {
  interface Studies {
    'capacity-mix': typeof capacityMixStudy;
  }
}
