import { sum } from 'd3-array';
import { curtail } from '../../engine/congestion/curtailment';
import { designToCut } from '../../engine/congestion/setting';
import {
  tradesInTable,
  tradesOnNetwork,
  type CurtailmentResult,
  type TradeSource,
} from '../../engine/congestion/trade-sources';
import { badInput } from '../../engine/failure';
import { loadSolver } from '../../engine/numerics/solver';
import { t } from '../../text/t';
import { defineStudy, type Report } from '../study';
import { curtailmentInput, type CurtailmentInput } from './inputs';
import { watchedLineName } from './names';
import { curtailmentSentence } from './sentences';
import { openMarket, stepsOf } from './steps';

async function sourceOf({ network, ...input }: CurtailmentInput): Promise<TradeSource> {
  if (input.tradeSource === 'table') return tradesInTable(input.table);
  if (!network) throw badInput({ code: 'no-network-to-cut' });
  return tradesOnNetwork(
    await openMarket({ ...input, network, market: designToCut(input) }),
    input.tolerancePercent,
  );
}

function report(result: CurtailmentResult, { method, network }: CurtailmentInput): Report {
  const { status, trades, lines, objective, satisfaction } = result;
  const summary = curtailmentSentence(result, network);
  const failed = status === 'infeasible';
  return {
    json: {
      status,
      message: summary,
      method,
      curtailed: failed ? null : trades.map(({ cutMw }) => cutMw),
      totalCurtailed: failed ? null : sum(trades, ({ cutMw }) => cutMw),
      objective: failed ? null : objective,
      satisfaction: satisfaction?.exact ?? null,
      smoothedSatisfaction: satisfaction?.smoothed ?? null,
      trades: trades.map(({ name, mw, membership }) => ({ name, mw, membership })),
      lines: lines.map(({ name, limitMw, flowMw, afterMw }) => ({
        name: watchedLineName({ name }),
        limit: limitMw,
        before: flowMw,
        after: afterMw,
      })),
    },
    summary,
    failed,
    tables: [
      {
        columns: [t('Trade'), t('Scheduled (MW)'), t('Largest factor (%)'), t('Membership'), t('Cut (MW)')],
        rows: trades.map((trade) => [
          trade.name,
          trade.mw,
          trade.largestFactorPercent,
          trade.membership,
          trade.cutMw,
        ]),
      },
      {
        columns: [t('Line'), t('Limit (MW)'), t('Before (MW)'), t('After (MW)')],
        rows: lines.map((line) => [watchedLineName(line), line.limitMw, line.flowMw, line.afterMw]),
      },
    ].filter(({ rows }) => rows.length > 0),
  };
}

const study = defineStudy({
  summary: t('Cut trades to relieve lines, by a threshold, a fuzzy set or fuzzy limits'),
  input: curtailmentInput,
  async *run(input) {
    const { trades, lines, scheduleAfter } = await sourceOf(input);
    const outcome = yield* stepsOf(curtail(await loadSolver(), { trades, lines }, input), () => 0.5);
    const result: CurtailmentResult = {
      ...outcome,
      schedule: scheduleAfter(outcome.trades.map(({ cutMw }) => cutMw)),
    };
    return result;
  },
  report,
});

export default study;

declare module '../registry' {
  interface Studies {
    curtailment: typeof study;
  }
}
