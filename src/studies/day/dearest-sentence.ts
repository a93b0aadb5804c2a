import { groups, rollups, sum } from 'd3-array';
import { demandName } from '../../engine/grid/names';
import type { Network } from '../../engine/grid/network';
import { followsWeather } from '../../engine/grid/technologies';
import { marginalPrice } from '../../engine/market/curves';
import { availableMw, type DayMarket } from '../../engine/market/day/market';
import type { Dearest, FullLine, Response, ScheduledDay } from '../../engine/market/day/outcome';
import { formatNumber } from '../../formats/numbers';
import { lineName } from '../../text/grid-words';
import { capitalised, eitherOf, sentences, shortList } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { batteryLabel, busCalled, unitLabel } from './names';

const SAME_PRICE = 0.005;
const MOST_HOURS_NAMED = 4;
const NOTHING_MW = 1e-4;

/** `network` is the market's, with its wind, solar and batteries at their set sizes. */
export interface Told {
  day: ScheduledDay;
  market: DayMarket;
  network: Network;
}

/** "line 1–3 is full and line 1–2 would be full after the loss of line 2–3" */
export function fullLinesPhrase({ branches }: Network, lines: FullLine[]): string {
  const full = lines.filter(({ lost }) => lost === null).map(({ branch }) => lineName(branches[branch]));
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
  return shortList([
    ...(full.length > 0
      ? [
          t('{count, plural, one {line {names} is} other {lines {names} are}} full', {
            count: full.length,
            names: shortList(full),
          }),
        ]
      : []),
    ...(others > 1 ? [guarded[0], t('{others} more would be after other outages', { others })] : guarded),
  ]);
}

function hoursNamed(hours: number[]): string {
  const values = { count: hours.length, hours: shortList(hours) };
  return hours.length > MOST_HOURS_NAMED
    ? t('{count} other hours', values)
    : t('{count, plural, one {hour} other {hours}} {hours}', values);
}

/** Without shedding, load can stand exactly at the most that can reach it. It then has no price. */
function soldOutSentence({ day, network }: Told): string {
  for (const [at, { prices, loadMw }] of day.hours.entries()) {
    const bus = prices.findIndex((price, one) => price === null && loadMw[one] > 0);
    if (bus >= 0)
      return t('In hour {hour} no more can be had at {place} at any price.', {
        hour: at + 1,
        place: busCalled(network, bus),
      });
  }
  return '';
}

function headline({ day, network }: Told, { hour, bus, price }: Dearest): string {
  const isSame = (other: number | null): boolean => other !== null && Math.abs(other - price) < SAME_PRICE;
  const { prices, loadMw, generatorMw } = day.hours[hour - 1];
  const weather = network.generators.flatMap(({ plant, inService, maxMw }, at) =>
    inService && maxMw && followsWeather(plant) ? generatorMw[at] : [],
  );
  const values = {
    hour,
    price: inPrice(price),
    others: day.hours.filter((other) => isSame(other.prices[bus])).length - 1,
    place: prices.every((other) => other === null || isSame(other))
      ? t('every bus')
      : busCalled(network, bus),
  };
  return sentences(
    t(
      'Hour {hour} is the dearest{others, plural, =0 {} one {, tied with one other} other {, tied with # others}}: {price} at {place}.',
      values,
    ),
    weather.length > 0 &&
      sum(loadMw) > 0 &&
      t('Wind and solar give {weather} against a load of {load}.', {
        weather: inMw(sum(weather)),
        load: inMw(sum(loadMw)),
      }),
  );
}

function sourceOf({ network }: Told, { kind, position }: Response): string {
  if (kind === 'generator') return unitLabel(network, position);
  if (kind === 'battery') return batteryLabel(network, position);
  return kind === 'demand' ? t('cuts by {name}', { name: demandName(network, position) }) : t('shed load');
}

/** "2 MW more from Gas and 1 MW less from Coal", with the largest first. */
function movesPhrase(told: Told, responses: Response[]): string {
  const bySource = rollups(
    responses,
    (moves) => sum(moves, ({ mw }) => mw),
    (move) => sourceOf(told, move),
  );
  return shortList(
    bySource
      .filter(([, mw]) => Math.abs(mw) >= 0.005)
      .sort(([, one], [, other]) => Math.abs(other) - Math.abs(one) || other - one)
      .map(([source, mw]) => {
        const values = { source, mw: formatNumber(Math.abs(mw)) };
        return mw > 0 ? t('{mw} MW more from {source}', values) : t('{mw} MW less from {source}', values);
      }),
  );
}

/** Why nothing cheaper than shedding is left. */
function shortagePhrase({ day, market, network }: Told, { hour }: Dearest): string {
  const { generatorMw, reserveMw, regulationMw } = day.hours[hour - 1];
  const spare = network.generators.flatMap((unit, at) =>
    availableMw(unit, market, hour - 1) - generatorMw[at] > NOTHING_MW ? at : [],
  );
  if (spare.length === 0) return t('every unit is at its limit');
  const isOff = (at: number): boolean => day.running[at]?.[hour - 1] === false;
  if (spare.every(isOff)) return t('every running unit is at its limit');
  if (spare.every((at) => isOff(at) || reserveMw[at] + regulationMw[at] > NOTHING_MW))
    return t('the running units hold their spare capacity in reserve');
  return t('no unit can bring more there for less');
}

function priceAt({ hours }: ScheduledDay, { buses }: Network, hour: number, busId: number): number {
  return hours[hour - 1].prices[buses.findIndex(({ id }) => id === busId)] ?? 0;
}

function limitPhrase({ day, network }: Told, { hour }: Dearest, fullLines: FullLine[]): string {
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
function offSentence({ day, market, network }: Told, { hour, price }: Dearest): string {
  const off = network.generators.flatMap(({ offer, minMw, plant }, at) => {
    if (day.running[at]?.[hour - 1] !== false || !offer) return [];
    const offered = marginalPrice(offer, minMw) + market.carbonPrice * (plant?.tonnesPerMwh ?? 0);
    return offered < Math.min(price, priceAt(day, network, hour, network.generators[at].bus)) - SAME_PRICE
      ? unitLabel(network, at)
      : [];
  });
  const values = { count: off.length, names: shortList([...new Set(off)]) };
  return off.length > 0
    ? t('{names} {count, plural, one {offers less but is} other {offer less but are}} off.', values)
    : '';
}

function cause(told: Told, dearest: Dearest): string {
  const { day, market, network } = told;
  const { hour, price, responses } = dearest;
  if (market.lostLoadPrice !== null && price > market.lostLoadPrice - SAME_PRICE) {
    const { shedMw, fullLines } = day.hours[hour - 1];
    const shortage = shortagePhrase(told, dearest);
    const values = {
      reason: capitalised(limitPhrase(told, dearest, fullLines) || shortage),
      mw: inMw(sum(shedMw)),
    };
    return sum(shedMw) > NOTHING_MW
      ? t('{reason}, so {mw} is shed and the price is the value of lost load.', values)
      : t('{reason}, so one more MW would be shed at the value of lost load.', values);
  }
  const energy = responses.filter(({ kind }) => kind !== 'reserve');
  const now = energy.filter((move) => move.hour === hour);
  if (now.length === 0) return '';
  const elsewhen = energy.filter((move) => move.hour !== hour && move.kind !== 'battery');
  const supply =
    new Set(now.map((move) => sourceOf(told, move))).size === 1
      ? t('one more MW comes from {source}', { source: sourceOf(told, now[0]) })
      : t('one more MW takes {moves}', { moves: movesPhrase(told, now) });
  const limit = limitPhrase(told, dearest, dearest.fullLines);
  const hours = [...new Set(elsewhen.map((move) => move.hour))];
  const later = { moves: movesPhrase(told, elsewhen), hours: hoursNamed(hours) };
  const tonnes = sum(energy, ({ kind, position, mw }) =>
    kind === 'generator' ? mw * (network.generators[position].plant?.tonnesPerMwh ?? 0) : 0,
  );
  return sentences(
    offSentence(told, dearest),
    capitalised(limit ? t('{limit}, so {supply}.', { limit, supply }) : t('{supply}.', { supply })),
    later.moves &&
      (market.rampUp === null && market.rampDown === null
        ? t('Storage makes that up with {moves} in {hours}.', later)
        : t('Ramp limits tie the hours together, so it also takes {moves} in {hours}.', later)),
    energy.length < responses.length && t('Reserve has to move between units as well.'),
    market.carbonPrice * tonnes >= SAME_PRICE &&
      t('Carbon is {price} of the price.', { price: inPrice(market.carbonPrice * tonnes) }),
  );
}

/** Names the dearest hour, and says why it is dear. */
export function dearestSentence(told: Told): string {
  const [{ dearest }, soldOut] = [told.day, soldOutSentence(told)];
  if (soldOut) return soldOut;
  return dearest
    ? sentences(headline(told, dearest), cause(told, dearest))
    : t('No load pays a price in any hour.');
}
