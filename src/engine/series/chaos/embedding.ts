import { indexPoints, pointAt, type Neighbour, type Points } from '../neighbours';

export const MAX_EMBEDDING = 10;

export interface Embedding {
  dimension: number;
  delay: number;
  /** Points this close in time never count as neighbours (Theiler 1986). */
  theilerWindow: number;
}

/** Point i is (x[i], x[i + delay], …, x[i + (dimension − 1) · delay]). */
function embed(values: Float64Array, { dimension, delay }: Omit<Embedding, 'theilerWindow'>): Points {
  const count = values.length - (dimension - 1) * delay;
  const coordinates = new Float64Array(count * dimension);
  for (let index = 0; index < count; index++)
    for (let axis = 0; axis < dimension; axis++)
      coordinates[index * dimension + axis] = values[index + axis * delay];
  return { coordinates, dimension };
}

/** Up to `count` positions below `total`. Golden-ratio spacing covers them evenly and falls in step with no cycle. */
export function spreadPositions(total: number, count: number): number[] {
  if (count >= total) return Array.from({ length: total }, (_, at) => at);
  return Array.from({ length: count }, (_, at) =>
    Math.floor(((at + ((at * 0.618033988749895) % 1)) * total) / count),
  );
}

interface Search {
  /** How many points to find neighbours for. */
  references: number;
  neighbours: number;
  /** Steps that must remain after a point's last coordinate. */
  room: number;
}

/** Calls `visit` with each reference point's nearest neighbours, and yields the share done. */
export function* visitNeighbours(
  values: Float64Array,
  embedding: Embedding,
  { references, neighbours, room }: Search,
  visit: (index: number, found: Neighbour[]) => void,
): Generator<number, void> {
  const points = embed(values, embedding);
  const usable = Math.max(0, points.coordinates.length / points.dimension - room);
  const nearest = indexPoints(
    points,
    new Int32Array(usable).map((_, at) => at),
  );
  const positions = spreadPositions(usable, references);
  for (const [done, index] of positions.entries()) {
    const apart = (other: number): boolean => Math.abs(other - index) > embedding.theilerWindow;
    const found = nearest(pointAt(points, index), neighbours, apart);
    if (found.length > 0) visit(index, found);
    if (done % 32 === 0) yield done / positions.length;
  }
}

const FALSE_STRETCH = 10;
const FALSE_DISTANCE = 2;

/** The share of nearest neighbours that fly apart when a coordinate is added (Kennel, Brown and Abarbanel 1992). */
export function* falseNeighbourShare(values: Float64Array, embedding: Embedding): Generator<number, number> {
  const next = embedding.dimension * embedding.delay;
  let [tested, failed] = [0, 0];
  const search = { references: 600, neighbours: 1, room: embedding.delay };
  yield* visitNeighbours(values, embedding, search, (index, [{ index: other, squaredDistance }]) => {
    const added = (values[index + next] - values[other + next]) ** 2;
    const stretched = added > FALSE_STRETCH ** 2 * squaredDistance + 1e-12;
    tested++;
    if (stretched || squaredDistance + added > FALSE_DISTANCE ** 2) failed++;
  });
  return failed / Math.max(1, tested);
}

/** The first dimension whose share of false neighbours is within one point of the lowest. */
export function chooseEmbedding(falseShares: number[]): number {
  const lowest = Math.min(...falseShares);
  return falseShares.findIndex((share) => share <= lowest + 0.01) + 1;
}
