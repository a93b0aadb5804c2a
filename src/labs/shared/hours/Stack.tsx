import type { ReactElement } from 'react';
import type { PlotArea } from '../../../ui/figure/axis';
import { resolveColour, type Colour } from '../../../ui/figure/colour';
import { Shade } from '../../../ui/figure/marks';
import { useLook } from '../../../ui/theme/look';
import { hourWidth } from './hour-axis';

export interface Layer {
  colour: Colour;
  /** Negative amounts stack downwards from zero. */
  hourlyMw: number[];
  opacity?: number;
}

/** In pixels. Narrower bars stand side by side with no gap. */
const NARROW = 6;

/** Hourly stacked bars, one path a layer, so that a drag can redraw them on every frame. */
export function Stack({ area, layers }: { area: PlotArea; layers: Layer[] }): ReactElement {
  const { palette } = useLook();
  const isNarrow = hourWidth(area) < NARROW;
  const width = (isNarrow ? 1.05 : 0.84) * hourWidth(area);
  const pixelOf = (mw: number): string => area.y(Math.max(area.yDomain[0], mw)).toFixed(1);
  const [aboveMw, belowMw]: number[][] = [[], []];
  const bar = (mw: number, at: number): string => {
    const endsMw = mw < 0 ? belowMw : aboveMw;
    const startMw = endsMw[at] ?? 0;
    endsMw[at] = startMw + mw;
    const left = (area.x(at + 1) - width / 2).toFixed(1);
    return Math.abs(mw) < 1e-6
      ? ''
      : `M${left} ${pixelOf(startMw)}h${width.toFixed(1)}V${pixelOf(endsMw[at])}H${left}z`;
  };
  return (
    <g stroke={palette.surface} strokeWidth={isNarrow ? 0 : 0.5}>
      {layers.map(({ colour, hourlyMw, opacity }, at) => (
        <path
          key={at}
          d={hourlyMw.map(bar).join('')}
          fill={resolveColour(palette, colour)}
          fillOpacity={opacity}
        />
      ))}
    </g>
  );
}

/** Tints the hours that cannot be cleared. */
export function FailedHours({ area, hours }: { area: PlotArea; hours: number[] }): ReactElement {
  return (
    <g>
      {[...new Set(hours)].map((hour) => (
        <Shade key={hour} area={area} from={hour - 0.5} to={hour + 0.5} colour="danger" opacity={0.2} />
      ))}
    </g>
  );
}
