import type { ReactElement, Ref } from 'react';
import type { PlotArea } from './axis';

/** A canvas stretched over a plot's data area. Paint it at `useLook().pixelRatio` times the area's size. */
export function Raster({ area, ref }: { area: PlotArea; ref: Ref<HTMLCanvasElement> }): ReactElement {
  const { left, top, width, height } = area;
  return <canvas ref={ref} className="plot-raster" style={{ left, top, width, height }} />;
}
