import { groups } from 'd3-array';
import type { Generator, Network } from '../../engine/grid/network';
import { marginalPrice } from '../../engine/market/curves';
import { availableMw, type DayMarket } from '../../engine/market/day/market';
import type { Dearest, FullLine, ScheduledDay } from '../../engine/market/day/outcome';
import { lineName } from '../../text/grid-words';
import { eitherOf, shortList } from '../../text/lists';
import { t } from '../../text/t';
import { unitLabel } from './names';

export const SAME_PRICE = 0.005;
export const NOTHING_MW = 1e-4;

/** `network` is the market's, with its wind, solar and batteries at their set sizes. */
export interface Told {
  day: ScheduledDay;
  market: DayMarket;
  network: Network;
}

/** "line 1–3 is full and line 1–2 would be full after the loss of line 2–3" */
export function fullLinesPhrase({ branches }: Network, lines: FullLine[]): string {
  const [full, angled] = [false, true].map((angle) => {
    const names = lines.flatMap(({ branch, lost, byAngle }) =>
      lost === null && byAngle === angle ? lineName(branches[branch]) : [],
    );
    return { count: names.length, names: shortList(names) };
  });
  const guarded = groups(
    lines.filter(({ lost }) => lost !== null),
    ({ branch }) => branch,
  ).map(([branch, limits]) =>
    t('line {line} would be full after the loss of line {lost}', {
      line: lineName(branches[branch]),
      lost: eitherOf(limits.map(({ lost }) => lineName(branches[lost ?? 0]))),
    }),
  );
  const others = guarded.length - 1;
  const phrases = [
    full.count > 0 ? t('{count, plural, one {line {names} is} other {lines {names} are}} full', full) : '',
    angled.count > 0
      ? t(
          '{count, plural, one {line {names} is at its angle limit} other {lines {names} are at their angle limits}}',
          angled,
        )
      : '',
    ...(others > 1 ? [guarded[0], t('{others} more would be after other outages', { others })] : guarded),
  ];
  return shortList(phrases.filter(Boolean));
}

/** What a unit asks for one more MW at this output, with carbon. */
function askedAt({ offer, plant }: Generator, mw: number, { carbonPrice }: DayMarket): number {
  return offer ? marginalPrice(offer, mw) + carbonPrice * (plant?.tonnesPerMwh ?? 0) : Infinity;
}

/** Why nothing cheaper than shedding is left. */
export function shortagePhrase({ day, market, network }: Told, { hour, price }: Dearest): string {
  if (!network.generators.some(({ inService }) => inService)) return t('no unit can reach it');
  const { generatorMw, reserveMw, regulationMw } = day.hours[hour - 1];
  const spare = network.generators.flatMap((unit, at) =>
    unit.inService && availableMw(unit, market, hour - 1) - generatorMw[at] > NOTHING_MW ? at : [],
  );
  if (spare.length === 0) return t('every unit is at its limit');
  const isOff = (at: number): boolean => day.running[at]?.[hour - 1] === false;
  if (spare.every(isOff)) return t('every running unit is at its limit');
  if (spare.every((at) => isOff(at) || reserveMw[at] + regulationMw[at] > NOTHING_MW))
    return t('the running units hold their spare capacity in reserve');
  const cheaper = spare.filter(
    (at) => !isOff(at) && askedAt(network.generators[at], generatorMw[at], market) < price - SAME_PRICE,
  );
  if (cheaper.length === 0) return t('no running unit offers more for less than lost load costs');
  if ((market.rampUp ?? market.rampDown) !== null && market.reserveShare + market.regulationShare === 0)
    return t('ramp limits hold back the units that have room');
  return t('no unit can bring more there for less');
}

function priceAt({ hours }: ScheduledDay, { buses }: Network, hour: number, busId: number): number {
  return hours[hour - 1].prices[buses.findIndex(({ id }) => id === busId)] ?? 0;
}

/** The lines and DC links that hold the prices apart. Empty if there are none. */
export function limitPhrase({ day, network }: Told, { hour }: Dearest, fullLines: FullLine[]): string {
  const { linkMw } = day.hours[hour - 1];
  const price = (id: number): number => priceAt(day, network, hour, id);
  const links = (network.links ?? []).filter(({ inService, from, to, minMw, maxMw, lossShare }, at) => {
    const isAtLimit = Math.min(linkMw[at] - minMw, (maxMw ?? Infinity) - linkMw[at]) < NOTHING_MW;
    return inService && isAtLimit && Math.abs((1 - lossShare) * price(to) - price(from)) > SAME_PRICE;
  });
  const linkPhrase = t(
    '{count, plural, one {DC link {names} is at its limit} other {DC links {names} are at their limits}}',
    {
      count: links.length,
      names: shortList(links.map(lineName)),
    },
  );
  return shortList([fullLinesPhrase(network, fullLines), links.length > 0 ? linkPhrase : ''].filter(Boolean));
}

/** The units that would undercut the price, had they been started. */
export function offSentence({ day, market, network }: Told, { hour, price }: Dearest): string {
  const off = network.generators.flatMap((unit, at) => {
    if (day.running[at]?.[hour - 1] !== false || !unit.inService) return [];
    return askedAt(unit, unit.minMw, market) <
      Math.min(price, priceAt(day, network, hour, unit.bus)) - SAME_PRICE
      ? unitLabel(network, at)
      : [];
  });
  const names = [...new Set(off)];
  const values = { count: names.length, names: shortList(names) };
  return off.length > 0
    ? t(
        '{names} {count, plural, one {offers less a MWh but is} other {offer less a MWh but are}} off.',
        values,
      )
    : '';
}
