import { greatest, range, sum } from 'd3-array';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../engine/series/time-series';

export type Season = 'forward' | 'back';

/** The hour that clocks skip or repeat, by the time that they show at its start. */
interface Change {
  season: Season;
  fromMs: number;
}

export const BRITAIN = 'Europe/London';
const AMERICA = 'America/New_York';
const NORTHERN_ZONES = ['Europe/Berlin', AMERICA, BRITAIN, 'Europe/Helsinki'];
/** One for each set of dates and hours at which the clocks of the main markets change. */
const ZONES = [...NORTHERN_ZONES, 'Australia/Sydney', 'Pacific/Auckland', 'America/Santiago'];

const WEEK_MS = 7 * DAY_MS;
const yearOf = (timeMs: number): number => new Date(timeMs).getUTCFullYear();

const formats = new Map<string, Intl.DateTimeFormat>();
const changesByYear = new Map<string, Change[]>();

/** How far the zone's clock is ahead of UTC. */
function offsetMs(timeZone: string, utcMs: number): number {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d\d):(\d\d)/.exec(format.format(utcMs)) ?? [];
  return (sign === '+' ? 1 : -1) * (Number(hours) * HOUR_MS + Number(minutes) * MINUTE_MS);
}

function changesIn(zone: string, year: number): Change[] {
  const found = changesByYear.get(`${zone} ${year}`);
  if (found) return found;
  const changes = range(Date.UTC(year, 0, 1), Date.UTC(year, 11, 1), 4 * WEEK_MS).flatMap(
    (start): Change[] => {
      const [before, after] = [start, start + 4 * WEEK_MS].map((time) => offsetMs(zone, time));
      if (Math.abs(after - before) !== HOUR_MS) return [];
      let [early, late] = [0, (4 * WEEK_MS) / HOUR_MS];
      while (late - early > 1) {
        const middle = (early + late) >> 1;
        if (offsetMs(zone, start + middle * HOUR_MS) === before) early = middle;
        else late = middle;
      }
      return [
        {
          season: after > before ? 'forward' : 'back',
          fromMs: start + late * HOUR_MS + Math.min(before, after),
        },
      ];
    },
  );
  changesByYear.set(`${zone} ${year}`, changes);
  return changes;
}

/** The hour of the day that is skipped or repeated, or null if no clock changes that way on this day. */
export function changeHourOn(dayMs: number, season: Season, likeliestZone: string | null): number | null {
  const change = [likeliestZone ?? [], ZONES]
    .flat()
    .flatMap((zone) => changesIn(zone, yearOf(dayMs)))
    .find((one) => one.season === season && one.fromMs >= dayMs && one.fromMs < dayMs + DAY_MS);
  return change ? (change.fromMs - dayMs) / HOUR_MS : null;
}

/** A stretch of times that are all missing (`forward`) or all repeated (`back`). */
export interface Spell extends Change {
  lengthMs: number;
}

/** Times that marked the ends of periods put a change one step early. So do American hours numbered by their ends. */
function isAt({ season, fromMs }: Change, change: Change, zone: string, stepMs: number): boolean {
  const early = change.fromMs - fromMs;
  return (
    season === change.season && early >= 0 && early <= (stepMs < HOUR_MS || zone === AMERICA ? stepMs : 0)
  );
}

/** Beyond these, gaps of an hour are so common that one may fall on a change by chance. */
const COMMON_GAPS = { count: 3, shareOfHours: 0.005 };

/**
 * The spells that come from clock changes. Each lasts exactly an hour, at the very hour of one zone's change, and the
 * series must not run straight through most of that zone's skipped hours.
 */
export function clockChangesAmong<One extends Spell>(
  spells: One[],
  [fromMs, toMs]: [number, number],
  stepMs: number,
): Set<One> {
  // Clocks change in the night from Saturday to Sunday.
  const hours = spells.filter(({ lengthMs }) => lengthMs === HOUR_MS);
  const possible = hours.filter((spell) => new Date(spell.fromMs + 2 * HOUR_MS).getUTCDay() === 0);
  if (possible.length === 0) return new Set();
  const fits = ZONES.map((zone) => {
    const changesOf = (timeMs: number): Change[] => changesIn(zone, yearOf(timeMs));
    const matched = possible.filter((spell) =>
      changesOf(spell.fromMs).some((one) => isAt(spell, one, zone, stepMs)),
    );
    if (matched.length === 0) return { matched, lead: 0 };
    const isMissing = (change: Change): boolean =>
      spells.some(
        ({ season, fromMs: start, lengthMs }) =>
          season === 'forward' && start <= change.fromMs && change.fromMs <= start + lengthMs,
      );
    const passed = range(yearOf(fromMs), yearOf(toMs) + 1)
      .flatMap((year) => changesIn(zone, year))
      .filter(
        (one) => one.season === 'forward' && one.fromMs >= fromMs && one.fromMs <= toMs && !isMissing(one),
      );
    // A repeated hour is rarely anything else, even where the skipped one was filled in.
    return { matched, lead: sum(matched, ({ season }) => (season === 'back' ? 2 : 1)) - passed.length };
  });
  const { matched = [], lead = 0 } = greatest(fits, (fit) => fit.lead) ?? {};
  const others = hours.length - matched.length;
  const isChance =
    others >= Math.max(COMMON_GAPS.count, (COMMON_GAPS.shareOfHours * (toMs - fromMs)) / HOUR_MS) &&
    matched.every(({ season }) => season === 'forward');
  return new Set(lead > 0 && !isChance ? matched : []);
}

/**
 * Some operators keep 24 rows on every day: the hour that never was gets zeros, and the repeated one gets two hours
 * added together. Either shows as a lone jump between steady neighbours, at a northern change.
 */
export function clockArtefact(
  timeMs: number,
  before: number,
  value: number,
  after: number,
): 'zero' | 'doubled' | null {
  const isSteady = before > 1 && after > 1 && Math.max(before, after) < 1.5 * Math.min(before, after);
  const ratio = (2 * value) / (before + after);
  const season = value === 0 ? 'forward' : ratio > 1.7 && ratio < 2.6 ? 'back' : null;
  if (!isSteady || !season) return null;
  const isChange = (zone: string): boolean =>
    changesIn(zone, yearOf(timeMs)).some((one) => isAt({ season, fromMs: timeMs }, one, zone, HOUR_MS));
  return NORTHERN_ZONES.some(isChange) ? (season === 'forward' ? 'zero' : 'doubled') : null;
}
