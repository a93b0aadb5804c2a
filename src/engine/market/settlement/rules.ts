import { sum } from 'd3-array';
import { curveValue } from '../curves';
import type { ScheduledTrader } from './staircases';

export const SETTLEMENT_RULES = ['nodal', 'uniform', 'payAsBid'] as const;
export type SettlementRule = (typeof SETTLEMENT_RULES)[number];

/** All in $/h. consumerSurplus + producerSurplus + rent + uplift = welfare. */
export interface RuleOutcome {
  /** What their energy is worth, less all that they pay for it and for the uplift. */
  consumerSurplus: number;
  /** All that they are paid, less what their energy costs. */
  producerSurplus: number;
  /** What the operator is left with before it collects the uplift: a deficit, under the uniform rule. */
  rent: number;
  /** Collected from consumers to pay those who are constrained on or off. */
  uplift: number;
  /** The bottom lines, uplift included. */
  consumersPay: number;
  producersGet: number;
}

/** Money that changes hands under one rule. Each list follows the traders; a buyer's payment is positive. */
export interface Payments {
  energy: number[];
  uplift: number[];
  fixedLoad: number;
}

export interface Trades {
  traders: ScheduledTrader[];
  /** For each bus. */
  fixedLoadMw: number[];
}

export function nodalPayments({ traders, fixedLoadMw }: Trades, nodalPrice: (number | null)[]): Payments {
  return {
    energy: traders.map(({ bus, mw }) => mw * (nodalPrice[bus] ?? 0)),
    uplift: traders.map(() => 0),
    fixedLoad: sum(fixedLoadMw, (mw, bus) => mw * (nodalPrice[bus] ?? 0)),
  };
}

/**
 * The uplift gives each trader back the surplus that the auction promised: so a block constrained on gets its offer,
 * and one constrained off gets the clearing price less its offer. Consumers share that, and the losses, by the MWh.
 */
export function uniformPayments(trades: Trades, clearingPrice: number): Payments {
  const { traders } = trades;
  const uplift = traders.map(({ side, curve, mw, scheduledMw }) =>
    Math.max(
      0,
      side * (clearingPrice * (scheduledMw - mw) - curveValue(curve, scheduledMw) + curveValue(curve, mw)),
    ),
  );
  const bill = sum(uplift) + sum(traders, ({ side, mw }) => (side > 0 ? clearingPrice * mw : 0));
  const price = perMwConsumed(bill, trades);
  return {
    energy: traders.map(({ side, mw }) => mw * (side > 0 ? clearingPrice : price)),
    uplift,
    fixedLoad: price * sum(trades.fixedLoadMw),
  };
}

/** Fixed load makes no bid, so it pays the mean cost of what is consumed. */
export function payAsBidPayments(trades: Trades): Payments {
  const { traders } = trades;
  const energy = traders.map(({ curve, mw }) => curveValue(curve, mw));
  const bill = sum(traders, ({ side }, at) => (side > 0 ? energy[at] : 0));
  return {
    energy,
    uplift: traders.map(() => 0),
    fixedLoad: perMwConsumed(bill, trades) * sum(trades.fixedLoadMw),
  };
}

function perMwConsumed(bill: number, { traders, fixedLoadMw }: Trades): number {
  const consumedMw = sum(fixedLoadMw) + sum(traders, ({ side, mw }) => (side < 0 ? mw : 0));
  return consumedMw > 1e-6 ? bill / consumedMw : 0;
}

export function outcomeOf(
  { traders }: Trades,
  { energy, uplift, fixedLoad }: Payments,
  fixedLoadWorth: number,
): RuleOutcome {
  const over = (side: number, amounts: number[]): number =>
    sum(amounts, (amount, at) => (traders[at].side === side ? amount : 0));
  const values = traders.map(({ curve, mw }) => curveValue(curve, mw));
  const consumersPay = fixedLoad + over(-1, energy) - over(-1, uplift);
  const producersGet = over(1, energy) + over(1, uplift);
  return {
    consumerSurplus: fixedLoadWorth + over(-1, values) - consumersPay,
    producerSurplus: producersGet - over(1, values),
    rent: consumersPay - producersGet - sum(uplift),
    uplift: sum(uplift),
    consumersPay,
    producersGet,
  };
}
