/* eslint-disable project/no-loose-text -- Headings are the file's content, and are never translated. */
import type { ForeignFormat, GridTableKind } from '../grid-files/reasons';
import type { GridColumn } from './column-kinds';
import { COLUMNS } from './columns';

const BRACKETED = /[([{]([^)\]}]*)[)\]}]/g;
const MOST_HEADINGS = 200;

const letters = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const keyOf = (heading: string): string => letters(heading.slice(0, 100).replace(BRACKETED, ''));

type Named = Pick<GridColumn<never>, 'label' | 'unit' | 'aliases'>;

/** A unit may follow a name with no brackets, as in `x_pu`. */
function keysOf(name: string, unit: string = ''): string[] {
  return [keyOf(name), keyOf(name) + letters(unit)];
}

const lookUps = new Map<GridTableKind, Map<string, number>>();

/** For each heading, the position of its column among that kind's, or −1. */
export function matchHeadings(kind: GridTableKind, headings: string[]): number[] {
  const columns: Named[] = COLUMNS[kind];
  const known =
    lookUps.get(kind) ??
    new Map([
      ...columns.flatMap(({ aliases, unit }, at) =>
        (aliases?.split(',') ?? []).flatMap((name) => keysOf(name, unit).map((key) => [key, at] as const)),
      ),
      ...columns.flatMap(({ label, unit }, at) => keysOf(label, unit).map((key) => [key, at] as const)),
    ]);
  lookUps.set(kind, known);
  return headings.map((heading) => (keyOf(heading) ? (known.get(keyOf(heading)) ?? -1) : -1));
}

const POWERS = { kw: 1e-3, kvar: 1e-3, kva: 1e-3, mw: 1, mvar: 1, mva: 1, gw: 1e3, gvar: 1e3, gva: 1e3 };
const FACTORS: Record<string, Record<string, number>> = {
  MW: POWERS,
  Mvar: POWERS,
  MVA: POWERS,
  MWh: { kwh: 1e-3, mwh: 1, gwh: 1e3 },
  pu: { pu: 1, '%': 0.01 },
  kV: { v: 1e-3, kv: 1 },
  '°': { '°': 1, deg: 1, rad: 180 / Math.PI },
  '%': { '%': 1, pu: 100 },
};
const UNIT = /^([kmg]?(w|wh|var|va|v)|k?a|pu|%|°|deg|rad|ohms?|ω|[μum]?s|h|.*\/.+|\$)$/;

const unitKey = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.()[\]]/g, '');

export const isUnit = (text: string): boolean => UNIT.test(unitKey(text));

/** What turns a column's numbers into `unit`. Null if its heading has a unit that cannot be turned into that. */
export function factorOf(heading: string, unit: string | undefined): number | null {
  const given = [...heading.matchAll(BRACKETED)].map(([, inside]) => unitKey(inside)).find(isUnit);
  if (!given || !unit || given === unitKey(unit)) return 1;
  if (unit in FACTORS) return FACTORS[unit][given] ?? null;
  // Any currency will do, but not cents, kilograms or a price by the kWh.
  return /\/k|^(kg|g|lbs?|c|ct|cents?|p|k\W)\//.test(given) || /^k[$€£]/.test(given) ? null : 1;
}

/** The tables of other programs, whose headings mean other things. */
export function foreignTable(headings: string[]): ForeignFormat | null {
  const has = (pattern: RegExp): boolean => headings.some((heading) => pattern.test(heading));
  if (has(/^(vn_kv|x_ohm_per_km|vk_percent|max_p_mw)$/)) return 'pandapower';
  return has(/^(v_nom|p_nom|s_nom|bus0|p_set)$/) ? 'pypsa' : null;
}

const TIME =
  /^(date|time|hour|period|interval|settlement|mtu|day$|month$|year$|start$|utc|local)|(date|time|timestamp)$/;
const OF_A_PLANT = /up|down/;

/** What a row of headings is a table of, or null if it heads none. `title` is the name of its file or sheet. */
export function kindOf(headings: string[], title: string): GridTableKind | null {
  if (
    headings.length > MOST_HEADINGS ||
    headings.filter((heading) => /^\P{L}*\p{L}/u.test(heading)).length < 2
  )
    return null;
  const keys = headings.map(keyOf);
  if (keys.some((key) => TIME.test(key) && !OF_A_PLANT.test(key))) return null;
  const has = (kind: GridTableKind, ...labels: string[]): boolean =>
    matchHeadings(kind, headings).some((at) => labels.includes(COLUMNS[kind][at]?.label));
  const spells = (...words: string[]): boolean =>
    keys.some((key) => words.some((word) => key.startsWith(word)));

  if (has('lines', 'From bus') && has('lines', 'To bus')) {
    if (has('lines', 'Reactance')) return 'lines';
    if (spells('greatestflow', 'pmax') || /link|dc/i.test(title)) return 'links';
    return spells('frombus', 'fbus') || /line|branch/i.test(title) ? 'lines' : null;
  }
  if (has('generators', 'Bus')) {
    if (has('batteries', 'Energy') && has('batteries', 'Power')) return 'batteries';
    const bids = has('demands', 'Price', 'Blocks') && has('demands', 'Most taken');
    if (spells('mosttaken') || (bids && (spells('bid') || /flex|demand|load/i.test(title)))) return 'demands';
    if (has('generators', 'Capacity')) return 'generators';
    if (has('loads', 'Fixed load') && /load|demand/i.test(title) && !/bus|node/i.test(title)) return 'loads';
    if (/gen|unit|plant/i.test(title) && has('generators', 'Name', 'Price', 'Scheduled output'))
      return 'generators';
  }
  if (has('settings', 'Base power') && !has('buses', 'Number')) return 'settings';
  const isOfBus = has('generators', 'Bus') || /bus|node/i.test(title) || spells('fixedload', 'busi');
  if (
    isOfBus &&
    has('buses', 'Number', 'Name') &&
    has('buses', 'Fixed load', 'Type', 'Base voltage', 'Lowest voltage')
  )
    return 'buses';
  if (has('buses', 'Number') && has('buses', 'Name') && /bus|node/i.test(title)) return 'buses';
  // The editor's table of results starts as its table of generators does.
  return keys[0] === 'bus' && keys[1] === 'name' ? 'generators' : null;
}
