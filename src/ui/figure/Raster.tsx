import type { ReactElement, Ref } from 'react';
import type { Interval, PlotArea } from './axis';

interface Props {
  area: PlotArea;
  /** The ranges that its pixels are of, where those may differ from the axes'. */
  covers?: Record<'x' | 'y', Interval>;
  ref: Ref<HTMLCanvasElement>;
}

/** A canvas stretched over a plot's data area. Paint it at `useLook().pixelRatio` times the area's size. */
export function Raster({ area, covers, ref }: Props): ReactElement {
  const { left, top, width, height } = area;
  const { x = area.xDomain, y = area.yDomain } = covers ?? {};
  const [[x0, x1], [y1, y0]] = [x.map(area.x), y.map(area.y)];
  const matrix = [(x1 - x0) / width, 0, 0, (y1 - y0) / height, x0 - left, y0 - top];
  const hasMoved = [1, 0, 0, 1, 0, 0].some((still, at) => Math.abs(matrix[at] - still) > 1e-6);
  return (
    <div className="plot-raster" style={{ left, top, width, height }}>
      <canvas ref={ref} style={hasMoved ? { transform: `matrix(${matrix.join()})` } : undefined} />
    </div>
  );
}
