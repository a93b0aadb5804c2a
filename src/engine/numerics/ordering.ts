import type { SparseMatrix } from './sparse-matrix';

const NONE = -1;

/**
 * An order of elimination that keeps the factors of A + Aᵀ sparse: order[k] is the k-th node to go.
 * Approximate minimum degree on a quotient graph (Amestoy, Davis and Duff, 1996), without supervariables.
 */
export function minimumDegreeOrder(matrix: SparseMatrix): Int32Array {
  const size = matrix.columnCount;
  const neighbours = neighboursIn(matrix);
  const order = new Int32Array(size);

  // A node that touches nearly everything would be rescanned at every step, and belongs at the end anyway.
  const denseDegree = Math.max(40, 10 * Math.sqrt(size));
  const isGone = new Uint8Array(size);
  const queue = new DegreeQueue(size);
  let sparseCount = size;
  for (let node = size - 1; node >= 0; node--) {
    if (neighbours[node].length <= denseDegree) queue.insert(node, neighbours[node].length);
    else {
      isGone[node] = 1;
      order[--sparseCount] = node;
    }
  }

  const graph = new QuotientGraph(neighbours, isGone);
  for (let step = 0; step < sparseCount; step++) {
    const pivot = (order[step] = queue.takeLowest());
    for (const node of graph.eliminate(pivot)) {
      queue.remove(node);
      queue.insert(node, Math.min(graph.tidy(node, pivot), sparseCount - step - 1));
    }
  }
  return order;
}

export function inverseOf(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) inverse[order[position]] = position;
  return inverse;
}

function neighboursIn({ columnCount, starts, rows }: SparseMatrix): number[][] {
  const neighbours: number[][] = [];
  for (let node = 0; node < columnCount; node++) neighbours.push([]);
  for (let column = 0; column < columnCount; column++) {
    for (let at = starts[column]; at < starts[column + 1]; at++) {
      if (rows[at] === column) continue;
      neighbours[column].push(rows[at]);
      neighbours[rows[at]].push(column);
    }
  }
  const seenBy = new Int32Array(columnCount).fill(NONE);
  neighbours.forEach((list, node) => {
    let remaining = 0;
    for (const other of list) {
      if (seenBy[other] !== node) list[remaining++] = other;
      seenBy[other] = node;
    }
    if (remaining < list.length) list.length = remaining;
  });
  return neighbours;
}

/** Holds the fill as cliques, each named after the pivot that made it, so that it takes no more room than A. */
class QuotientGraph {
  private readonly neighbours: number[][];
  private readonly neighbourCount: Int32Array;
  private readonly cliques: number[][];
  private readonly cliqueCount: Int32Array;
  private readonly members: (number[] | null)[];
  private readonly isGone: Uint8Array;
  /** The latest pivot whose clique took in this node, or overlapped this clique. */
  private readonly touchedBy: Int32Array;
  /** How many of a clique's members lie outside the latest pivot's clique. */
  private readonly outside: Int32Array;

  constructor(neighbours: number[][], isGone: Uint8Array) {
    const size = neighbours.length;
    this.neighbours = neighbours;
    this.isGone = isGone;
    this.neighbourCount = new Int32Array(neighbours.map((list) => list.length));
    this.cliques = neighbours.map(() => []);
    this.cliqueCount = new Int32Array(size);
    this.members = neighbours.map(() => null);
    this.touchedBy = new Int32Array(size).fill(NONE);
    this.outside = new Int32Array(size);
  }

  /** Merges the pivot's cliques and neighbours into one new clique, and returns its members. */
  eliminate(pivot: number): number[] {
    const { members, cliques, cliqueCount, touchedBy, outside } = this;
    const clique: number[] = [];
    this.isGone[pivot] = 1;
    this.gather(this.neighbours[pivot], this.neighbourCount[pivot], pivot, clique);
    for (let at = 0; at < cliqueCount[pivot]; at++) {
      const absorbed = members[cliques[pivot][at]];
      if (absorbed) this.gather(absorbed, absorbed.length, pivot, clique);
      members[cliques[pivot][at]] = null;
    }
    for (const node of clique) {
      for (let at = 0; at < cliqueCount[node]; at++) {
        const other = cliques[node][at];
        if (touchedBy[other] !== pivot) outside[other] = members[other]?.length ?? 0;
        touchedBy[other] = pivot;
        outside[other]--;
      }
    }
    return (members[pivot] = clique);
  }

  /** Drops the node's links that the pivot's clique now covers, and returns a bound on its degree. */
  tidy(node: number, pivot: number): number {
    const { members, outside, isGone, touchedBy } = this;
    const cliques = this.cliques[node];
    let degree = (members[pivot]?.length ?? 1) - 1;
    let remaining = 0;
    for (let at = 0; at < this.cliqueCount[node]; at++) {
      const other = cliques[at];
      if (outside[other] <= 0) members[other] = null;
      else {
        degree += outside[other];
        cliques[remaining++] = other;
      }
    }
    cliques[remaining] = pivot;
    this.cliqueCount[node] = remaining + 1;

    const neighbours = this.neighbours[node];
    remaining = 0;
    for (let at = 0; at < this.neighbourCount[node]; at++) {
      const other = neighbours[at];
      if (!isGone[other] && touchedBy[other] !== pivot) neighbours[remaining++] = other;
    }
    this.neighbourCount[node] = remaining;
    return degree + remaining;
  }

  private gather(nodes: number[], count: number, pivot: number, clique: number[]): void {
    for (let at = 0; at < count; at++) {
      const node = nodes[at];
      if (this.isGone[node] || this.touchedBy[node] === pivot) continue;
      this.touchedBy[node] = pivot;
      clique.push(node);
    }
  }
}

/** One doubly linked list of nodes for each degree. */
class DegreeQueue {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly degree: Int32Array;
  private lowest = 0;

  constructor(size: number) {
    this.first = new Int32Array(size + 1).fill(NONE);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.degree = new Int32Array(size);
  }

  insert(node: number, degree: number): void {
    const head = this.first[degree];
    this.degree[node] = degree;
    this.next[node] = head;
    this.previous[node] = NONE;
    if (head !== NONE) this.previous[head] = node;
    this.first[degree] = node;
    if (degree < this.lowest) this.lowest = degree;
  }

  remove(node: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (before === NONE) this.first[this.degree[node]] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }

  takeLowest(): number {
    while (this.first[this.lowest] === NONE) this.lowest++;
    const node = this.first[this.lowest];
    this.remove(node);
    return node;
  }
}
