import { sum } from 'd3-array';
import {
  curtail,
  flowAfter,
  type Curtailment,
  type CurtailmentProblem,
} from '../../engine/congestion/curtailment';
import type { OpenMarket } from '../../engine/congestion/grid';
import { priced, tradeNames } from '../../engine/congestion/market';
import { MIN_TOLERANCE_MW } from '../../engine/congestion/memberships';
import { NEGLIGIBLE_MW, overloadOf } from '../../engine/congestion/overloads';
import { scheduleOf, type Schedule } from '../../engine/congestion/schedule';
import { badInput } from '../../engine/failure';
import { lineName } from '../../engine/grid/elements';
import { loadSolver } from '../../engine/numerics/solver';
import { defineStudy, type Report } from '../study';
import { curtailmentInput, type CurtailmentInput } from './inputs';
import { curtailmentSentence } from './sentences';
import { openMarket, stepsOf } from './steps';

/** `schedule` is the network after the cuts, or null where the factors came as a table. */
export type CurtailmentResult = Curtailment & { schedule: Schedule | null };

type Source = CurtailmentProblem & { scheduleAfter(cuts: number[]): Schedule | null };

function fromTable({ trades, lines }: CurtailmentInput['table']): Source {
  return {
    trades: trades.map(({ name, mw }) => ({ name, mw })),
    lines: lines.map((line, at) => {
      const factors = trades.map(({ factorsPercent }) => factorsPercent[at] / 100);
      return { ...line, factors, flowMw: sum(trades, ({ mw }, trade) => mw * factors[trade]) };
    }),
    scheduleAfter: () => null,
  };
}

/** All parties to a trade are cut in proportion. Lines that no cut could overload are left out. */
function fromNetwork({ solver, grid, market }: OpenMarket, tolerancePercent: number): Source {
  const participants = priced(market.participants);
  const { mw, flowMw } = scheduleOf(solver, grid, participants);
  const names = tradeNames(participants);
  const trades = names.map((name) => ({
    name,
    mw: Math.max(
      0,
      sum(participants, ({ trade, role }, at) => (trade === name && role === 'seller' ? mw[at] : 0)),
    ),
  }));
  const perMw = (amount: number, trade: number): number =>
    trades[trade]?.mw > NEGLIGIBLE_MW ? amount / trades[trade].mw : 0;
  const caused = names.map((name) => grid.flowsCausedBy(name, participants, mw));
  const lines = grid.network.branches.flatMap(({ limitMw, ...branch }, at) => {
    const line = { flowMw: flowMw[at], factors: caused.map((flows, trade) => perMw(flows[at], trade)) };
    const extreme = (side: number): number =>
      flowAfter(
        line,
        trades.map((trade, i) => (side * line.factors[i] > 0 ? trade.mw : 0)),
      );
    if (limitMw === null || !(overloadOf(extreme(1), limitMw) || overloadOf(extreme(-1), limitMw))) return [];
    const toleranceMw = Math.max(MIN_TOLERANCE_MW, (limitMw * tolerancePercent) / 100);
    return [{ ...line, name: lineName(branch), limitMw, toleranceMw }];
  });
  function scheduleAfter(cuts: number[]): Schedule {
    const keptMw = participants.map(
      ({ trade }, at) => mw[at] * (1 - perMw(cuts[names.indexOf(trade)], names.indexOf(trade))),
    );
    return { mw: keptMw, flowMw: grid.flowsOf(participants, keptMw) };
  }
  return { trades, lines, scheduleAfter };
}

async function sourceOf({ network, ...input }: CurtailmentInput): Promise<Source> {
  if (input.tradeSource === 'table') return fromTable(input.table);
  if (!network) throw badInput('There is no network to take the trades from. Set tradeSource to table.');
  return fromNetwork(await openMarket({ ...input, network }), input.tolerancePercent);
}

function report(result: CurtailmentResult, { method }: CurtailmentInput): Report {
  const { status, trades, lines, objective, satisfaction } = result;
  const summary = curtailmentSentence(result);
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
        name,
        limit: limitMw,
        before: flowMw,
        after: afterMw,
      })),
    },
    summary,
    failed,
    tables: [
      {
        columns: ['Trade', 'Scheduled (MW)', 'Largest factor (%)', 'Membership', 'Cut (MW)'],
        rows: trades.map((trade) => [
          trade.name,
          trade.mw,
          trade.largestFactorPercent,
          trade.membership,
          trade.cutMw,
        ]),
      },
      {
        columns: ['Line', 'Limit (MW)', 'Before (MW)', 'After (MW)'],
        rows: lines.map((line) => [line.name, line.limitMw, line.flowMw, line.afterMw]),
      },
    ].filter(({ rows }) => rows.length > 0),
  };
}

const study = defineStudy({
  summary: 'Cut trades to relieve lines, by a threshold, a fuzzy set or fuzzy limits',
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
