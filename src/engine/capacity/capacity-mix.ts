import { range, sum } from 'd3-array';
import { YEAR_HOURS, type DurationCurve } from './duration-curve';
import { netLoadCurve, type YearOfLoad } from './net-load';
import { lowestCurves, type Costs } from './screening';

export interface CapacityMarket extends YearOfLoad {
  technologies: (Costs & { name: string })[];
  lostLoadPrice: number;
  priceCap: number | null;
  /** $/MW a year, for each MW that would run in a shortage, up to the peak of the net load. */
  capacityPayment: number;
}

/** Hours of the year, counted from the highest net load, that have one price. */
export interface PriceStep {
  fromHours: number;
  toHours: number;
  price: number;
  /** The position of the technology that sets it. */
  setBy: number | 'shedding' | 'surplus';
}

export interface Built {
  mw: number;
  /** The net load that is met by those that cost less to run. */
  fromMw: number;
  energyMwh: number;
  /** $/MW a year: what one MW earns over its running cost, or would if it were built. */
  marketRent: number;
  /** The part of that which is earned at the price of a shortage. */
  scarcityRent: number;
  /** The capacity payment, or 0 for a plant that would never run under the cap. */
  payment: number;
  /** The rent and the capacity payment, less the yearly cost. */
  profit: number;
}

export interface Mix {
  /** For each technology. */
  built: Built[];
  totalMw: number;
  sheddingHours: number;
  shedMwh: number;
  prices: PriceStep[];
  /** Of building, running and lost load, in $ a year. A capacity payment is a transfer, and no part of it. */
  cost: number;
}

export interface CapacityOutcome extends Mix {
  /** What is built with no cap and no payment. No mix costs less. */
  cheapest: Mix;
  /** The payment at which that is built under this cap. Null if the cap keeps one of its technologies from running. */
  restoringPayment: number | null;
  peakMw: number;
  curtailedMwh: number;
  /** The net load, in enough points to draw it. */
  curve: { hours: number[]; mw: number[] };
}

const NEGLIGIBLE_MW = 1e-7;
const DRAWN_POINTS = 240;

/** The highest price that the market allows. */
export const scarcityPrice = ({ priceCap, lostLoadPrice }: CapacityMarket): number =>
  Math.min(priceCap ?? Infinity, lostLoadPrice);

/** To investors, shedding is one more technology: it costs nothing to build, and runs at the highest price. */
function priceSteps(market: CapacityMarket, needed: number): PriceStep[] {
  const { technologies, capacityPayment } = market;
  const highest = scarcityPrice(market);
  const able = [...technologies.keys()].filter((at) => technologies[at].runningCost < highest);
  const curves = [
    ...able.map((at) => ({ ...technologies[at], yearlyCost: technologies[at].yearlyCost - capacityPayment })),
    { yearlyCost: 0, runningCost: highest },
  ];
  const steps = lowestCurves(curves, needed).map(({ curve, ...hours }): PriceStep => ({
    ...hours,
    price: curves[curve].runningCost,
    setBy: able[curve] ?? 'shedding',
  }));
  if (needed < YEAR_HOURS - 1e-6)
    steps.push({ fromHours: needed, toHours: YEAR_HOURS, price: 0, setBy: 'surplus' });
  return steps;
}

/** Where investors build until one more MW of any technology would lose money. */
function equilibrium(market: CapacityMarket, curve: DurationCurve): Mix {
  const { technologies, capacityPayment, lostLoadPrice } = market;
  const prices = priceSteps(market, curve.above(0).hours);
  const tops = prices.map(({ fromHours, setBy }) =>
    setBy === 'surplus' ? 0 : Math.max(0, curve.mwAt(fromHours)),
  );
  const built = technologies.map(({ yearlyCost, runningCost }, technology): Built => {
    const step = prices.findIndex(({ setBy }) => setBy === technology);
    const [toMw, fromMw] = step < 0 ? [0, 0] : [tops[step], tops[step + 1] ?? 0];
    const rentIn = ({ fromHours, toHours, price }: PriceStep): number =>
      Math.max(0, price - runningCost) * (toHours - fromHours);
    const marketRent = sum(prices, rentIn);
    const payment = runningCost < scarcityPrice(market) ? capacityPayment : 0;
    const profit = marketRent + payment - yearlyCost;
    return {
      mw: toMw - fromMw < NEGLIGIBLE_MW ? 0 : toMw - fromMw,
      fromMw,
      energyMwh: curve.above(fromMw).mwh - curve.above(toMw).mwh,
      marketRent,
      scarcityRent: sum(prices, (each) => (each.setBy === 'shedding' ? rentIn(each) : 0)),
      payment,
      profit: Math.abs(profit) < 1e-11 * (yearlyCost + capacityPayment) ? 0 : profit,
    };
  });
  const totalMw = tops[prices.findIndex(({ setBy }) => setBy !== 'shedding')] ?? 0;
  const { hours: sheddingHours, mwh: shedMwh } = curve.above(totalMw);
  const plantCost = sum(
    built,
    ({ mw, energyMwh }, at) => mw * technologies[at].yearlyCost + energyMwh * technologies[at].runningCost,
  );
  return { built, totalMw, sheddingHours, shedMwh, prices, cost: plantCost + lostLoadPrice * shedMwh };
}

/** Closer together near the peak, where the hours of shortage are, and exact where the price changes. */
function drawn(curve: DurationCurve, { prices }: Mix): CapacityOutcome['curve'] {
  const { corners } = curve;
  if (corners.length <= DRAWN_POINTS)
    return { hours: corners.map(({ hours }) => hours), mw: corners.map(({ mw }) => mw) };
  const spread = range(DRAWN_POINTS + 1).map((at) => YEAR_HOURS * (at / DRAWN_POINTS) ** 2);
  const hours = [...new Set([...spread, ...prices.map(({ fromHours }) => fromHours)])].sort(
    (one, other) => one - other,
  );
  return { hours, mw: hours.map((each) => curve.mwAt(each)) };
}

export function capacityMix(market: CapacityMarket): CapacityOutcome {
  const curve = netLoadCurve(market);
  const mix = equilibrium(market, curve);
  const cheapest = equilibrium({ ...market, priceCap: null, capacityPayment: 0 }, curve);
  const highest = scarcityPrice(market);
  const scarceHours = sum(cheapest.prices, ({ setBy, toHours }) => (setBy === 'shedding' ? toHours : 0));
  const isShutOut = cheapest.prices.some(({ setBy, price }) => typeof setBy === 'number' && price >= highest);
  const lowestMw = Math.min(0, curve.mwAt(Infinity));
  return {
    ...mix,
    cheapest,
    restoringPayment: isShutOut ? null : (market.lostLoadPrice - highest) * scarceHours,
    peakMw: curve.mwAt(0),
    curtailedMwh: Math.max(0, curve.above(0).mwh - curve.above(lowestMw).mwh - lowestMw * YEAR_HOURS),
    curve: drawn(curve, mix),
  };
}
