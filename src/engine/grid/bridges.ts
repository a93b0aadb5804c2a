import type { Topology } from './islands';

/** The branches whose loss splits an island, found by one depth-first walk. Everything is given by position. */
export class Bridges {
  /** In the order of the network's list. */
  readonly branches: number[];
  /** Buses as the walk met them, so that each subtree is one stretch of it. */
  private readonly walk: number[] = [];
  private readonly stretches = new Map<number, [start: number, end: number]>();

  constructor({ branchFrom, branchTo, islands, islandOf }: Topology) {
    const unwalked = Array.from(islandOf, (): number[] => []);
    branchFrom.forEach((from, branch) => {
      if (from < 0) return;
      unwalked[from].push(branch);
      unwalked[branchTo[branch]].push(branch);
    });
    const metAt = new Int32Array(islandOf.length).fill(-1);
    const earliestReached = new Int32Array(islandOf.length);
    const path: { bus: number; by: number }[] = [];
    const enter = (bus: number, by: number): void => {
      metAt[bus] = earliestReached[bus] = this.walk.push(bus) - 1;
      path.push({ bus, by });
    };
    const otherEnd = (branch: number, bus: number): number => branchFrom[branch] + branchTo[branch] - bus;

    // A stack of its own, since a long radial feeder would overflow the call stack.
    for (const { reference } of islands) {
      enter(reference, -1);
      while (path.length > 0) {
        const { bus, by } = path[path.length - 1];
        const branch = unwalked[bus].pop();
        if (branch === undefined) {
          path.pop();
          if (by < 0) continue;
          const parent = otherEnd(by, bus);
          earliestReached[parent] = Math.min(earliestReached[parent], earliestReached[bus]);
          if (earliestReached[bus] > metAt[parent]) this.stretches.set(by, [metAt[bus], this.walk.length]);
        } else if (branch !== by) {
          const next = otherEnd(branch, bus);
          if (metAt[next] < 0) enter(next, branch);
          else earliestReached[bus] = Math.min(earliestReached[bus], metAt[next]);
        }
      }
    }
    this.branches = [...this.stretches.keys()].sort((one, other) => one - other);
  }

  has(branch: number): boolean {
    return this.stretches.has(branch);
  }

  /** The buses that the branch's loss parts from their reference bus: none unless it is a bridge. */
  busesBeyond(branch: number): number[] {
    const [start, end] = this.stretches.get(branch) ?? [0, 0];
    return this.walk.slice(start, end).sort((one, other) => one - other);
  }
}
