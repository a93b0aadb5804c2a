import { greatest, max, min, range } from 'd3-array';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  newLink,
  newStorage,
  polynomialCurve,
} from '../../../engine/grid/elements';
import type {
  Branch,
  Bus,
  DcLink,
  Demand,
  Generator,
  Network,
  Storage,
  Technology,
} from '../../../engine/grid/network';
import { refusal } from '../../../text/explain';
import { t } from '../../../text/t';
import { TECHNOLOGY_NAMES } from '../../../text/technologies';
import type { GridPart, Point } from '../../shared/network/content';
import { BUS_SPACING, distance, frameAround } from '../../shared/network/viewport';
import { USUAL_PRICE } from './curve-edits';
import { setTechnology } from './technology-edits';

// Each edit changes a draft of the network in place.

const LOAD_STEP_MW = 50;
const PLACES_ACROSS = 7;

export const LIST_OF = {
  bus: 'buses',
  load: 'buses',
  branch: 'branches',
  link: 'links',
  generator: 'generators',
  demand: 'demands',
  storage: 'storage',
} as const;

export function elementOf(
  network: Network,
  { kind, index }: GridPart,
): Bus | Branch | DcLink | Generator | Demand | Storage | undefined {
  return network[LIST_OF[kind]]?.[index];
}

/** The emptiest place within the drawing, so that a new bus is in view. */
export function freePlace(buses: readonly Bus[]): Point {
  const taken = buses.flatMap(({ position }) => position ?? []);
  const frame = frameAround(taken);
  const along = (step: number): number => step / (PLACES_ACROSS - 1) - 0.5;
  const places = range(PLACES_ACROSS ** 2).map((at) => ({
    x: Math.round(frame.x + frame.width * along(at % PLACES_ACROSS)),
    y: Math.round(frame.y + frame.height * along(Math.floor(at / PLACES_ACROSS))),
  }));
  const room = (place: Point): number => min(taken, (bus) => distance(bus, place)) ?? BUS_SPACING;
  return greatest(places, room) ?? frame;
}

export function nextBus(buses: readonly Bus[], position: Point | null): Bus {
  const { baseKv, minVoltagePu, maxVoltagePu } = buses[0] ?? newBus(0);
  const id = (max(buses, (bus) => bus.id) ?? 0) + 1;
  return newBus(id, {
    position,
    baseKv,
    minVoltagePu,
    maxVoltagePu,
    kind: buses.length ? 'pq' : 'reference',
  });
}

export const nextBranch = (from: number, to: number): Branch =>
  newBranch(from, to, { resistancePu: 0.01, limitMw: 100 });
export const nextGenerator = (bus: number): Generator => newGenerator(bus, polynomialCurve(USUAL_PRICE));
export const nextDemand = (bus: number): Demand =>
  newDemand(bus, polynomialCurve(60), { maxMw: LOAD_STEP_MW });

export function addBus(network: Network, position: Point): GridPart {
  return { kind: 'bus', index: network.buses.push(nextBus(network.buses, position)) - 1 };
}

export function addBranch(network: Network, fromBus: number, toBus: number): GridPart {
  const branch = nextBranch(network.buses[fromBus].id, network.buses[toBus].id);
  return { kind: 'branch', index: network.branches.push(branch) - 1 };
}

/** Its converters hold the voltages that its buses have. */
export function nextLink(
  { buses, generators }: Network,
  from: number,
  to: number,
  limitMw: number = LOAD_STEP_MW,
): DcLink {
  const [fromConverter, toConverter] = [from, to].map((id) => {
    const { voltagePu = 1 } =
      generators.find(({ bus }) => bus === id) ?? buses.find((bus) => bus.id === id) ?? {};
    return { minMvar: null, maxMvar: null, voltagePu };
  });
  return newLink(from, to, { minMw: 0 - limitMw, maxMw: limitMw, fromConverter, toConverter });
}

/** Puts a DC link in a branch's place. */
export function convertToLink(network: Network, branch: number): GridPart {
  const [{ from, to, limitMw }] = network.branches.splice(branch, 1);
  network.links ??= [];
  return {
    kind: 'link',
    index: network.links.push(nextLink(network, from, to, limitMw ?? 2 * LOAD_STEP_MW)) - 1,
  };
}

/** "Wind", then "Wind 2". */
function unusedName(word: string, units: readonly { name: string }[]): string {
  const taken = new Set(units.map(({ name }) => name));
  let name = word;
  for (let count = 2; taken.has(name); count++) name = `${word} ${count}`;
  return name;
}

export function addGenerator(network: Network, index: number, technology?: Technology): GridPart {
  const bus = network.buses[index];
  // Units at one bus must agree on its voltage.
  const { voltagePu } = network.generators.find((unit) => unit.bus === bus.id) ?? bus;
  if (bus.kind === 'pq') bus.kind = 'pv';
  const unit = { ...nextGenerator(bus.id), voltagePu };
  if (technology) {
    setTechnology(unit, technology);
    unit.name = unusedName(TECHNOLOGY_NAMES[technology], network.generators);
  }
  return { kind: 'generator', index: network.generators.push(unit) - 1 };
}

export function addStorage(network: Network, bus: number): GridPart {
  network.storage ??= [];
  return { kind: 'storage', index: network.storage.push(newStorage(network.buses[bus].id)) - 1 };
}

export function addDemand(network: Network, bus: number): GridPart {
  return { kind: 'demand', index: network.demands.push(nextDemand(network.buses[bus].id)) - 1 };
}

export function addLoad(network: Network, index: number): GridPart {
  network.buses[index].loadMw += LOAD_STEP_MW;
  return { kind: 'load', index };
}

/** Fixes the buses that were laid out automatically where they are drawn, so that an edit does not move them. */
export function fixPositions(network: Network, drawn: readonly Point[]): void {
  for (const [at, place] of drawn.entries()) network.buses[at].position ??= place;
}

export function moveBus(network: Network, index: number, to: Point, drawn: readonly Point[]): void {
  fixPositions(network, drawn);
  network.buses[index].position = to;
}

export function switchPart(network: Network, part: GridPart): void {
  const element = elementOf(network, part);
  if (element) element.inService = !element.inService;
}

/** A bus takes its lines and units with it. */
export function removePart(network: Network, { kind, index }: GridPart): void {
  if (kind === 'load') return void Object.assign(network.buses[index], { loadMw: 0, loadMvar: 0 });
  if (kind !== 'bus') return void network[LIST_OF[kind]]?.splice(index, 1);
  const [{ id }] = network.buses.splice(index, 1);
  network.branches = network.branches.filter(({ from, to }) => from !== id && to !== id);
  network.generators = network.generators.filter(({ bus }) => bus !== id);
  network.demands = network.demands.filter(({ bus }) => bus !== id);
  if (network.links) network.links = network.links.filter(({ from, to }) => from !== id && to !== id);
  if (network.storage) network.storage = network.storage.filter(({ bus }) => bus !== id);
}

/** Makes a change to the buses. Lines and units follow a bus whose number it replaces. */
export function editBuses(network: Network, change: (buses: Bus[]) => void): void {
  const before = network.buses.map(({ id }) => id);
  change(network.buses);
  const after = network.buses.map(({ id }) => id);
  if (after.every((id, at) => id === before[at])) return;
  const inUse = new Set<number>();
  for (const id of after) {
    if (inUse.has(id)) throw refusal(t('Two buses would have the number {id}.', { id }));
    inUse.add(id);
  }
  const replaced = new Map(before.map((id, at) => [id, inUse.has(id) ? id : after[at]]));
  const follow = (id: number): number => replaced.get(id) ?? id;
  for (const branch of [...network.branches, ...(network.links ?? [])])
    Object.assign(branch, { from: follow(branch.from), to: follow(branch.to) });
  for (const unit of [...network.generators, ...network.demands, ...(network.storage ?? [])])
    unit.bus = follow(unit.bus);
}

/** By number, or else by the start of its name, or else by any part of it. −1 if there is none. */
export function findBus({ buses }: Network, query: string): number {
  const words = query.trim().toLowerCase();
  const tests = [
    ({ id }: Bus) => `${id}` === words.replace(/^bus\s*/, ''),
    ({ name }: Bus) => name.toLowerCase().startsWith(words),
    ({ name }: Bus) => name.toLowerCase().includes(words),
  ];
  return tests.map((test) => buses.findIndex(test)).find((index) => index >= 0) ?? -1;
}
