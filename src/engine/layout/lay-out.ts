import { max, mean, median, sum } from 'd3-array';
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import { seededRandom } from '../numerics/random';
import { countCrossings, neighboursOf, tieIslands, type Link, type Point } from './graph';
import { findPulls, minimiseStress } from './stress';

import { uncross } from './uncross';

const SEED = 1;
const LINK_LENGTH = 150;
/** A small grid is laid out several times over, and the least tangled is kept and tidied. */
const MOST_LINKS_FOR_RETRIES = 500;
const TRIES = 3;
/** Nodes times ticks of the force simulation, which bounds its time on a large grid. */
const TICK_BUDGET = 120_000;

type Node = SimulationNodeDatum & Point;

/** Turns a drawing so that its long axis is level, as screens are. */
function levelled(points: Point[], scale: number): Point[] {
  const centre = { x: mean(points, ({ x }) => x) ?? 0, y: mean(points, ({ y }) => y) ?? 0 };
  const offsets = points.map(({ x, y }) => ({ x: x - centre.x, y: y - centre.y }));
  const tilt =
    Math.atan2(
      sum(offsets, ({ x, y }) => 2 * x * y),
      sum(offsets, ({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [scale * Math.cos(tilt), scale * Math.sin(tilt)];
  return offsets.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/** Pushes crowded nodes apart, keeping each near where it started. */
function* spread(nodes: Node[], links: readonly Link[]): Generator<void, Point[]> {
  const ticks = Math.min(50, Math.ceil(TICK_BUDGET / nodes.length));
  const starts = nodes.map(({ x, y }) => ({ x, y }));
  const springs = links.map(([source, target]) => ({ source, target }));
  const lengthOf = ({ source, target }: (typeof springs)[number]): number =>
    Math.hypot(nodes[source].x - nodes[target].x, nodes[source].y - nodes[target].y);
  const springLength = Math.max(LINK_LENGTH, median(springs, lengthOf) ?? 0);
  const simulation = forceSimulation(nodes)
    .stop()
    .randomSource(seededRandom(SEED).uniform)
    .alpha(0.5)
    .alphaDecay(1 - 0.05 ** (1 / ticks))
    .force('links', forceLink(springs).distance(springLength).strength(0.3))
    .force('room', forceCollide(0.45 * LINK_LENGTH))
    .force('x', forceX((_, at) => starts[at].x).strength(0.03))
    .force('y', forceY((_, at) => starts[at].y).strength(0.03));
  if (links.length <= MOST_LINKS_FOR_RETRIES)
    simulation.force(
      'charge',
      forceManyBody()
        .strength(-500)
        .distanceMax(3 * LINK_LENGTH),
    );
  for (let tick = 0; tick < ticks; tick++) {
    simulation.tick();
    yield;
  }
  return nodes.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}

function* fromScratch(count: number, links: readonly Link[]): Generator<void, Point[]> {
  const neighbours = neighboursOf(count, links);
  tieIslands(neighbours);
  const pulls = yield* findPulls(neighbours);
  const tries = Math.max(count, links.length) <= MOST_LINKS_FOR_RETRIES ? TRIES : 1;
  // Large grids are more crowded for the same length of link, and pushing that apart would tangle them again.
  const scale = LINK_LENGTH * Math.max(1.2, Math.log10(count) - 0.8);
  let best = { points: [] as Point[], crossings: Infinity };
  for (let attempt = 0; attempt < tries && best.crossings > 0; attempt++) {
    const untangled = yield* minimiseStress(pulls, seededRandom(SEED, attempt));
    const points = yield* spread(levelled(untangled, scale), links);
    const crossings = tries > 1 ? countCrossings(points, links) : 0;
    if (crossings < best.crossings) best = { points, crossings };
  }
  if (tries > 1) yield* uncross(best.points, links, LINK_LENGTH, seededRandom(SEED));
  return best.points;
}

/** Starts each new node beside its placed neighbours, or else to the right of everything. */
function* aroundFixed(fixed: readonly (Point | null)[], links: readonly Link[]): Generator<void, Point[]> {
  const random = seededRandom(SEED);
  const neighbours = neighboursOf(fixed.length, links);
  const aside = { x: (max(fixed, (one) => one?.x) ?? 0) + LINK_LENGTH, y: mean(fixed, (one) => one?.y) ?? 0 };
  const placed = [...fixed];
  const nodes = fixed.map((given, node): Node => {
    if (given) return { ...given, fx: given.x, fy: given.y };
    const near = (axis: 'x' | 'y'): number =>
      (mean(neighbours[node], (other) => placed[other]?.[axis]) ?? aside[axis]) +
      (LINK_LENGTH / 3) * random.normal();
    return (placed[node] = { x: near('x'), y: near('y') });
  });
  const points = yield* spread(nodes, links);
  return points.map((point, node) => fixed[node] ?? point);
}

/** Gives a place to every node that has none; the same graph always gets the same. Yields rough progress. */
export function* layOut(
  fixed: readonly (Point | null)[],
  links: readonly Link[],
): Generator<number, Point[]> {
  const steps = fixed.some(Boolean) ? aroundFixed(fixed, links) : fromScratch(fixed.length, links);
  for (let done = 0; ; done++) {
    const step = steps.next();
    if (step.done) return step.value;
    yield done / (done + 200);
  }
}
