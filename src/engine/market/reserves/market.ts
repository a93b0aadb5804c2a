import { sum } from 'd3-array';

export const PRODUCTS = ['energy', 'reserve', 'regulation'] as const;
export type Product = (typeof PRODUCTS)[number];
export type ByProduct<Value> = Record<Product, Value>;

export interface Offer {
  mw: number;
  price: number;
}

/** It runs in every hour. Its capacity is the sum of its energy blocks. */
export interface Unit {
  name: string;
  minMw: number;
  /** Laid end to end from zero output, at prices that do not fall. */
  blocks: Offer[];
  reserve: Offer;
  regulation: Offer;
}

/** Fractions of each unit's capacity. Null switches a limit off. */
export interface UnitLimits {
  rampUp: number | null;
  rampDown: number | null;
  knee: number | null;
}

export interface ReserveMarket extends UnitLimits {
  units: Unit[];
  /** One for each hour. */
  loadMw: number[];
  /** Fractions of each hour's load. */
  reserveShare: number;
  regulationShare: number;
  regulationMarket: boolean;
}

/** MW by product, unit and hour. */
export type DaySchedule = ByProduct<number[][]>;

/** One product in one hour, counted from 1. */
export interface Requirement {
  hour: number;
  product: Product;
}

export function byProduct<Value>(valueOf: (product: Product) => Value): ByProduct<Value> {
  return { energy: valueOf('energy'), reserve: valueOf('reserve'), regulation: valueOf('regulation') };
}

export function tradedProducts({ regulationMarket }: Pick<ReserveMarket, 'regulationMarket'>): Product[] {
  return PRODUCTS.filter((product) => regulationMarket || product !== 'regulation');
}

export function capacityMw(unit: Unit): number {
  return sum(unit.blocks, ({ mw }) => mw);
}

/** Hour by hour. */
export function requiredMw(market: ReserveMarket, product: Product): number[] {
  const regulation = market.regulationMarket ? market.regulationShare : 0;
  const share = { energy: 1, reserve: market.reserveShare, regulation }[product];
  return market.loadMw.map((mw) => share * mw);
}

/** What the unit asks, in $, for `mw` of a product over one hour. */
export function offeredCost(unit: Unit, product: Product, mw: number): number {
  if (product !== 'energy') return mw * unit[product].price;
  let leftMw = mw;
  return sum(unit.blocks, (block) => {
    const takenMw = Math.min(leftMw, block.mw);
    leftMw -= takenMw;
    return takenMw * block.price;
  });
}

/** Undefined if no unit offers the product. */
export function dearestOffer(units: readonly Unit[], product: Product): number | undefined {
  const offers = units.flatMap((unit) => (product === 'energy' ? unit.blocks : [unit[product]]));
  const prices = offers.filter(({ mw }) => mw > 0).map(({ price }) => price);
  return prices.length > 0 ? Math.max(...prices) : undefined;
}

/** The most reserve and regulation together that the unit can hold back at an output. */
export function holdableMw(unit: Unit, outputMw: number, market: ReserveMarket): number {
  const { knee, regulationMarket } = market;
  const headroomMw = capacityMw(unit) - outputMw;
  const offeredMw = unit.reserve.mw + (regulationMarket ? unit.regulation.mw : 0);
  const aboveKneeMw = knee === null ? 0 : (1 - knee) * capacityMw(unit);
  const curveMw =
    aboveKneeMw > 0 ? ((unit.reserve.mw + unit.regulation.mw) * headroomMw) / aboveKneeMw : Infinity;
  return Math.min(offeredMw, headroomMw, curveMw);
}
