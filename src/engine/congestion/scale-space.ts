// Clustering by scale-space filtering, after Leung, Zhang and Xu (2000).

export interface ClusterPoint {
  coordinates: number[];
  /** Points on different islands never meet. */
  island: number;
}

export interface Cluster {
  /** Positions in the list of points, rising. */
  members: number[];
  /** Positions in the list of clusters. */
  children: number[];
  /** The widths σ at which it forms and at which it merges. One that never merges ends where the tree does. */
  birth: number;
  end: number;
  /** ln(end / birth) */
  lifetime: number;
  /** Its centre's share of all centres' kernel weight on its members, halfway through its life. */
  compactness: number;
  /** Its members' share of the kernel weight around its centre, at the same width. */
  isolation: number;
}

export const FIRST_WIDTH = 0.025;
const WIDTH_RATIO = 1.025;
/** In widths. */
const MEET_WITHIN = 0.05;
const SETTLED_WITHIN = 1e-4;
const MAX_SHIFTS = 500;

const widthAt = (level: number): number => FIRST_WIDTH * WIDTH_RATIO ** level;

interface Centre extends ClusterPoint {
  cluster: number;
}

function squaredDistance(one: ClusterPoint, other: ClusterPoint): number {
  if (one.island !== other.island) return Infinity;
  let total = 0;
  for (let axis = 0; axis < one.coordinates.length; axis++)
    total += (one.coordinates[axis] - other.coordinates[axis]) ** 2;
  return total;
}

const kernel = (one: ClusterPoint, other: ClusterPoint, width: number): number =>
  Math.exp(-squaredDistance(one, other) / (2 * width * width));

function shifted(centre: ClusterPoint, points: ClusterPoint[], width: number): ClusterPoint {
  const moment = centre.coordinates.map(() => 0);
  let mass = 0;
  for (const point of points) {
    const weight = kernel(centre, point, width);
    if (weight < 1e-16) continue;
    mass += weight;
    for (let axis = 0; axis < moment.length; axis++) moment[axis] += weight * point.coordinates[axis];
  }
  return { island: centre.island, coordinates: moment.map((value) => value / mass) };
}

interface Peak {
  top: ClusterPoint;
  arrivals: number[];
}

/** Moves each start uphill by mean shift, and gathers those that reach the same peak. */
function climb(starts: ClusterPoint[], points: ClusterPoint[], width: number): Peak[] {
  const peaks: Peak[] = [];
  const peakNear = (point: ClusterPoint): Peak | undefined =>
    peaks.find(({ top }) => squaredDistance(top, point) < (MEET_WITHIN * width) ** 2);
  starts.forEach((start, index) => {
    let top = start;
    for (let shifts = 0; shifts < MAX_SHIFTS && !peakNear(top); shifts++) {
      const previous = top;
      top = shifted(top, points, width);
      if (squaredDistance(top, previous) < (SETTLED_WITHIN * width) ** 2) break;
    }
    const reached = peakNear(top);
    if (reached) reached.arrivals.push(index);
    else peaks.push({ top, arrivals: [index] });
  });
  return peaks;
}

function qualityOf(
  members: number[],
  own: ClusterPoint,
  centres: ClusterPoint[],
  points: ClusterPoint[],
  width: number,
): Pick<Cluster, 'compactness' | 'isolation'> {
  let [inside, fromAllCentres, around] = [0, 0, 0];
  for (const member of members) {
    inside += kernel(own, points[member], width);
    for (const centre of centres) fromAllCentres += kernel(centre, points[member], width);
  }
  for (const point of points) around += kernel(own, point, width);
  return { compactness: inside / fromAllCentres, isolation: inside / around };
}

interface ClusterTree {
  /** Children come before their parents. */
  clusters: Cluster[];
  /** One for each width at which the partition changes, finest first. */
  partitions: { width: number; clusters: number[] }[];
}

/** Blurs the points ever more widely, until one cluster is left on each island. */
export function clusterByScale(points: ClusterPoint[]): ClusterTree {
  const islandCount = new Set(points.map(({ island }) => island)).size;
  const growing: { members: number[]; children: number[]; firstLevel: number; endLevel?: number }[] = [];
  const levels: Centre[][] = [];
  const partitions: ClusterTree['partitions'] = [];

  for (let level = 0; level === 0 || levels[level - 1].length > islandCount; level++) {
    const earlier = levels.at(-1);
    const centres = climb(earlier ?? points, points, widthAt(level)).map(({ top, arrivals }) => {
      const children = earlier ? arrivals.map((index) => earlier[index].cluster) : [];
      if (children.length === 1) return { ...top, cluster: children[0] };
      for (const child of children) growing[child].endLevel = level;
      const members = earlier ? children.flatMap((child) => growing[child].members) : arrivals;
      growing.push({ members: members.toSorted((a, b) => a - b), children, firstLevel: level });
      return { ...top, cluster: growing.length - 1 };
    });
    if (centres.length !== earlier?.length)
      partitions.push({ width: widthAt(level), clusters: centres.map(({ cluster }) => cluster) });
    levels.push(centres);
  }

  const clusters = growing.map(({ members, children, firstLevel, endLevel = levels.length - 1 }, index) => {
    const midLife = Math.floor((firstLevel + endLevel) / 2);
    const [own] = levels[midLife].filter(({ cluster }) => cluster === index);
    return {
      members,
      children,
      birth: widthAt(firstLevel),
      end: widthAt(endLevel),
      lifetime: (endLevel - firstLevel) * Math.log(WIDTH_RATIO),
      ...qualityOf(members, own, levels[midLife], points, widthAt(midLife)),
    };
  });
  return { clusters, partitions };
}
