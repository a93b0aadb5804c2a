import type { Plane, Range } from '../../../engine/dynamics/axes';

/** The part of a picture that is in view. */
export type Frame = Record<'x' | 'y', Range>;

/** The whole picture. A range that the engine chooses is unknown until it has been drawn whole. */
export type Whole = Partial<Frame>;

/** Narrower than this share of their size, neighbouring columns would round to the same number. */
const NARROWEST = 1e-10;

export const frameOf = ({ x, y }: Plane): Frame => ({ x: [x.from, x.to], y: [y.from, y.to] });

/** The same parameters over another frame. */
export const zoomedPlane = (plane: Plane, frame: Frame | undefined): Plane =>
  frame
    ? {
        x: { ...plane.x, from: frame.x[0], to: frame.x[1] },
        y: { ...plane.y, from: frame.y[0], to: frame.y[1] },
      }
    : plane;

export const spanOf = ([from, to]: Range): number => to - from;

export const isTooNarrow = ({ x, y }: Frame): boolean =>
  [x, y].some(
    ([from, to]) => to > from && to - from < NARROWEST * Math.max(Math.abs(from), Math.abs(to), 1e-3),
  );

/** Magnifies by `factor`, so that what stood at the share `before` of the range then stands at `after`. */
export function moved(range: Range, factor: number, before: number, after: number = before): Range {
  const span = spanOf(range) / factor;
  const from = range[0] + before * spanOf(range) - after * span;
  return [from, from + span];
}

/** Slides a range back inside its bounds, or gives the bounds if it does not fit. */
function inside(range: Range, bounds: Range | undefined): Range {
  if (!bounds) return range;
  const span = spanOf(range);
  if (span >= (1 - 1e-9) * spanOf(bounds)) return bounds;
  const from = Math.max(bounds[0], Math.min(bounds[1] - span, range[0]));
  return [from, Math.min(bounds[1], from + span)];
}

export const keptIn = ({ x, y }: Frame, whole: Whole): Frame => ({
  x: inside(x, whole.x),
  y: inside(y, whole.y),
});

/** Of a frame that `keptIn` gave. */
export const isWhole = ({ x, y }: Frame, whole: Whole): boolean => x === whole.x && y === (whole.y ?? y);

/** Narrows a range round a value, as far as its ends allow. */
export function narrowed(range: Range, centre: number, factor: number): Range {
  return inside(moved(range, factor, (centre - range[0]) / spanOf(range), 0.5), range);
}
