import { extent } from 'd3-array';
import type { Point } from './content';

/** Centred on its point, in pixels. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** A magnification, and a shift in fractions of the picture, so that an export of another size shows the same part. */
export interface DiagramZoom extends Point {
  scale: number;
}

export const NO_ZOOM: DiagramZoom = { scale: 1, x: 0, y: 0 };

/** The distance between neighbouring buses, in the network's own coordinates. */
export const BUS_SPACING = 150;

/** A diagram is stretched by up to this much one way, to fill a wide or a tall picture. */
const MOST_STRETCH = 1.7;

export interface Projection {
  toPixels(place: Point): Point;
  toPlace(pixel: Point): Point;
}

export function distance(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

export function frameAround(places: readonly Point[]): Box {
  const [left = 0, right = 0] = extent(places, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(places, ({ y }) => y);
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: Math.max(right - left, 2 * BUS_SPACING),
    height: Math.max(bottom - top, BUS_SPACING),
  };
}

/** Fits `frame` into `room`, and then zooms within a picture of the given size. */
export function project(
  frame: Box,
  room: Box,
  zoom: DiagramZoom,
  picture: { width: number; height: number },
): Projection {
  const [across, down] = [room.width / frame.width, room.height / frame.height];
  const xScale = zoom.scale * Math.min(across, MOST_STRETCH * down);
  const yScale = zoom.scale * Math.min(down, MOST_STRETCH * across);
  const xShift = zoom.scale * room.x + zoom.x * picture.width - frame.x * xScale;
  const yShift = zoom.scale * room.y + zoom.y * picture.height - frame.y * yScale;
  return {
    toPixels: ({ x, y }) => ({ x: x * xScale + xShift, y: y * yScale + yShift }),
    toPlace: ({ x, y }) => ({ x: Math.round((x - xShift) / xScale), y: Math.round((y - yShift) / yScale) }),
  };
}

export function contains(box: Box, { x, y }: Point, margin: number = 0): boolean {
  return Math.abs(x - box.x) <= box.width / 2 + margin && Math.abs(y - box.y) <= box.height / 2 + margin;
}

export function overlap(one: Box, other: Box, gap: number = 0): boolean {
  return (
    Math.abs(one.x - other.x) < (one.width + other.width) / 2 + gap &&
    Math.abs(one.y - other.y) < (one.height + other.height) / 2 + gap
  );
}

/** How far it is from the centre of a box to its edge, heading at `angle`. */
export function reachOf({ width, height }: { width: number; height: number }, angle: number): number {
  return Math.min(width / 2 / Math.abs(Math.cos(angle)), height / 2 / Math.abs(Math.sin(angle)));
}

export function stepFrom({ x, y }: Point, angle: number, length: number): Point {
  return { x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) };
}
