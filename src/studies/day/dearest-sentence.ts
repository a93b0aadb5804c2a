import { rollups, sum } from 'd3-array';
import { demandName } from '../../engine/grid/names';
import { followsWeather } from '../../engine/grid/technologies';
import type { Dearest, Response } from '../../engine/market/day/outcome';
import { formatNumber } from '../../formats/numbers';
import { capitalised, sentences, shortList } from '../../text/lists';
import { inMw, inPrice } from '../../text/quantities';
import { t } from '../../text/t';
import { limitPhrase, NOTHING_MW, offSentence, SAME_PRICE, shortagePhrase, type Told } from './limit-phrases';
import { batteryLabel, busCalled, unitLabel } from './names';
import { onOwnIsland } from './own-island';

/** Of hours, and of the units that move. */
const MOST_NAMED = 3;
const LEAST_MW_NAMED = 0.005;

function hoursNamed(hours: number[]): string {
  const values = { count: hours.length, hours: shortList(hours) };
  return hours.length > MOST_NAMED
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
  const { prices } = day.hours[hour - 1];
  const values = {
    hour,
    price: inPrice(price),
    others: day.hours.filter((other) => isSame(other.prices[bus])).length - 1,
    place: prices.every((other) => other === null || isSame(other))
      ? t('every bus')
      : busCalled(network, bus),
  };
  return t(
    'Hour {hour} is the dearest{others, plural, =0 {} one {, tied with one other} other {, tied with # others}}: {price} at {place}.',
    values,
  );
}

function weatherSentence({ day, network }: Told, { hour }: Dearest): string {
  const { loadMw, generatorMw } = day.hours[hour - 1];
  const weather = network.generators.flatMap(({ plant, inService, maxMw }, at) =>
    inService && maxMw && followsWeather(plant) ? generatorMw[at] : [],
  );
  if (weather.length === 0 || sum(loadMw) <= 0) return '';
  return t('Wind and solar give {weather} against a load of {load}.', {
    weather: inMw(sum(weather)),
    load: inMw(sum(loadMw)),
  });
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
  const moves = bySource
    .filter(([, mw]) => Math.abs(mw) >= LEAST_MW_NAMED)
    .sort(([, one], [, other]) => Math.abs(other) - Math.abs(one) || other - one)
    .map(([source, mw]) => {
      const values = { source, mw: formatNumber(Math.abs(mw)) };
      return mw > 0 ? t('{mw} MW more from {source}', values) : t('{mw} MW less from {source}', values);
    });
  const count = moves.length - MOST_NAMED + 1;
  return shortList(
    count > 1
      ? [...moves.slice(0, MOST_NAMED - 1), t('smaller changes from {count} others', { count })]
      : moves,
  );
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
  if (!dearest) return t('No load pays a price in any hour.');
  const island = onOwnIsland(told, dearest);
  const local = island ?? { told, dearest };
  return sentences(
    headline(told, dearest),
    island &&
      t('The grid is split, so take the island of bus {bus} alone.', {
        bus: told.network.buses[dearest.bus].id,
      }),
    weatherSentence(local.told, dearest),
    cause(local.told, local.dearest),
  );
}
