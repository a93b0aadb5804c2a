import { maxIndex, sum } from 'd3-array';
import {
  capacityMw,
  dearestOffer,
  holdableMw,
  PRODUCTS,
  requiredMw,
  tradedProducts,
  unitName,
  type ReserveMarket,
} from '../../engine/market/reserves/market';
import { listed } from '../../engine/grid/wording';
import type { ClearedDay, Day, Explanation, Move, Shortage } from '../../engine/market/reserves/outcome';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatList } from '../../formats/words';
import { hasRamps, type ComparedModel } from './models';

const MOVES_NAMED = 4;
const HOURS_NAMED = 6;
/** Prices closer than this read the same. */
const HALF_A_CENT = 0.005;

const megawatts = (mw: number): string =>
  `${Math.abs(mw) < 0.1 ? formatSignificant(mw, 2) : formatNumber(mw)} MW`;
const dollars = (amount: number): string => `${formatNumber(amount)} $`;

function hoursInWords(hours: number[]): string {
  const distinct = [...new Set(hours)].sort((a, b) => a - b);
  if (distinct.length > HOURS_NAMED)
    return `${distinct.length} hours from ${distinct[0]} to ${distinct.at(-1)}`;
  return `${distinct.length === 1 ? 'hour' : 'hours'} ${formatList(distinct.map(String))}`;
}

function causeOf({ hour, product, mw }: Shortage, market: ReserveMarket): string {
  const { units } = market;
  const loadMw = market.loadMw[hour - 1];
  if (mw < 0) {
    const leastMw = sum(units, (unit) => unit.minMw);
    return leastMw > loadMw
      ? `The units cannot run below ${megawatts(leastMw)}, and the load is ${megawatts(loadMw)}.`
      : 'The units cannot ramp down that fast.';
  }
  const neededMw = requiredMw(market, product)[hour - 1];
  const offeredMw = product === 'energy' ? Infinity : sum(units, (unit) => unit[product].mw);
  if (offeredMw < neededMw)
    return `It needs ${megawatts(neededMw)} of ${product}, and only ${megawatts(offeredMw)} is offered.`;
  const allMw = sum(tradedProducts(market), (traded) => requiredMw(market, traded)[hour - 1]);
  const mostMw = sum(units, capacityMw);
  if (mostMw < allMw)
    return `It needs ${megawatts(allMw)} of capacity in all, and the units have ${megawatts(mostMw)}.`;
  if (product === 'energy') return 'The units cannot ramp fast enough to follow the load.';
  const limits = [hasRamps(market) && 'ramp limits', market.knee !== null && 'capability curves'].filter(
    (one) => one !== false,
  );
  return `The units cannot hold back that much${limits.length > 0 ? ` within their ${formatList(limits)}` : ' at this load'}.`;
}

export function shortageSentence(shortages: Shortage[], market: ReserveMarket): string {
  const [first] = shortages;
  const amounts = shortages
    .filter(({ hour }) => hour === first.hour)
    .map(({ product, mw }) => `${product} is ${megawatts(Math.abs(mw))} ${mw > 0 ? 'short' : 'in excess'}`);
  const later = shortages.map(({ hour }) => hour).filter((hour) => hour !== first.hour);
  const also = later.length > 0 ? ` The market also fails in ${hoursInWords(later)}.` : '';
  return `Hour ${first.hour} cannot be cleared: ${formatList(amounts)}. ${causeOf(first, market)}${also}`;
}

function clearedSentence({ cost, prices }: ClearedDay, market: ReserveMarket): string {
  const total = `The day costs ${formatNumber(cost, 0)} $.`;
  const peak = maxIndex(prices.reserve);
  const dearest = dearestOffer(market.units, 'reserve');
  if (peak < 0 || dearest === undefined)
    return `${total} No more reserve can be had in any hour, so it has no price.`;
  const price = prices.reserve[peak] ?? 0;
  const highest = `Reserve peaks at ${formatNumber(price)} $/MWh in hour ${peak + 1}`;
  return price > dearest + HALF_A_CENT
    ? `${total} ${highest}, above its dearest offer of ${formatNumber(dearest)}, because a unit gives up energy sales to hold it.`
    : `${total} ${highest}, no more than its dearest offer of ${formatNumber(dearest)}.`;
}

export function daySentence(day: Day, market: ReserveMarket): string {
  return day.status === 'optimal' ? clearedSentence(day, market) : shortageSentence(day.shortages, market);
}

function movesInWords({ hour, moves }: Explanation, { units }: ReserveMarket): string {
  if (moves.length > MOVES_NAMED) {
    const names = [...new Set(moves.map(({ unit }) => unitName(units, unit)))].sort();
    return `${formatList(names)} must change their schedules in ${hoursInWords(moves.map((move) => move.hour))}`;
  }
  const inWords = (move: Move): string =>
    `${unitName(units, move.unit)} ${move.mw > 0 ? 'adds' : 'drops'} ${megawatts(Math.abs(move.mw))} of ${move.product}` +
    (move.hour === hour ? '' : ` in hour ${move.hour}`);
  return formatList(moves.map(inWords));
}

export function explanationSentence(
  day: ClearedDay,
  explanation: Explanation,
  market: ReserveMarket,
): string {
  const { hour, product, cost } = explanation;
  if (!tradedProducts(market).includes(product))
    return 'The regulation market is off, so regulation has no price.';
  const price = day.prices[product][hour - 1];
  const wanted = `${product} in hour ${hour}`;
  if (price === null) return `No more ${wanted} can be had at any price.`;
  if (cost === null)
    return `A little more ${wanted} costs ${formatNumber(price)} $/MWh, but a whole MW cannot be had.`;
  const dearer =
    cost > price + HALF_A_CENT
      ? ` The price is only ${formatNumber(price)} $/MWh, because the cheapest way runs out within that MW.`
      : '';
  return `One more MW of ${wanted} costs ${dollars(cost)}: ${movesInWords(explanation, market)}.${dearer}`;
}

/** Who could hold back more only by making less energy. */
export function capabilitySentence({ scheduleMw }: Day, market: ReserveMarket, hour: number): string {
  const { units } = market;
  const cornered = units.flatMap((unit, at) => {
    const [outputMw, reserveMw, regulationMw] = PRODUCTS.map((product) => scheduleMw[product][at][hour - 1]);
    const mostMw = holdableMw(unit, outputMw, market);
    const onSlope =
      reserveMw + regulationMw > mostMw - 1e-6 && holdableMw(unit, outputMw - 1e-3, market) > mostMw;
    return onSlope ? [unitName(units, at)] : [];
  });
  if (cornered.length === 0)
    return `In hour ${hour} no unit is on the sloping edge, so none gives up energy to hold capacity back.`;
  const [is, its] = cornered.length === 1 ? ['is', 'its'] : ['are', 'their'];
  return `In hour ${hour}, ${listed(cornered)} ${is} on the sloping edge, and could hold back more only by cutting ${its} output.`;
}

/** The explanation where one was asked for, and otherwise the day. */
export function resultSentence(day: Day, market: ReserveMarket): string {
  return day.status === 'optimal' && day.explanation
    ? explanationSentence(day, day.explanation, market)
    : daySentence(day, market);
}

export function comparisonSentence([plain, ...limited]: ComparedModel[], market: ReserveMarket): string {
  const base = plain.day;
  if (base.status === 'infeasible')
    return `No model clears. ${shortageSentence(base.shortages, { ...market, ...plain.limits })}`;
  const effects = limited.map(({ day }, at) => {
    const subject = ['ramp limits', 'capability curves', 'both together'][at];
    return day.status === 'optimal'
      ? `${subject} add ${formatNumber(day.cost - base.cost, 0)} $`
      : `${subject} leave hour ${day.shortages[0].hour} unable to clear`;
  });
  return `With neither limit the day costs ${formatNumber(base.cost, 0)} $; ${formatList(effects)}.`;
}
