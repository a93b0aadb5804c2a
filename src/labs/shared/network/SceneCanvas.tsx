import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Size } from '../../../ui/figure/size';
import { useLook } from '../../../ui/theme/look';
import type { Palette } from '../../../ui/theme/palette';
import type { Scene } from './scene';

function paint(pen: CanvasRenderingContext2D, { lines, buses }: Scene, palette: Palette): void {
  for (const { from, bend, to, colour, flowWidth, dashed, flagged } of lines) {
    pen.beginPath();
    pen.moveTo(from.x, from.y);
    pen.quadraticCurveTo(bend.x, bend.y, to.x, to.y);
    pen.setLineDash(dashed ? [4, 3] : []);
    pen.strokeStyle = colour;
    pen.lineWidth = flowWidth;
    pen.globalAlpha = flagged ? 1 : 0.4;
    pen.stroke();
  }
  pen.setLineDash([]);
  for (const { x, y, height, fill, flagged } of buses) {
    pen.beginPath();
    pen.arc(x, y, height / 2, 0, 2 * Math.PI);
    pen.fillStyle = fill;
    pen.globalAlpha = 1;
    pen.fill();
    pen.strokeStyle = flagged ? palette.danger : palette.ink;
    pen.lineWidth = flagged ? 3 : 0.6;
    pen.globalAlpha = flagged ? 1 : 0.35;
    pen.stroke();
  }
}

/** The lines and buses of a view that holds too many for SVG. */
export function SceneCanvas({ scene, width, height }: { scene: Scene } & Size): ReactElement {
  const { palette, pixelRatio } = useLook();
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    pen.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
    pen.clearRect(0, 0, width, height);
    paint(pen, scene, palette);
  }, [scene, palette, pixelRatio, width, height]);
  return (
    <canvas
      ref={canvas}
      width={Math.round(width * pixelRatio)}
      height={Math.round(height * pixelRatio)}
      style={{ width, height }}
    />
  );
}
