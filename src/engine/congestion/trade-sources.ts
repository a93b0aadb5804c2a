import { sum } from 'd3-array';
import { flowAfter, type Curtailment, type CurtailmentProblem } from './curtailment';
import type { OpenMarket } from './flow-model';
import { priced, tradeNames } from './market';
import { MIN_TOLERANCE_MW } from './memberships';
import { NEGLIGIBLE_MW, overloadOf } from './overloads';
import { scheduleOf, type Schedule } from './schedule';

interface FactorTable {
  lines: { name: string; limitMw: number; toleranceMw: number }[];
  trades: { name: string; mw: number; factorsPercent: number[] }[];
}

/** `schedule` is the network after the cuts, or null where the factors came as a table. */
export type CurtailmentResult = Curtailment & { schedule: Schedule | null };

export type TradeSource = CurtailmentProblem & { scheduleAfter(cuts: number[]): Schedule | null };

export function tradesInTable({ trades, lines }: FactorTable): TradeSource {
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
export function tradesOnNetwork(
  { solver, flowModel, market }: OpenMarket,
  tolerancePercent: number,
): TradeSource {
  const participants = priced(market.participants);
  const { mw, flowMw } = scheduleOf(solver, flowModel, participants);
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
  const caused = names.map((name) => flowModel.flowsCausedBy(name, participants, mw));
  const lines = flowModel.network.branches.flatMap(({ limitMw, from, to }, at) => {
    const line = { flowMw: flowMw[at], factors: caused.map((flows, trade) => perMw(flows[at], trade)) };
    const extreme = (side: number): number =>
      flowAfter(
        line,
        trades.map((trade, i) => (side * line.factors[i] > 0 ? trade.mw : 0)),
      );
    if (limitMw === null || !(overloadOf(extreme(1), limitMw) || overloadOf(extreme(-1), limitMw))) return [];
    const toleranceMw = Math.max(MIN_TOLERANCE_MW, (limitMw * tolerancePercent) / 100);
    return [{ ...line, name: { from, to }, limitMw, toleranceMw }];
  });
  function scheduleAfter(cuts: number[]): Schedule {
    const leftMw = participants.map(
      ({ trade }, at) => mw[at] * (1 - perMw(cuts[names.indexOf(trade)], names.indexOf(trade))),
    );
    return { mw: leftMw, flowMw: flowModel.flowsOf(participants, leftMw) };
  }
  return { trades, lines, scheduleAfter };
}
