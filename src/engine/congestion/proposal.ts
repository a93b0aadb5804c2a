import { extent, max, maxIndex, min, rollups, sort, sum } from 'd3-array';
import { badInput } from '../failure';
import { refuseProblems } from '../grid/check-network';
import type { Network } from '../grid/network';
import { checkMarket } from '../market/check-market';
import type { Solver } from '../numerics/solver';
import { freeTradeName, isRemainder, type Contract } from './contracts';
import { curtail } from './curtailment';
import { openOn, type OpenMarket } from './flow-model';
import type { Participant } from './market';
import { NEGLIGIBLE_MW } from './overloads';
import { redispatch, type Redispatch } from './redispatch';
import { ruleNumbered } from './rules';
import type { Schedule } from './schedule';
import { marketOf, type MarketSetting } from './setting';
import { tradesOnNetwork } from './trade-sources';
import { centralDispatch } from './zones';

/** What the studies need and a plain grid lacks, and the settings that depend on its size and prices. */
export interface MarketProposal {
  contracts: Contract[];
  /** The position of the one who sells most, and so is worth watching overbid. */
  seller: number;
  /** The largest flow of the schedule, and a cap on the limits at which congestion has a cost. Null if nothing flows. */
  tightening: { busiestMw: number; capMw: number } | null;
  thresholdPercent: number;
  objectiveGoal: number;
  objectiveTolerance: number;
  minBuses: number;
  maxPriceSpread: number;
}

/** Of the busiest line's flow. */
const CAP_SHARES = [0.8, 0.65, 0.5, 0.4, 0.3, 0.2, 0.1];
/** For each MW of overload, $/MWh. Relief that is cheaper is little more than a swap between equal offers. */
const TELLING_PRICE = 0.25;
/** Less than this is not worth a trade or a cap. */
const LEAST_MW = 0.01;
const MOST_CONTRACTS = 3;
/** Only the largest sellers and buyers are paired. */
const MOST_PAIRED = 12;
/** Of what the smaller of its two buses has free. */
const CONTRACT_SHARE = 0.4;
/** Of any line's limit, for all the contracts together. The pool alone can then relieve every line. */
const LINE_SHARE = 0.5;
/** Of the range of the nodal prices, for the spread within one zone. */
const ZONE_SHARE = 0.3;
/** The largest value that a setting may have. */
const MOST = 1e6;
/** The published settings, from which the proposal starts. A crisp cut takes no notice of the lines' tolerance. */
const TOLERANCE_PERCENT = 20;
const CUTTING = {
  method: 'fuzzy-set',
  thresholdPercent: 5,
  fullPercent: 10,
  objectiveGoal: 55,
  objectiveTolerance: 35,
} as const;

/** Down to two significant digits. */
function rounded(value: number): number {
  if (!(value > 0)) return 0;
  const step = 10 ** (Math.floor(Math.log10(value) + 1e-9) - 1);
  return Number((step * Math.floor(value / step + 1e-6)).toPrecision(2));
}

type Opener = (changes: Partial<MarketSetting>) => OpenMarket;

function* relievedInPool(open: OpenMarket): Generator<void, Redispatch, void> {
  const honest = { zones: null, overbid: { seller: 0, markup: 0 }, leastChange: 'scheduled' } as const;
  return (yield* redispatch(open, { ...honest, rule: ruleNumbered(1) })).result;
}

function isCostly({ status, before, after, overloads }: Redispatch): boolean {
  return (
    status === 'relieved' && before.welfare - after.welfare >= TELLING_PRICE * sum(overloads, ({ mw }) => mw)
  );
}

/** The loosest cap that is costly, or else the tightest that can be met. */
function* capFor(open: Opener, busiestMw: number): Generator<void, number, void> {
  const caps = CAP_SHARES.map((share) => rounded(share * busiestMw));
  for (const [at, limitCapMw] of caps.entries()) {
    const result = yield* relievedInPool(open({ limitCapMw }));
    if (result.status === 'infeasible') return caps[Math.max(0, at - 1)];
    if (isCostly(result)) return limitCapMw;
  }
  return caps[caps.length - 1];
}

/** Each bus with the MW that it is scheduled above its minimum. */
function largestBuses(
  participants: Participant[],
  mw: number[],
  role: Participant['role'],
): { bus: number; freeMw: number }[] {
  const byBus = rollups(
    [...participants.keys()].filter((at) => participants[at].role === role),
    (members) => sum(members, (at) => mw[at] - Math.max(0, participants[at].minMw)),
    (at) => participants[at].bus,
  );
  return sort(byBus, ([, freeMw]) => -freeMw)
    .filter(([, freeMw]) => freeMw > LEAST_MW)
    .slice(0, MOST_PAIRED)
    .map(([bus, freeMw]) => ({ bus, freeMw }));
}

/** The two trades that load the most strained line most, and the one that loads it least or eases it. */
function contractsFor({ flowModel, market }: OpenMarket, { mw, flowMw }: Schedule): Contract[] {
  const limitsMw = flowModel.network.branches.map(({ limitMw }) => limitMw ?? Infinity);
  const strained = maxIndex(flowMw, (flow, at) => Math.abs(flow) / Math.max(NEGLIGIBLE_MW, limitsMw[at]));
  const factorOn = (branch: number, { from, to }: { from: number; to: number }): number => {
    const factors = flowModel.factorsOn(branch);
    return factors[flowModel.positionOf(from)] - factors[flowModel.positionOf(to)];
  };
  const islandAt = (bus: number): number => flowModel.islandOf[flowModel.positionOf(bus)];
  const buyers = largestBuses(market.participants, mw, 'buyer');
  const pairs = sort(
    largestBuses(market.participants, mw, 'seller').flatMap((seller) =>
      buyers
        .filter(({ bus }) => bus !== seller.bus && islandAt(bus) === islandAt(seller.bus))
        .map((buyer) => ({ seller, buyer, from: seller.bus, to: buyer.bus })),
    ),
    (pair) => -Math.sign(flowMw[strained]) * factorOn(strained, pair),
  );
  const chosen = pairs.filter((_, at) => at < MOST_CONTRACTS - 1 || at === pairs.length - 1);
  const usedMw = limitsMw.map(() => 0);
  const contracts: Contract[] = [];
  for (const { seller, buyer, from, to } of chosen) {
    const perMw = flowModel.transferFlows(from, to).map(Math.abs);
    const roomMw = min(perMw, (factor, at) =>
      factor > 1e-9 ? (LINE_SHARE * limitsMw[at] - usedMw[at]) / factor : Infinity,
    );
    // Those that follow need room too.
    const sizeMw = rounded(
      Math.min(
        CONTRACT_SHARE * Math.min(seller.freeMw, buyer.freeMw),
        (roomMw ?? 0) / (chosen.length - contracts.length),
      ),
    );
    if (sizeMw < LEAST_MW) continue;
    for (const end of [seller, buyer]) end.freeMw -= sizeMw;
    perMw.forEach((factor, at) => (usedMw[at] += factor * sizeMw));
    contracts.push({ name: freeTradeName(contracts.map(({ name }) => name)), from, to, mw: sizeMw });
  }
  return contracts;
}

/** Low enough to let the remainders be cut, which always relieves the lines. */
function* thresholdFor(open: OpenMarket): Generator<void, number, void> {
  const { trades } = yield* curtail(open.solver, tradesOnNetwork(open, TOLERANCE_PERCENT), CUTTING);
  const factors = trades
    .filter(({ name }) => isRemainder(name))
    .map(({ largestFactorPercent }) => largestFactorPercent);
  return Math.min(
    CUTTING.thresholdPercent,
    ...factors.filter((factor) => factor > 0).map((factor) => rounded(factor / 2)),
  );
}

/** A goal that a crisp cut just misses, so that fuzzy limits have a compromise to find. */
function* goalFor(
  open: OpenMarket,
  thresholdPercent: number,
): Generator<void, Pick<MarketProposal, 'objectiveGoal' | 'objectiveTolerance'>, void> {
  const { objective } = yield* curtail(open.solver, tradesOnNetwork(open, TOLERANCE_PERCENT), {
    ...CUTTING,
    thresholdPercent,
  });
  const shareOr = (share: number, usual: number): number =>
    objective > 0 ? Math.min(MOST, Math.max(0.01, rounded(share * objective))) : usual;
  return {
    objectiveGoal: shareOr(0.8, CUTTING.objectiveGoal),
    objectiveTolerance: shareOr(0.5, CUTTING.objectiveTolerance),
  };
}

/** The published criteria ask for four buses within 1 $/MWh, which a small grid with unlike offers never has. */
function zoningFor(open: OpenMarket): Pick<MarketProposal, 'minBuses' | 'maxPriceSpread'> {
  const buses = open.market.network.buses.filter(({ inService }) => inService).length;
  const [lowest = 0, highest = 0] = extent(centralDispatch(open).nodalPrice, (price) => price);
  return {
    minBuses: buses < 20 ? 1 : buses < 50 ? 2 : 4,
    maxPriceSpread: Math.min(MOST, Math.max(1, rounded(ZONE_SHARE * (highest - lowest)))),
  };
}

/** Throws if the grid cannot hold a market at all. Yields after each solve. */
export function* proposeMarket(solver: Solver, network: Network): Generator<void, MarketProposal, void> {
  refuseProblems(checkMarket(network));
  const plain: MarketSetting = {
    network,
    participants: null,
    contracts: [],
    terms: [],
    limitCapMw: null,
    market: 'pool',
    pooledTrades: [],
  };
  const open: Opener = (changes) => openOn(solver, marketOf({ ...plain, ...changes }));
  const pool = open({});
  const { participants } = pool.market;
  if (!participants.some(({ role }) => role === 'buyer')) throw badInput({ code: 'no-load-to-congest' });
  if (!pool.flowModel.topology.branchFrom.some((bus) => bus >= 0))
    throw badInput({ code: 'no-line-to-congest' });
  const asDrawn = yield* relievedInPool(pool);
  const schedule = asDrawn.before;
  if (schedule.volume < LEAST_MW) throw badInput({ code: 'nothing-to-congest' });

  const busiestMw = max(schedule.flowMw, Math.abs) ?? 0;
  // A cap bites only below what the lines' own limits let through.
  const carriedMw = max(asDrawn.after?.flowMw ?? [], Math.abs) ?? 0;
  const tightening =
    busiestMw > LEAST_MW
      ? { busiestMw, capMw: yield* capFor(open, carriedMw > LEAST_MW ? carriedMw : busiestMw) }
      : null;
  const capped = { limitCapMw: tightening?.capMw ?? null };
  const contracts = contractsFor(open(capped), schedule);
  const [drawnTrades, cappedTrades] = [{}, capped].map((limits) =>
    open({ ...limits, contracts, market: 'bilateral' }),
  );
  const thresholdPercent = Math.min(yield* thresholdFor(drawnTrades), yield* thresholdFor(cappedTrades));
  return {
    contracts,
    seller: maxIndex(participants, ({ role }, at) => (role === 'seller' ? schedule.mw[at] : undefined)),
    tightening,
    thresholdPercent,
    ...(yield* goalFor(isCostly(asDrawn) ? drawnTrades : cappedTrades, thresholdPercent)),
    ...zoningFor(isCostly(asDrawn) ? pool : open(capped)),
  };
}
