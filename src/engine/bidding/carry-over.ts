import { group } from 'd3-array';
import type { Branch, Generator } from '../grid/network';
import { MAX_TRADERS, type BilateralSetup } from './bilateral';
import { contractedPercent, totalOf, withContractedShare } from './changes';
import { bilateralOn, mismatch } from './from-network';
import type { Conduct } from './game';
import type { Retailer } from './participants';
import type { BalancingStage, TradingDay } from './trading-day';

/** What was proposed for a grid. Whatever differs from it now, the user has set. */
interface Proposal extends Pick<
  BalancingStage,
  'generators' | 'retailers' | 'clearing' | 'priceFloor' | 'priceCeiling' | 'watchedLine'
> {
  watchedLimitMw: number | null;
}

const watchedLimitMw = ({ network, watchedLine }: BalancingStage): number | null =>
  network.branches[watchedLine]?.limitMw ?? null;

export function proposalOf(stage: BalancingStage): Proposal {
  const { generators, retailers, clearing, priceFloor, priceCeiling, watchedLine } = stage;
  return {
    generators,
    retailers,
    clearing,
    priceFloor,
    priceCeiling,
    watchedLine,
    watchedLimitMw: watchedLimitMw(stage),
  };
}

const alike = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

/** The fields of a row that are no longer as proposed. */
function setByUser<Row extends object>(own: Row, proposed: Row | undefined): Partial<Row> {
  const changed = Object.entries(own).filter(
    ([field, value]) => !alike(value, proposed?.[field as keyof Row]),
  );
  return Object.fromEntries(changed) as Partial<Row>;
}

/** For each row, the position that it had before, if any. Rows have no ids, so each key in turn pairs off those left. */
function formerPositions<Row>(
  before: Row[],
  after: Row[],
  keys: ((row: Row) => string)[],
): (number | undefined)[] {
  const former = after.map((): number | undefined => undefined);
  const unpaired = new Set(before.keys());
  for (const keyOf of keys) {
    const waiting = group(unpaired, (at) => keyOf(before[at]));
    after.forEach((row, at) => {
      const key = keyOf(row);
      if (key) former[at] ??= waiting.get(key)?.shift();
      unpaired.delete(former[at] ?? -1);
    });
  }
  return former;
}

const GENERATOR_KEYS: ((generator: Generator) => string)[] = [
  ({ bus, name, minMw, maxMw, offer }) => JSON.stringify([bus, name, minMw, maxMw, offer]),
  ({ name }) => name,
  ({ bus }) => String(bus),
];

const RETAILER_KEYS: ((retailer: Retailer) => string)[] = [
  ({ bus, name }) => [bus, name].join(),
  ({ bus, flexibleMw }) => [bus, flexibleMw > 0].join(),
];

const endsKey = ({ from, to }: Branch): string => [from, to].join();
const LINE_KEYS: ((line: Branch) => string)[] = [
  (line) => [endsKey(line), line.reactancePu, line.limitMw].join(),
  endsKey,
];

function retailerCarried(own: Retailer, proposed: Retailer, fresh: Retailer): Retailer {
  const carried = { ...fresh, ...setByUser(own, proposed), loadMw: fresh.loadMw };
  const bidOf = ({ loadMw, flexibleMw, loadValue }: Retailer): Partial<Retailer> => ({
    loadMw,
    flexibleMw,
    loadValue,
  });
  // A flexible load's range and bid belong to the grid, so an edit there has the last word.
  if (fresh.flexibleMw > 0 && !alike(bidOf(fresh), bidOf(proposed))) return { ...carried, ...bidOf(fresh) };
  if (own.flexibleMw === proposed.flexibleMw || own.loadMw === 0) return carried;
  return { ...carried, flexibleMw: own.flexibleMw * (fresh.loadMw / own.loadMw) };
}

/** Whether the contracts were last set all together, as a share of the load. */
function hasOwnShare(own: BalancingStage, proposed: Proposal): boolean {
  const totalMw = totalOf(own.retailers, 'contractMw');
  const inProportion = (list: 'generators' | 'retailers'): boolean => {
    const scale = totalMw / totalOf<'contractMw'>(proposed[list], 'contractMw');
    return own[list].every(
      ({ contractMw }, at) => Math.abs(contractMw - scale * proposed[list][at]?.contractMw) < 1e-6,
    );
  };
  return (
    totalMw !== totalOf(proposed.retailers, 'contractMw') &&
    inProportion('generators') &&
    inProportion('retailers')
  );
}

/** A line stays on the slider once the user has chosen it or moved its limit. */
function watchedLineCarried(own: BalancingStage, proposed: Proposal, fresh: BalancingStage): number {
  if (own.watchedLine === proposed.watchedLine && watchedLimitMw(own) === proposed.watchedLimitMw)
    return fresh.watchedLine;
  const { branches } = fresh.network;
  const now = formerPositions(own.network.branches, branches, LINE_KEYS).indexOf(own.watchedLine);
  return branches[now]?.inService ? now : fresh.watchedLine;
}

function balancingCarried(day: TradingDay, proposed: Proposal, fresh: BalancingStage): BalancingStage {
  const own = day.balancing;
  const hasOwnRange = own.priceFloor !== proposed.priceFloor || own.priceCeiling !== proposed.priceCeiling;
  const { priceFloor, priceCeiling } = hasOwnRange ? own : fresh;
  const { network } = fresh;
  let balancing: BalancingStage = {
    ...own,
    ...{ network, priceFloor, priceCeiling },
    clearing: own.clearing === proposed.clearing ? fresh.clearing : own.clearing,
    watchedLine: watchedLineCarried(own, proposed, fresh),
    generators: formerPositions(own.network.generators, network.generators, GENERATOR_KEYS).map(
      (former, at) => ({
        ...fresh.generators[at],
        ...(former !== undefined && setByUser(own.generators[former], proposed.generators[former])),
      }),
    ),
    retailers: formerPositions(proposed.retailers, fresh.retailers, RETAILER_KEYS).map((former = -1, at) =>
      own.retailers[former]
        ? retailerCarried(own.retailers[former], proposed.retailers[former], fresh.retailers[at])
        : fresh.retailers[at],
    ),
  };
  if (hasOwnShare(own, proposed)) {
    const contracted = withContractedShare({ ...day, balancing: fresh }, contractedPercent(own)).balancing;
    const withContracts = <Row>(rows: Row[], list: 'generators' | 'retailers'): Row[] =>
      rows.map((row, at) => ({ ...row, contractMw: contracted[list][at].contractMw }));
    balancing = {
      ...balancing,
      generators: withContracts(balancing.generators, 'generators'),
      retailers: withContracts(balancing.retailers, 'retailers'),
    };
  }
  const generators = balancing.generators.map((one, at) => ({
    ...one,
    contractMw: Math.min(one.contractMw, Math.max(0, network.generators[at].maxMw ?? Infinity)),
  }));
  return { ...balancing, generators };
}

/** A bilateral market that was made from the grid, and has the same traders still, is made again. */
function bilateralCarried({ bilateral, balancing }: TradingDay, next: BalancingStage): BilateralSetup {
  const terms = ({ sellers, buyers, priceRange }: BilateralSetup): unknown => [
    sellers.map(({ name, quantityMwh, cost }) => [name, quantityMwh, cost]),
    buyers.map(({ name, quantityMwh, resalePrice }) => [name, quantityMwh, resalePrice]),
    priceRange,
  ];
  if (mismatch(balancing, bilateral) || !alike(terms(bilateral), terms(bilateralOn(balancing))))
    return bilateral;
  const fresh = bilateralOn(next);
  if (Math.max(fresh.sellers.length, fresh.buyers.length) > MAX_TRADERS) return bilateral;
  const withConducts = <Row extends Conduct & { name: string }>(rows: Row[], before: Row[]): Row[] =>
    rows.map((row) => {
      const { strategy, price, moves } = before.find(({ name }) => name === row.name) ?? row;
      return { ...row, strategy, price, moves };
    });
  return {
    ...fresh,
    fixedCost: bilateral.fixedCost,
    sellers: withConducts(fresh.sellers, bilateral.sellers),
    buyers: withConducts(fresh.buyers, bilateral.buyers),
  };
}

/** Both markets after the grid has changed: the fresh proposal, with what the user had set wherever it still fits. */
export function carriedOver(
  day: TradingDay,
  proposed: Proposal,
  fresh: BalancingStage,
): Pick<TradingDay, 'bilateral' | 'balancing'> {
  const balancing = balancingCarried(day, proposed, fresh);
  const bilateral = bilateralCarried(day, balancing);
  return {
    bilateral,
    balancing: mismatch(balancing, bilateral) ? { ...balancing, contractsFrom: 'table' } : balancing,
  };
}
