import type { Random } from '../numerics/random';
import { hopsFrom, type Point } from './graph';

// Sparse stress minimisation by stochastic gradient descent: Zheng, Pawar and Goodman, "Graph drawing by stochastic
// gradient descent", 2018. Each node keeps its distance, counted in links, from its nearest nodes and a few pivots.

const PASSES = 30;
const NEAREST = 24;
const PIVOTS = 48;
/** Up to this many nodes, every pair counts. */
const MOST_DENSE_NODES = 200;
const NODES_PER_STEP = 1000;

/** What pulls on one node: other nodes, the distance it should keep from each, and how much that matters. */
interface Pulls {
  others: number[];
  hops: number[];
  weights: number[];
}

function addPull(pulls: Pulls, other: number, hops: number, standsFor: number): void {
  if (hops === 0) return;
  pulls.others.push(other);
  pulls.hops.push(hops);
  pulls.weights.push(standsFor / hops ** 2);
}

/** The graph must be connected. Yields to let the caller breathe. */
export function* findPulls(neighbours: number[][]): Generator<void, Pulls[]> {
  const count = neighbours.length;
  const dense = count <= MOST_DENSE_NODES;
  const pulls = neighbours.map((): Pulls => ({ others: [], hops: [], weights: [] }));
  const toNearestPivot = new Float64Array(count).fill(Infinity);
  for (let chosen = 0, pivot = 0; !dense && chosen < PIVOTS; chosen++) {
    for (const [node, hops] of hopsFrom(neighbours, pivot)) {
      addPull(pulls[node], pivot, hops, Math.min(count / PIVOTS, hops) / 2);
      toNearestPivot[node] = Math.min(toNearestPivot[node], hops);
    }
    pivot = toNearestPivot.reduce((far, hops, node) => (hops > toNearestPivot[far] ? node : far), 0);
    yield;
  }
  for (let node = 0; node < count; node++) {
    for (const [other, hops] of hopsFrom(neighbours, node, dense ? count : NEAREST))
      addPull(pulls[node], other, hops, 1);
    if (node % NODES_PER_STEP === 0) yield;
  }
  return pulls;
}

function relax(
  point: Point,
  { others, hops, weights }: Pulls,
  points: Point[],
  rate: number,
  first: number,
): void {
  for (let turn = 0; turn < others.length; turn++) {
    const at = (first + turn) % others.length;
    const across = point.x - points[others[at]].x;
    const down = point.y - points[others[at]].y;
    const length = Math.sqrt(across * across + down * down) || 1;
    const move = (Math.min(0.5, rate * weights[at]) * (hops[at] - length)) / length;
    point.x += move * across;
    point.y += move * down;
  }
}

/** Positions in which a link is about 1 long. */
export function* minimiseStress(pulls: Pulls[], random: Random): Generator<void, Point[]> {
  const points = pulls.map(() => ({ x: random.uniform(), y: random.uniform() }));
  const order = pulls.map((_, node) => node);
  const farthest = pulls.reduce((most, { hops }) => Math.max(most, ...hops), 1);
  for (let pass = 0; pass < PASSES; pass++) {
    const rate = farthest ** 2 * (0.05 / farthest ** 2) ** (pass / (PASSES - 1));
    for (const [done, node] of random.shuffle(order).entries()) {
      relax(
        points[node],
        pulls[node],
        points,
        rate,
        Math.floor(random.uniform() * pulls[node].others.length),
      );
      if (done % NODES_PER_STEP === 0) yield;
    }
  }
  return points;
}
