export interface Point {
  x: number;
  y: number;
}

export type Link = readonly [number, number];

export function neighboursOf(count: number, links: readonly Link[]): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const [one, other] of links) {
    neighbours[one].push(other);
    neighbours[other].push(one);
  }
  return neighbours;
}

/** The nearest nodes to `source`, itself first, each with the number of links that it takes to get there. */
export function hopsFrom(
  neighbours: number[][],
  source: number,
  most: number = Infinity,
): Map<number, number> {
  const hops = new Map([[source, 0]]);
  for (const [node, count] of hops) {
    for (const next of neighbours[node]) {
      if (hops.size >= most) return hops;
      if (!hops.has(next)) hops.set(next, count + 1);
    }
  }
  return hops;
}

/** Makes the graph connected, by tying each island to the far end of an earlier one. */
export function tieIslands(neighbours: number[][]): void {
  const reached = new Set<number>();
  const moorings: number[] = [];
  let islands = 0;
  for (let node = 0; node < neighbours.length; node++) {
    if (reached.has(node)) continue;
    const island = [...hopsFrom(neighbours, node).keys()];
    const mooring = moorings[Math.floor(islands++ / 3) - 1] ?? moorings[0];
    if (mooring !== undefined) {
      neighbours[mooring].push(node);
      neighbours[node].push(mooring);
    }
    moorings.push(island[island.length - 1]);
    for (const member of island) reached.add(member);
  }
}

function sideOf(from: Point, to: Point, { x, y }: Point): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

/** Whether segment ab crosses segment cd. Sharing an end does not count. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  return sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0;
}

export function countCrossings(points: readonly Point[], links: readonly Link[]): number {
  const lines = links.map(([from, to]) => ({ from: points[from], to: points[to] }));
  let crossings = 0;
  for (const [at, { from, to }] of lines.entries())
    for (let other = 0; other < at; other++)
      if (cross(from, to, lines[other].from, lines[other].to)) crossings++;
  return crossings;
}
