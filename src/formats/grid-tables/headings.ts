/* eslint-disable project/no-loose-text -- Headings are the file's content, and are never translated. */
import type { ForeignFormat, GridTableKind } from '../grid-files/reasons';
import type { GridColumn } from './column-kinds';
import { COLUMNS } from './columns';
import { factorOf, splitHeading, withoutBrackets } from './units';

const MOST_HEADINGS = 200;

const letters = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
const keyOf = (heading: string): string => letters(withoutBrackets(heading));

type Named = Pick<GridColumn<never>, 'label' | 'unit' | 'aliases'>;

/** Books disagree on which letter is which term of a cost, so only its unit can say. */
const COST_LETTER = /^([abcαβγ]|alpha|beta|gamma)$/;

/** With no space before it, a unit has to be the column's own, as in `LoadMW`. */
const namesOf = (columns: Named[]): Map<string, number> =>
  new Map(
    [
      ...columns.flatMap(({ aliases }, at) =>
        (aliases ? aliases.split(',') : []).map((name) => [keyOf(name), at] as const),
      ),
      ...columns.map(({ label }, at) => [keyOf(label), at] as const),
    ].flatMap(([key, at]) => [[key + letters(columns[at].unit ?? ''), at] as const, [key, at] as const]),
  );

const lookUps = new Map<GridTableKind, Map<string, number>>();

/** For each heading, the position of its column among that kind's, or −1. */
export function matchHeadings(kind: GridTableKind, headings: string[]): number[] {
  const columns: Named[] = COLUMNS[kind];
  const known = lookUps.get(kind) ?? namesOf(columns);
  lookUps.set(kind, known);
  return headings.map((heading) => {
    const { name, unit } = splitHeading(heading);
    const whole = known.get(keyOf(heading));
    if (!unit) return whole ?? -1;
    const key = letters(name);
    if (COST_LETTER.test(key) && unit.includes('/'))
      return columns.findIndex((column) => column.unit?.startsWith('$/') && factorOf(unit, column.unit));
    const isReactive = unit.endsWith('var');
    // A unit with no brackets has to suit the column: "Gen MW" is no name.
    const at = known.get(key) ?? -1;
    const own = columns[at]?.unit;
    const suits = own && factorOf(unit, own) && !(isReactive && own === 'MW');
    return (isReactive ? known.get(`reactive${key}`) : undefined) ?? whole ?? (suits ? at : -1);
  });
}

/** The tables of other programs, whose headings mean other things. */
export function foreignTable(headings: string[]): ForeignFormat | null {
  const has = (pattern: RegExp): boolean => headings.some((heading) => pattern.test(heading));
  if (has(/^(vn_kv|x_ohm_per_km|vk_percent|max_p_mw)$/)) return 'pandapower';
  return has(/^(v_nom|p_nom|s_nom|bus0|p_set)$/) ? 'pypsa' : null;
}

const TIME =
  /^(date|time|hour|period|interval|settlement|mtu|day$|month$|year$|start$|utc|local)|(date|time|timestamp)$/;

/** What a row of headings is a table of, or null if it heads none. `title` is the name of its file or sheet. */
export function kindOf(headings: string[], title: string): GridTableKind | null {
  if (
    headings.length > MOST_HEADINGS ||
    headings.filter((heading) => /^\P{L}*\p{L}/u.test(heading)).length < 2
  )
    return null;
  const keys = headings.map(keyOf);
  const has = (kind: GridTableKind, ...labels: string[]): boolean =>
    matchHeadings(kind, headings).some((at) => labels.includes(COLUMNS[kind][at]?.label));
  const spells = (...words: string[]): boolean =>
    keys.some((key) => words.some((word) => key.startsWith(word)));

  const hasEnds = has('lines', 'From bus') && has('lines', 'To bus');
  if (hasEnds && has('lines', 'Reactance')) return 'lines';
  // A plant has a year in which it was built, and a time that it takes to start.
  const isOfPlants = has('generators', 'Bus') && spells('capacity', 'pmax', 'installed');
  const isTime = (key: string): boolean =>
    TIME.test(key) && !/up|down/.test(key) && !(isOfPlants && /^(year|starttime)$/.test(key));
  if (keys.some(isTime)) return null;
  if (hasEnds && !spells('bus1', 'node1')) {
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
