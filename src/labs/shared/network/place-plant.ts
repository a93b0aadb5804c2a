import { range } from 'd3-array';
import { loadSymbol, storageSymbol, unitSymbol, type LabelledPlant, type Unplaced } from './plant-symbols';
import type { BusMark, LineMark, PlantMark, SceneSetting } from './scene';
import { reachOf, stepFrom } from './viewport';

/** In ems. */
const RADIUS = { card: 1.25, pill: 0.75, disc: 0.5, dot: 0.4 };
const STUB = { card: 1.3, pill: 0.6, disc: 0.3, dot: 0.2 };
const SIZE = { generator: 1, storage: 0.95, load: 0.72, demand: 0.72 };
/** More units than this at one bus share a symbol. */
const MOST_SYMBOLS = { card: 3, pill: 2, disc: 1, dot: 1 };
const HEADINGS = range(16).map((step) => (step * Math.PI) / 8);

function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

function unitsByBus(units: { bus: number }[]): Map<number, number[]> {
  const lists = new Map<number, number[]>();
  for (const [index, { bus }] of units.entries()) addTo(lists, bus, index);
  return lists;
}

const turnBetween = (one: number, other: number): number => Math.acos(Math.cos(one - other));

/** Headings from a bus, best first: clear of what is there already, and generators up, loads down. */
function rankedHeadings(taken: number[], shape: PlantMark['shape']): number[] {
  const usual = shape === 'generator' ? -Math.PI / 2 : Math.PI / 2;
  const merit = (angle: number): number =>
    Math.min(1.3, ...taken.map((other) => turnBetween(angle, other))) -
    0.12 * turnBetween(angle, usual) -
    0.2 * Math.abs(Math.sin(2 * angle));
  return HEADINGS.map((angle) => ({ angle, merit: merit(angle) }))
    .sort((one, other) => other.merit - one.merit)
    .map(({ angle }) => angle);
}

function placeSymbol(symbol: Unplaced, bus: BusMark, taken: number[], stage: SceneSetting): LabelledPlant[] {
  const { fontSize, detail, solid, wired } = stage;
  const radius = RADIUS[detail] * fontSize * SIZE[symbol.shape];
  const places = rankedHeadings(taken, symbol.shape).map((angle) => ({
    ...stepFrom(
      bus,
      angle,
      reachOf({ width: bus.width + 2 * radius, height: bus.height + 2 * radius }, angle) +
        STUB[detail] * fontSize,
    ),
    angle,
    width: 2 * radius,
    height: 2 * radius,
  }));
  const place =
    places.find((one) => solid.fits(one) && wired.isClear(one)) ?? places.find((one) => solid.fits(one));
  if (!place) return [];
  solid.take(place);
  taken.push(place.angle);
  return [{ ...symbol, x: place.x, y: place.y, angle: place.angle, bus, radius }];
}

/** The generators, loads and batteries of the buses in view, each in the freest direction from its bus. */
export function placePlant(stage: SceneSetting, buses: BusMark[], lines: LineMark[]): LabelledPlant[] {
  const { content, detail, pixels } = stage;
  if (detail === 'dot') return [];
  const headings = new Map<object, number[]>();
  for (const { from, to, bend } of lines)
    for (const end of [from, to]) addTo(headings, end, Math.atan2(bend.y - end.y, bend.x - end.x));
  const unitsAt = {
    generator: unitsByBus(content.network.generators),
    demand: unitsByBus(content.network.demands),
    storage: unitsByBus(content.network.storage ?? []),
  };

  return buses.flatMap((bus) => {
    const { index } = bus.part;
    const symbolsOf = (shape: keyof typeof unitsAt): Unplaced[] => {
      const members = unitsAt[shape].get(content.network.buses[index].id) ?? [];
      const groups = members.length > MOST_SYMBOLS[detail] ? [members] : members.map((one) => [one]);
      return groups.map((group) =>
        shape === 'storage' ? storageSymbol(content, group) : unitSymbol(content, shape, group),
      );
    };
    // Among discs there is room only for what sets the prices.
    const loads = detail === 'disc' && buses.length > 40 ? [] : loadSymbol(content, index);
    const taken = headings.get(pixels[index]) ?? [];
    return [...symbolsOf('generator'), ...loads, ...symbolsOf('demand'), ...symbolsOf('storage')].flatMap(
      (symbol) => placeSymbol(symbol, bus, taken, stage),
    );
  });
}
