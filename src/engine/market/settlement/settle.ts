import { max, sum } from 'd3-array';
import { fixedLoadMw as loadAt } from '../../grid/dc-branch';
import { topologyOf, type Topology } from '../../grid/islands';
import type { Network } from '../../grid/network';
import { curveValue, marginalPrice } from '../curves';
import type { OptimalDispatch } from '../dispatch-result';
import { isMarginal } from '../next-megawatt';
import { tradersIn, type Trader } from '../traders';
import { clearAuction } from './auction';
import { otherCosts } from './other-costs';
import {
  nodalPayments,
  outcomeOf,
  payAsBidPayments,
  uniformPayments,
  type Payments,
  type RuleOutcome,
  type SettlementRule,
} from './rules';
import { demandStaircase, MOVED_MW, supplyStaircase, type Staircase } from './staircases';
import { auctionSurplus, ownQuantityGains, surplusAt } from './surplus';

/** One generator's or flexible load's part in the settlement. */
export interface Account {
  name: string;
  /** In the list of generators, or of demands. */
  position: number;
  /** A bus id. */
  bus: number;
  /** What the auction with no network gave it, and what the dispatch did. */
  scheduledMw: number;
  mw: number;
  constrained: 'on' | 'off' | null;
  /** Its offer's cost, or its bid's worth, in $/h. */
  value: number;
  /** Its part of the uniform rule's uplift. */
  uplift: number;
  /** What a generator gets, or a load pays, uplift included. */
  payment: Record<SettlementRule, number>;
  /** At its bus's price, in $/h. */
  surplus: number;
  /** What it would gain by choosing its own quantity at the price that it faces, before any uplift. */
  ownQuantityGain: Record<SettlementRule, number>;
}

/** A trader that is free to move at its price, and so sets it. */
export interface MarginalUnit {
  name: string;
  /** An id. */
  bus: number;
  price: number;
}

export interface Settlement {
  /** Where the staircases cross. */
  clearingPrice: number;
  clearedMw: number;
  supply: Staircase;
  demand: Staircase;
  /** What one MWh of fixed load is taken to be worth. It moves welfare and consumer surplus alike under every rule. */
  loadValue: number;
  /** What the energy consumed is worth, less what it costs, in $/h. */
  welfare: number;
  rules: Record<SettlementRule, RuleOutcome & { ownQuantityGain: number }>;
  /** Σ (price − offer)·Q + Σ (bid − price)·Q at nodal prices. With those held, the DC dispatch maximises it. */
  tradersSurplus: number;
  auctionSurplus: { consumers: number; producers: number };
  /** Who sets the clearing price, and who sets the nodal prices. */
  marginal: { auction: MarginalUnit[]; dispatch: MarginalUnit[] };
  /** The two parts of the nodal rule's rent. */
  congestionRent: number;
  lossSurplus: number;
  generators: Account[];
  demands: Account[];
}

interface SettleOptions {
  topology?: Topology;
  /** Null for a round figure above every offer and bid. */
  loadValue?: number | null;
  /** The congestion part of each bus's price, where the dispatch has losses. */
  congestionPrice?: number[];
  /** Given where the dispatch counted reactive costs. */
  generatorMvar?: number[];
}

/** Pays for one dispatch under each of the three rules. */
export function settle(network: Network, dispatch: OptimalDispatch, options: SettleOptions = {}): Settlement {
  const { topology = topologyOf(network), congestionPrice } = options;
  const fixedLoadMw = network.buses.map((bus) => (bus.inService ? loadAt(bus) : 0));
  const totalMw = sum(fixedLoadMw);
  const bounded = withFiniteLimits(tradersIn(network, topology, dispatch), totalMw);
  const { clearingPrice, scheduledMw } = clearAuction(bounded, totalMw);
  const traders = bounded.map((trader, at) => ({ ...trader, scheduledMw: scheduledMw[at] }));
  const [sellers, buyers] = [1, -1].map((side) => traders.filter((trader) => trader.side === side));
  const loadValue = options.loadValue ?? roundAbove(max(traders, dearestPrice) ?? 0);

  const trades = { traders, fixedLoadMw };
  const payments = {
    nodal: nodalPayments(trades, dispatch.nodalPrice),
    uniform: uniformPayments(trades, clearingPrice),
    payAsBid: payAsBidPayments(trades),
  };
  const priceAt = ({ bus }: Trader): number => dispatch.nodalPrice[bus] ?? 0;
  const gains = traders.map((trader) => ownQuantityGains(trader, priceAt(trader), clearingPrice));
  const other = otherCosts(network, topology, dispatch, options.generatorMvar);
  const rules = byRule(payments, (paid, rule) => {
    const outcome = outcomeOf(trades, paid, loadValue * totalMw);
    return {
      ...outcome,
      producerSurplus: outcome.producerSurplus - other.reactive,
      rent: outcome.rent - other.links,
      ownQuantityGain: sum(gains, (gain) => gain[rule]),
    };
  });
  const marginalAmong = (some: Trader[], priceOf: (trader: Trader) => number): MarginalUnit[] =>
    some
      .filter((trader) => isMarginal(trader, priceOf(trader)))
      .map((trader) => ({ name: trader.name, bus: network.buses[trader.bus].id, price: priceOf(trader) }));
  const congestionRent = congestionPrice
    ? outcomeOf(trades, nodalPayments(trades, congestionPrice), 0).rent +
      other.linksPay(congestionPrice) +
      other.linkCongestionRent
    : rules.nodal.rent + other.linkFixedLosses;
  const accounts = traders.map(({ name, position, bus, side, curve, mw, scheduledMw }, at): Account => ({
    name,
    position,
    bus: network.buses[bus].id,
    scheduledMw,
    mw,
    constrained: Math.abs(mw - scheduledMw) < MOVED_MW ? null : mw > scheduledMw ? 'on' : 'off',
    value: curveValue(curve, mw),
    uplift: payments.uniform.uplift[at],
    payment: byRule(payments, ({ energy, uplift }) => energy[at] + side * uplift[at]),
    surplus: surplusAt(traders[at], priceAt(traders[at]), mw),
    ownQuantityGain: gains[at],
  }));
  return {
    clearingPrice,
    clearedMw: sum(sellers, (seller) => seller.scheduledMw),
    supply: supplyStaircase(sellers),
    demand: demandStaircase(buyers, totalMw, loadValue),
    loadValue,
    welfare: loadValue * totalMw - dispatch.objective,
    rules,
    tradersSurplus: sum(accounts, ({ surplus }) => surplus),
    auctionSurplus: auctionSurplus(trades, clearingPrice, loadValue),
    marginal: {
      auction: marginalAmong(
        traders.map((trader) => ({ ...trader, mw: trader.scheduledMw })),
        () => clearingPrice,
      ),
      dispatch: marginalAmong(traders, priceAt),
    },
    congestionRent,
    lossSurplus: rules.nodal.rent - congestionRent,
    generators: accounts.slice(0, sellers.length),
    demands: accounts.slice(sellers.length),
  };
}

function byRule<Value>(
  payments: Record<SettlementRule, Payments>,
  read: (paid: Payments, rule: SettlementRule) => Value,
): Record<SettlementRule, Value> {
  return {
    nodal: read(payments.nodal, 'nodal'),
    uniform: read(payments.uniform, 'uniform'),
    payAsBid: read(payments.payAsBid, 'payAsBid'),
  };
}

/** A generator without a maximum gets one a little past all that could be bought. */
function withFiniteLimits(traders: Trader[], fixedLoadMw: number): Trader[] {
  const mostBoughtMw =
    fixedLoadMw + sum(traders, ({ side, minMw, maxMw }) => (side > 0 ? Math.max(0, -minMw) : maxMw));
  return traders.map((trader) =>
    trader.maxMw < Infinity ? trader : { ...trader, maxMw: 1.25 * Math.max(mostBoughtMw, trader.mw, 1) },
  );
}

function dearestPrice({ side, curve, minMw, maxMw }: Trader): number {
  return marginalPrice(curve, side > 0 ? maxMw : minMw);
}

/** The next of 1, 2, 5, 10, 20 and so on. */
function roundAbove(price: number): number {
  const decade = 10 ** Math.floor(Math.log10(Math.max(price, 1)));
  return decade * ([1, 2, 5].find((digit) => digit * decade > price) ?? 10);
}
