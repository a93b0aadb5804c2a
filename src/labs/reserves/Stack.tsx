import type { ReactElement } from 'react';
import type { Product } from '../../engine/market/reserves/market';
import type { Day } from '../../engine/market/reserves/outcome';
import type { PlotArea } from '../../ui/figure/axis';
import { resolveColour, type Colour } from '../../ui/figure/colour';
import { Shade } from '../../ui/figure/marks';
import { useLook } from '../../ui/theme/look';
import { HOUR_NUMBERS, hourWidth } from './drawing';

export interface Layer {
  colour: Colour;
  hourlyMw: number[];
}

/** Hourly stacked bars, one path a layer, so that a drag can redraw them on every frame. */
export function Stack({ area, layers }: { area: PlotArea; layers: Layer[] }): ReactElement {
  const { palette } = useLook();
  const width = 0.84 * hourWidth(area);
  const pixelOf = (mw: number): string => area.y(Math.max(area.yDomain[0], mw)).toFixed(1);
  const topsMw = HOUR_NUMBERS.map(() => 0);
  const bar = (mw: number, at: number): string => {
    const bottomMw = topsMw[at];
    topsMw[at] += mw;
    const left = (area.x(at + 1) - width / 2).toFixed(1);
    return mw < 1e-6
      ? ''
      : `M${left} ${pixelOf(bottomMw)}h${width.toFixed(1)}V${pixelOf(topsMw[at])}H${left}z`;
  };
  return (
    <g stroke={palette.surface} strokeWidth={0.5}>
      {layers.map(({ colour, hourlyMw }, at) => (
        <path key={at} d={hourlyMw.map(bar).join('')} fill={resolveColour(palette, colour)} />
      ))}
    </g>
  );
}

/** Tints the hours that cannot be cleared, for one product or for any. */
export function ShortHours({
  area,
  day,
  product,
}: {
  area: PlotArea;
  day: Day;
  product?: Product;
}): ReactElement {
  const shortages = day.status === 'infeasible' ? day.shortages : [];
  const hours = new Set(
    shortages.filter((one) => !product || one.product === product).map(({ hour }) => hour),
  );
  return (
    <g>
      {[...hours].map((hour) => (
        <Shade key={hour} area={area} from={hour - 0.5} to={hour + 0.5} colour="danger" opacity={0.2} />
      ))}
    </g>
  );
}
