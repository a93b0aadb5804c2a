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

export function countCrossings(points: readonly Point[], links: readonly Link[]): number {
  const side = ([from, to]: Link, node: number): number =>
    (points[to].x - points[from].x) * (points[node].y - points[from].y) -
    (points[to].y - points[from].y) * (points[node].x - points[from].x);
  const straddles = (one: Link, other: Link): boolean => side(one, other[0]) * side(one, other[1]) < 0;
  let crossings = 0;
  for (let first = 0; first < links.length; first++)
    for (let second = 0; second < first; second++)
      if (straddles(links[first], links[second]) && straddles(links[second], links[first])) crossings++;
  return crossings;
}
