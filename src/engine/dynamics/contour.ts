/** Separate segments, with NaN between them. */
export interface Segments {
  x: number[];
  y: number[];
}

const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Where `values[row][column]`, sampled at `xs` and `ys`, crosses zero: marching squares. NaN leaves a gap. */
export function zeroContour(xs: number[], ys: number[], values: number[][]): Segments {
  const segments: Segments = { x: [], y: [] };
  for (let row = 0; row + 1 < ys.length; row++) {
    for (let column = 0; column + 1 < xs.length; column++) {
      const corners = CORNERS.map(([right, up]) => ({
        x: xs[column + right],
        y: ys[row + up],
        value: values[row + up][column + right],
      }));
      if (corners.some(({ value }) => Number.isNaN(value))) continue;
      const crossings = corners.flatMap((one, at) => {
        const other = corners[(at + 1) % corners.length];
        const share = one.value / (one.value - other.value);
        return one.value < 0 === other.value < 0
          ? []
          : [{ x: one.x + share * (other.x - one.x), y: one.y + share * (other.y - one.y) }];
      });
      for (let at = 0; at < crossings.length; at += 2) {
        segments.x.push(crossings[at].x, crossings[at + 1].x, NaN);
        segments.y.push(crossings[at].y, crossings[at + 1].y, NaN);
      }
    }
  }
  return segments;
}
