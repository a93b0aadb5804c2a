import type { Random } from '../numerics/random';
import { cross, type Link, type Point } from './graph';

// A local search on the faults that a reader sees, after Davidson and Harel, "Drawing graphs nicely using simulated
// annealing", 1996. Lengths are in units of the usual link, and faults in units of one crossing.

const PASSES = 16;
const TRIES_PER_NODE = 10;
const NODE_ROOM = 0.85;
const LINK_ROOM = 0.35;
const FAULT = { stretch: 0.2, crowding: 12, grazing: 1.2 };

const squared = (value: number): number => value * value;
const between = (one: Point, other: Point): number =>
  Math.sqrt(squared(one.x - other.x) + squared(one.y - other.y));

/** How badly a link runs through a node that it does not join. */
function grazing(node: Point, from: Point, to: Point, unit: number): number {
  const across = to.x - from.x;
  const down = to.y - from.y;
  const along = ((node.x - from.x) * across + (node.y - from.y) * down) / (across * across + down * down);
  if (!(along > 0 && along < 1)) return 0;
  const gap = Math.sqrt(squared(from.x + along * across - node.x) + squared(from.y + along * down - node.y));
  return FAULT.grazing * Math.max(0, 1 - gap / (LINK_ROOM * unit));
}

/** The faults that would involve a node if it stood at `place`. Stops counting once they reach `enough`. */
function faultsAt(
  place: Point,
  { others, ends, lines }: { others: Point[]; ends: Point[]; lines: { from: Point; to: Point }[] },
  unit: number,
  enough: number,
): number {
  let faults = 0;
  for (const end of ends) faults += FAULT.stretch * squared(between(place, end) / unit - 1);
  for (const other of others)
    faults += FAULT.crowding * Math.max(0, NODE_ROOM - between(place, other) / unit);
  for (const { from, to } of lines) {
    if (faults >= enough) return faults;
    faults += grazing(place, from, to, unit);
    for (const end of ends) if (cross(place, end, from, to)) faults++;
  }
  for (const end of ends)
    for (const other of others) if (other !== end) faults += grazing(other, place, end, unit);
  return faults;
}

/** Moves nodes, in place, to wherever they cross, crowd and graze the least. */
export function* uncross(
  points: Point[],
  links: readonly Link[],
  unit: number,
  random: Random,
): Generator<void> {
  for (let pass = 0; pass < PASSES; pass++) {
    for (const [node, point] of points.entries()) {
      const around = {
        others: points.filter((other) => other !== point),
        ends: links.filter((link) => link.includes(node)).map(([from, to]) => points[from + to - node]),
        lines: links
          .filter((link) => !link.includes(node))
          .map(([from, to]) => ({ from: points[from], to: points[to] })),
      };
      let least = faultsAt(point, around, unit, Infinity);
      for (let attempt = 0; attempt < TRIES_PER_NODE && least > 0.05; attempt++) {
        const reach = unit * (attempt % 2 ? 0.2 : 1.2);
        const place = {
          x: Math.round(point.x + reach * random.normal()),
          y: Math.round(point.y + reach * random.normal()),
        };
        const faults = faultsAt(place, around, unit, least);
        if (faults < least) Object.assign(point, place);
        least = Math.min(least, faults);
      }
      if (node % 20 === 0) yield;
    }
  }
}
