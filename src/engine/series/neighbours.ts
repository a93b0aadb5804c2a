import { quickselect } from 'd3-array';

const LEAF_SIZE = 12;

export interface Neighbour {
  index: number;
  squaredDistance: number;
}

/** Points stored one after another. */
export interface Points {
  coordinates: Float64Array;
  dimension: number;
}

export function pointAt({ coordinates, dimension }: Points, index: number): Float64Array {
  return coordinates.subarray(index * dimension, (index + 1) * dimension);
}

/** The `count` nearest points that `accept` allows, nearest first. */
type FindNearest = (
  query: ArrayLike<number>,
  count: number,
  accept?: (index: number) => boolean,
) => Neighbour[];

/** A k-d tree (Bentley 1975), held as one ordering of the points: each range is split at its middle entry. */
export function indexPoints({ coordinates, dimension }: Points, members: Int32Array): FindNearest {
  const order = members.slice();
  const split = (from: number, to: number, axis: number): void => {
    if (to - from <= LEAF_SIZE) return;
    const middle = (from + to) >> 1;
    const byAxis = (a: unknown, b: unknown): number =>
      coordinates[Number(a) * dimension + axis] - coordinates[Number(b) * dimension + axis];
    quickselect(order as unknown as number[], middle, from, to - 1, byAxis);
    split(from, middle, (axis + 1) % dimension);
    split(middle + 1, to, (axis + 1) % dimension);
  };
  split(0, order.length, 0);

  return (query, count, accept) => {
    const found: Neighbour[] = [];
    let reach = Infinity;
    const consider = (index: number): void => {
      let squaredDistance = 0;
      for (let axis = 0; axis < dimension && squaredDistance < reach; axis++) {
        const gap = query[axis] - coordinates[index * dimension + axis];
        squaredDistance += gap * gap;
      }
      if (!(squaredDistance < reach) || accept?.(index) === false) return;
      let place = Math.min(found.length, count - 1);
      for (; place > 0 && found[place - 1].squaredDistance > squaredDistance; place--)
        found[place] = found[place - 1];
      found[place] = { index, squaredDistance };
      if (found.length === count) reach = found[count - 1].squaredDistance;
    };
    const visit = (from: number, to: number, axis: number): void => {
      if (to - from <= LEAF_SIZE) {
        for (let at = from; at < to; at++) consider(order[at]);
        return;
      }
      const middle = (from + to) >> 1;
      const gap = query[axis] - coordinates[order[middle] * dimension + axis];
      const next = (axis + 1) % dimension;
      visit(gap < 0 ? from : middle + 1, gap < 0 ? middle : to, next);
      consider(order[middle]);
      if (gap * gap < reach) visit(gap < 0 ? middle + 1 : from, gap < 0 ? to : middle, next);
    };
    visit(0, order.length, 0);
    return found;
  };
}
