import { maxIndex, sum } from 'd3-array';
import { billOf } from '../../engine/market/reserves/bill';
import {
  capacityMw,
  dearestOffer,
  holdableMw,
  offeredCost,
  PRODUCTS,
  requiredMw,
  tradedProducts,
  type ReserveMarket,
} from '../../engine/market/reserves/market';
import { hasRamps, type ComparedModel } from '../../engine/market/reserves/models';
import type { ClearedDay, Day, Explanation, Move, Shortage } from '../../engine/market/reserves/outcome';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatList, sentences, shortList } from '../../text/lists';
import { t } from '../../text/t';
import { productName, unitName } from './names';

const MOVES_NAMED = 4;
const HOURS_NAMED = 6;
/** Prices closer than this read the same. */
const HALF_A_CENT = 0.005;

const megawatts = (mw: number): string =>
  `${Math.abs(mw) < 0.1 ? formatSignificant(mw, 2) : formatNumber(mw)} MW`;

function hoursInWords(hours: number[]): string {
  const distinct = [...new Set(hours)].sort((a, b) => a - b);
  if (distinct.length > HOURS_NAMED)
    return t('{count} hours from {first} to {last}', {
      count: distinct.length,
      first: distinct[0],
      last: distinct[distinct.length - 1],
    });
  return t('{count, plural, one {hour} other {hours}} {hours}', {
    count: distinct.length,
    hours: formatList(distinct),
  });
}

function causeOf({ hour, product, mw }: Shortage, market: ReserveMarket): string {
  const { units } = market;
  const loadMw = market.loadMw[hour - 1];
  if (mw < 0) {
    const leastMw = sum(units, (unit) => unit.minMw);
    return leastMw > loadMw
      ? t('The units cannot run below {least}, and the load is {load}.', {
          least: megawatts(leastMw),
          load: megawatts(loadMw),
        })
      : t('The units cannot ramp down that fast.');
  }
  const neededMw = requiredMw(market, product)[hour - 1];
  const offeredMw = product === 'energy' ? Infinity : sum(units, (unit) => unit[product].mw);
  if (offeredMw < neededMw)
    return t('It needs {needed} of {product}, and only {offered} is offered.', {
      needed: megawatts(neededMw),
      product: productName(product),
      offered: megawatts(offeredMw),
    });
  const allMw = sum(tradedProducts(market), (traded) => requiredMw(market, traded)[hour - 1]);
  const mostMw = sum(units, capacityMw);
  if (mostMw < allMw)
    return t('It needs {needed} of capacity in all, and the units have {capacity}.', {
      needed: megawatts(allMw),
      capacity: megawatts(mostMw),
    });
  if (product === 'energy') return t('The units cannot ramp fast enough to follow the load.');
  const limits = [
    hasRamps(market) && t('ramp limits'),
    market.knee !== null && t('capability curves'),
  ].filter((one) => one !== false);
  return limits.length > 0
    ? t('The units cannot hold back that much within their {limits}.', { limits: formatList(limits) })
    : t('The units cannot hold back that much at this load.');
}

function shortageSentence(shortages: Shortage[], market: ReserveMarket): string {
  const [first] = shortages;
  const amounts = shortages
    .filter(({ hour }) => hour === first.hour)
    .map(({ product, mw }) =>
      t('{product} is {amount} {short, select, true {short} other {in excess}}', {
        product: productName(product),
        amount: megawatts(Math.abs(mw)),
        short: mw > 0,
      }),
    );
  const later = shortages.map(({ hour }) => hour).filter((hour) => hour !== first.hour);
  return sentences(
    t('Hour {hour} cannot be cleared: {amounts}.', { hour: first.hour, amounts: formatList(amounts) }),
    causeOf(first, market),
    later.length > 0 && t('The market also fails in {hours}.', { hours: hoursInWords(later) }),
  );
}

/** Whether a unit that offers reserve earns a margin on its last MW of energy in this hour. */
function forgoesEnergy({ scheduleMw, prices }: ClearedDay, { units }: ReserveMarket, at: number): boolean {
  const stepMw = 1e-3;
  return units.some((unit, position) => {
    const outputMw = scheduleMw.energy[position][at];
    const [below, here] = [outputMw - stepMw, outputMw].map((mw) => offeredCost(unit, 'energy', mw));
    return unit.reserve.mw > 0 && (here - below) / stepMw < (prices.energy[at] ?? Infinity) - HALF_A_CENT;
  });
}

function clearedSentence(day: ClearedDay, market: ReserveMarket): string {
  const { cost, prices } = day;
  const paid = billOf(day, market).consumersPay.total;
  const total = t(
    'The day costs {cost} ${isPriced, select, true {, and consumers pay {paid} $ at the clearing prices} other {}}.',
    { cost: formatNumber(cost, 0), isPriced: paid !== null, paid: formatNumber(paid, 0) },
  );
  const peak = maxIndex(prices.reserve);
  const dearest = dearestOffer(market.units, 'reserve');
  if (peak < 0 || dearest === undefined)
    return sentences(total, t('No more reserve can be had in any hour, so it has no price.'));
  const price = prices.reserve[peak] ?? 0;
  const values = { price: formatNumber(price), hour: peak + 1, offer: formatNumber(dearest) };
  return sentences(
    total,
    price > dearest + HALF_A_CENT
      ? t(
          'Reserve peaks at {price} $/MWh in hour {hour}, above its dearest offer of {offer}, because a unit gives up {energy, select, true {energy} other {other}} sales to hold it.',
          { ...values, energy: forgoesEnergy(day, market, peak) },
        )
      : t(
          'Reserve peaks at {price} $/MWh in hour {hour}, no more than its dearest offer of {offer}.',
          values,
        ),
  );
}

function daySentence(day: Day, market: ReserveMarket): string {
  return day.status === 'optimal' ? clearedSentence(day, market) : shortageSentence(day.shortages, market);
}

function movesInWords({ hour, moves }: Explanation, { units }: ReserveMarket): string {
  if (moves.length > MOVES_NAMED) {
    const names = [...new Set(moves.map(({ unit }) => unitName(units, unit)))].sort();
    return t('{units} must change their schedules in {hours}', {
      units: formatList(names),
      hours: hoursInWords(moves.map((move) => move.hour)),
    });
  }
  const inWords = (move: Move): string =>
    t(
      '{unit} {rises, select, true {adds} other {drops}} {amount} of {product}{sameHour, select, true {} other { in hour {hour}}}',
      {
        unit: unitName(units, move.unit),
        rises: move.mw > 0,
        amount: megawatts(Math.abs(move.mw)),
        product: productName(move.product),
        sameHour: move.hour === hour,
        hour: move.hour,
      },
    );
  return formatList(moves.map(inWords));
}

function explanationSentence(day: ClearedDay, explanation: Explanation, market: ReserveMarket): string {
  const { hour, product, cost } = explanation;
  if (!tradedProducts(market).includes(product))
    return t('The regulation market is off, so regulation has no price.');
  const price = day.prices[product][hour - 1];
  const wanted = { product: productName(product), hour };
  if (price === null) return t('No more {product} in hour {hour} can be had at any price.', wanted);
  if (cost === null)
    return t('A little more {product} in hour {hour} costs {price} $/MWh, but a whole MW cannot be had.', {
      ...wanted,
      price: formatNumber(price),
    });
  return sentences(
    t('One more MW of {product} in hour {hour} costs {cost} $: {moves}.', {
      ...wanted,
      cost: formatNumber(cost),
      moves: movesInWords(explanation, market),
    }),
    cost > price + HALF_A_CENT &&
      t('The price is only {price} $/MWh, because the cheapest way runs out within that MW.', {
        price: formatNumber(price),
      }),
  );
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
    return t(
      'In hour {hour} no unit is on the sloping edge, so none gives up energy to hold capacity back.',
      { hour },
    );
  return t(
    'In hour {hour}, {units} {count, plural, one {is} other {are}} on the sloping edge, and could hold back more only by cutting {count, plural, one {its} other {their}} output.',
    { hour, units: shortList(cornered), count: cornered.length },
  );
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
    return sentences(t('No model clears.'), shortageSentence(base.shortages, { ...market, ...plain.limits }));
  const effects = limited.map(({ day }, at) => {
    const subject = [t('ramp limits'), t('capability curves'), t('both together')][at];
    return day.status === 'optimal'
      ? t('{limits} add {cost} $', { limits: subject, cost: formatNumber(day.cost - base.cost, 0) })
      : t('{limits} leave hour {hour} unable to clear', { limits: subject, hour: day.shortages[0].hour });
  });
  return t('With neither limit the day costs {cost} $; {effects}.', {
    cost: formatNumber(base.cost, 0),
    effects: formatList(effects),
  });
}
