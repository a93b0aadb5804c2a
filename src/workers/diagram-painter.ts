import { max } from 'd3-array';
import type { Range } from '../engine/dynamics/axes';
import { collapsedRanges, type Diagram } from '../engine/dynamics/diagram';
import { densityImage } from '../formats/density-image';
import type { InputOf } from '../studies/registry';
import { runHere } from '../studies/run-here';
import { nextTask } from './study-host';

/** The canvases of a page's two plots, which a worker can fill however busy the page is. */
export interface Easel {
  density: OffscreenCanvas;
  exponents: OffscreenCanvas;
  ink: Uint32Array;
  weight: number;
  collapse: { colour: string; opacity: number };
  line: { colour: string; width: number };
}

/** The ranges that the page's axes show. */
export type Scales = Record<'x' | 'y' | 'exponent', Readonly<Range>>;

export interface Painted {
  /** When its frame was handed to the screen, in milliseconds since 1970. */
  shownAt: number;
  /** False if part of the picture lies beyond the scales. */
  fits: boolean;
}

/** Resolves to null where a newer input took its place, or the input gives no diagram. */
export type Paint = (input: InputOf<'bifurcation'>, scales: Scales) => Promise<Painted | null>;

const share = ([from, to]: Readonly<Range>, value: number): number => (value - from) / (to - from);

type Pen = OffscreenCanvasRenderingContext2D;

function draw(
  easel: Easel,
  [upper, lower, sparePen]: Pen[],
  diagram: Diagram,
  { x, y, exponent }: Scales,
): void {
  const { density, exponents, ink, weight, collapse, line } = easel;
  const [pens, spare] = [[upper, lower], sparePen.canvas];
  for (const pen of pens) pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
  if (spare.width !== diagram.columns || spare.height !== diagram.rows)
    Object.assign(spare, { width: diagram.columns, height: diagram.rows });
  sparePen.putImageData(densityImage(diagram, ink, weight), 0, 0);
  const [left, right] = diagram.x.map((end) => share(x, end));
  const [bottom, top] = diagram.y.map((end) => (1 - share(y, end)) * density.height);
  upper.drawImage(spare, left * density.width, top, (right - left) * density.width, bottom - top);

  for (const pen of pens) {
    const { width, height } = pen.canvas;
    Object.assign(pen, { fillStyle: collapse.colour, globalAlpha: collapse.opacity });
    for (const [from, to] of collapsedRanges(diagram))
      pen.fillRect(share(x, from) * width, 0, (share(x, to) - share(x, from)) * width, height);
    pen.globalAlpha = 1;
  }

  lower.beginPath();
  diagram.exponents.forEach((value, column) => {
    const across = left + ((right - left) * (column + 0.5)) / diagram.columns;
    const down = 1 - Math.max(0, share(exponent, value));
    // A point that is no number is skipped, which leaves a gap.
    const step = Number.isNaN(diagram.exponents[column - 1]) ? 'moveTo' : 'lineTo';
    lower[step](across * exponents.width, down * exponents.height);
  });
  Object.assign(lower, { strokeStyle: line.colour, lineWidth: line.width, lineJoin: 'round' }).stroke();
}

function fits({ lows, highs, exponents }: Diagram, { y, exponent }: Scales, isZoomed: boolean): boolean {
  const isWithin = isZoomed || !(lows.some((low) => low < y[0]) || highs.some((high) => high > y[1]));
  return isWithin && (max(exponents) ?? 0) <= exponent[1];
}

/** Works out rough diagrams and shows them, with no word from the page but the input. */
export function diagramPainter(easel: Easel): Paint {
  // Firefox gives a worker the context of a page's canvas only once.
  const pens = [easel.density, easel.exponents, new OffscreenCanvas(1, 1)].map(
    (canvas) => canvas.getContext('2d') as Pen,
  );
  let newest = 0;
  return async (input, scales) => {
    const own = ++newest;
    await nextTask();
    const diagram = own === newest && (await runHere('bifurcation', input).catch(() => null));
    if (!diagram) return null;
    draw(easel, pens, diagram, scales);
    await new Promise((resolve) => requestAnimationFrame(resolve));
    await nextTask();
    const shownAt = performance.timeOrigin + performance.now();
    return { shownAt, fits: fits(diagram, scales, input.zooms.length > 0) };
  };
}
