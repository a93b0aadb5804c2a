import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { explain } from '../../../text/explain';
import type { PlotArea } from '../../../ui/figure/axis';
import { Raster } from '../../../ui/figure/Raster';
import { rampColour, rgbOf } from '../../../ui/theme/palette';
import { RunControls } from '../../shared/StudyVerdict';
import type { RunStatus } from '../../shared/use-study';
import type { Frame } from '../zoom/frames';

/** Keep its identity, and the canvas is left alone. The pixels themselves never pass through React. */
export type Painter = () => ImageData | null;

interface Props {
  area: PlotArea;
  paint: Painter;
  /** What the picture is of, if the axes may have moved on since. */
  frame?: Frame;
}

export function Picture({ area, paint, frame }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const [target, image] = [canvas.current, paint()];
    if (!target || !image) return;
    if (target.width !== image.width) target.width = image.width;
    if (target.height !== image.height) target.height = image.height;
    target.getContext('2d')?.putImageData(image, 0, 0);
  }, [paint]);
  return <Raster area={area} covers={frame} ref={canvas} />;
}

/** Progress, or why there is no picture, in the corner of a figure. */
export function PictureStatus({ run }: { run: RunStatus }): ReactElement {
  return (
    <div className="chaos-status">
      {run.failure && <p>{explain(run.failure.reason)}</p>}
      <RunControls run={run} />
    </div>
  );
}

/** Colours as the words of an ImageData. */
export function pixelWords(colours: string[]): Uint32Array {
  return new Uint32Array(Uint8Array.from(colours.flatMap((colour) => [...rgbOf(colour), 255])).buffer);
}

const ramps = new WeakMap<string[], Uint32Array>();

/** 256 steps along a ramp of the palette. */
export function rampWords(ramp: string[]): Uint32Array {
  const words =
    ramps.get(ramp) ?? pixelWords(Array.from({ length: 256 }, (_, step) => rampColour(ramp, step / 255)));
  ramps.set(ramp, words);
  return words;
}

/** Below this shade the ink thins out to nothing, so that the faintest haze and the edge of a line melt into the paper. */
const OPAQUE_FROM = 56;

const inks = new WeakMap<string[], Uint32Array>();

export function inkWords(ramp: string[]): Uint32Array {
  const known = inks.get(ramp);
  if (known) return known;
  const words = rampWords(ramp).slice();
  const bytes = new Uint8Array(words.buffer);
  for (let shade = 0; shade < OPAQUE_FROM; shade++) bytes[4 * shade + 3] = (255 * shade) / OPAQUE_FROM;
  inks.set(ramp, words);
  return words;
}
