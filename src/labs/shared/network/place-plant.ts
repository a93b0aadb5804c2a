import { range, sum } from 'd3-array';
import type { Curve } from '../../../engine/grid/network';
import { formatNumber } from '../../../formats/numbers';
import { t } from '../../../text/t';
import type { DiagramContent } from './content';
import { formatMw } from './place-lines';
import type { BusMark, LineMark, PlantMark, SceneSetting } from './scene';
import { shortened } from './space';
import { reachOf, stepFrom } from './viewport';

/** In ems. */
const RADIUS = { card: 1.25, pill: 0.75, disc: 0.5, dot: 0.4 };
const STUB = { card: 1.3, pill: 0.6, disc: 0.3, dot: 0.2 };
/** More units than this at one bus share a symbol. */
const MOST_SYMBOLS = { card: 3, pill: 2, disc: 1, dot: 1 };
const HEADINGS = range(16).map((step) => (step * Math.PI) / 8);

/** A plant mark with its possible labels, fullest first. */
export type LabelledPlant = PlantMark & { wordings: string[][] };
type Unplaced = Omit<LabelledPlant, 'x' | 'y' | 'bus' | 'angle' | 'radius'>;

function priceText(curve: Curve | null): string {
  if (curve === null) return '';
  if (curve.kind === 'polynomial') {
    const price = formatNumber(curve.linear, 1);
    return curve.quadratic > 0 ? t('from {price} $/MWh', { price }) : `${price} $/MWh`;
  }
  const [first, ...rest] = curve.blocks.map(({ price }) => formatNumber(price, 1));
  return rest.length > 0
    ? t('{first} to {last} $/MWh', { first, last: rest[rest.length - 1] })
    : `${first} $/MWh`;
}

function unitSymbol(content: DiagramContent, shape: 'generator' | 'demand', members: number[]): Unplaced {
  const { generators, demands } = content.network;
  const units = members.map((index) => (shape === 'generator' ? generators : demands)[index]);
  const outputs = shape === 'generator' ? content.generatorMw : content.demandMw;
  const mw = sum(members, (index) => outputs?.[index]);
  const capacity = sum(units, (unit) => (unit.inService ? (unit.maxMw ?? Infinity) : 0));
  const inService = units.some((unit) => unit.inService);
  const [first] = units;
  const name = units.length > 1 ? t('{count, number} units', { count: units.length }) : shortened(first.name);
  const price = units.length > 1 ? '' : priceText('offer' in first ? first.offer : first.bid);
  const rating = (): string =>
    Number.isFinite(capacity) ? t('up to {mw} MW', { mw: formatMw(capacity) }) : t('unlimited');
  const amount = !inService ? t('off') : outputs ? `${formatMw(mw)} MW` : rating();
  const named = name ? `${name}: ${amount}` : amount;
  const title = (): string =>
    (shape === 'generator'
      ? t('Generator {name} at bus {bus}', { name, bus: first.bus })
      : t('Flexible load {name} at bus {bus}', { name, bus: first.bus })
    ).replace('  ', ' ');
  return {
    part: { kind: shape, index: members[0] },
    shape,
    members,
    inService,
    used: capacity > 0 ? Math.min(1, Math.max(0, mw / capacity)) : 0,
    wordings: [price ? [named, price] : [named], name ? [name, amount] : [amount], [amount]],
    describe: () => [title(), amount, price].filter(Boolean).join(', '),
  };
}

function loadSymbol({ network, loadScale = 1 }: DiagramContent, index: number): Unplaced[] {
  const { id, loadMw, inService } = network.buses[index];
  if (loadMw === 0) return [];
  const amount = `${formatMw(loadScale * loadMw)} MW`;
  return [
    {
      part: { kind: 'load', index },
      shape: 'load',
      members: [index],
      inService,
      used: 1,
      wordings: [[amount]],
      describe: () => t('Load at bus {bus}, {amount}', { bus: id, amount }),
    },
  ];
}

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
  const radius = RADIUS[detail] * fontSize * (symbol.shape === 'generator' ? 1 : 0.72);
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

/** The generators and loads of the buses in view, each in the freest direction from its bus. */
export function placePlant(stage: SceneSetting, buses: BusMark[], lines: LineMark[]): LabelledPlant[] {
  const { content, detail, pixels } = stage;
  if (detail === 'dot') return [];
  const headings = new Map<object, number[]>();
  for (const { from, to, bend } of lines)
    for (const end of [from, to]) addTo(headings, end, Math.atan2(bend.y - end.y, bend.x - end.x));
  const unitsAt = {
    generator: unitsByBus(content.network.generators),
    demand: unitsByBus(content.network.demands),
  };

  return buses.flatMap((bus) => {
    const { index } = bus.part;
    const symbolsOf = (shape: 'generator' | 'demand'): Unplaced[] => {
      const members = unitsAt[shape].get(content.network.buses[index].id) ?? [];
      const groups = members.length > MOST_SYMBOLS[detail] ? [members] : members.map((one) => [one]);
      return groups.map((group) => unitSymbol(content, shape, group));
    };
    // Among discs there is room only for what sets the prices.
    const loads = detail === 'disc' && buses.length > 40 ? [] : loadSymbol(content, index);
    const taken = headings.get(pixels[index]) ?? [];
    return [...symbolsOf('generator'), ...loads, ...symbolsOf('demand')].flatMap((symbol) =>
      placeSymbol(symbol, bus, taken, stage),
    );
  });
}
