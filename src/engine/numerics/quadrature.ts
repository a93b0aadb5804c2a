import { greatestIndex, range, sum } from 'd3-array';

export interface Node {
  at: number;
  weight: number;
}

/** Pₙ(x) and its slope, by Bonnet's recursion. */
function legendre(degree: number, x: number): { value: number; slope: number } {
  let [previous, value] = [1, x];
  for (let n = 2; n <= degree; n++)
    [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
  return { value, slope: (degree * (x * value - previous)) / (x * x - 1) };
}

/** The Gauss-Legendre rule on [0, 1], in rising order. It is exact up to degree 2·points − 1. */
export function gaussLegendre(points: number): Node[] {
  return range(points).map((index) => {
    let x = Math.cos((Math.PI * (index + 0.75)) / (points + 0.5));
    for (let step = 0; step < 8; step++) {
      const { value, slope } = legendre(points, x);
      x -= value / slope;
    }
    return { at: (1 - x) / 2, weight: 1 / ((1 - x * x) * legendre(points, x).slope ** 2) };
  });
}

export interface Sample {
  at: number;
  values: number[];
}

export interface Quadrature {
  integrals: number[];
  /** The nodes that the integrals rest on, with the ends of their panels, in rising order. */
  samples: Sample[];
}

interface Panel extends Quadrature {
  roughness: number;
}

interface Settings {
  points: number;
  /** 1 gives the plain rule. */
  maxPanels: number;
  /** Relative to the sum of the integrals' sizes. */
  tolerance: number;
}

/** The integrand may have no single value at 0 and 1, so the ends are read this far inside. */
const END_INSET = 1e-5;

/**
 * The area between each sample and its neighbours' chord: zero for a straight line. Comparing a rule with its two
 * halves would be cheaper, but both put a jump near the middle at the very middle, and agree on a wrong answer.
 */
function roughnessOf(samples: Sample[]): number {
  return sum(range(1, samples.length - 1), (index) => {
    const [left, middle, right] = samples.slice(index - 1, index + 2);
    const width = right.at - left.at;
    const along = (middle.at - left.at) / width;
    const offChord = (value: number, at: number): number =>
      Math.abs(value - left.values[at] - along * (right.values[at] - left.values[at]));
    return (width / 2) * sum(middle.values, offChord);
  });
}

/**
 * Integrates a piecewise linear vector function over [0, 1] by Gauss-Legendre, halving the roughest panel until the
 * jumps and kinks are pinned down. Yields its progress, 0 to 1, after each call of `integrand`.
 */
export function* integrate(
  integrand: (at: number) => number[],
  { points, maxPanels, tolerance }: Settings,
): Generator<number, Quadrature, void> {
  const nodes = gaussLegendre(points);
  let progress = 0;

  function* sample(at: number): Generator<number, Sample, void> {
    const values = integrand(Math.min(1 - END_INSET, Math.max(END_INSET, at)));
    yield progress;
    return { at, values };
  }

  function* panelBetween(start: Sample, end: Sample): Generator<number, Panel, void> {
    const width = end.at - start.at;
    const inner: Sample[] = [];
    for (const node of nodes) inner.push(yield* sample(start.at + width * node.at));
    const samples = [start, ...inner, end];
    const integrals = start.values.map(
      (_, part) => width * sum(nodes, ({ weight }, index) => weight * inner[index].values[part]),
    );
    return { integrals, samples, roughness: roughnessOf(samples) };
  }

  const [first, last] = [yield* sample(0), yield* sample(1)];
  const panels = [yield* panelBetween(first, last)];
  const firstRoughness = panels[0].roughness;
  while (panels.length < maxPanels) {
    const roughness = sum(panels, (panel) => panel.roughness);
    const allowed =
      tolerance *
      Math.max(
        1e-3,
        sum(panels, ({ integrals }) => sum(integrals, Math.abs)),
      );
    if (roughness <= allowed) break;
    progress = Math.max(progress, Math.log(firstRoughness / roughness) / Math.log(firstRoughness / allowed));
    const roughest = greatestIndex(panels, (panel) => panel.roughness) ?? 0;
    const [start, end] = [0, points + 1].map((index) => panels[roughest].samples[index]);
    const middle = yield* sample((start.at + end.at) / 2);
    panels.splice(roughest, 1, yield* panelBetween(start, middle), yield* panelBetween(middle, end));
  }
  return {
    integrals: first.values.map((_, part) => sum(panels, ({ integrals }) => integrals[part])),
    samples: [first, ...panels.flatMap(({ samples }) => samples.slice(1))],
  };
}
