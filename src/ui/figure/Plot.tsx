import { lazy, Suspense, useId, type ReactElement, type ReactNode } from 'react';
import { useLook } from '../theme/look';
import { Axes } from './Axes';
import { fittedDomain, placeAxis, plotArea, type Axis, type PlotArea } from './axis';
import { AxisTitles } from './AxisTitles';
import { Cover, useSeen } from './Cover';
import { Dots } from './marks';
import { Readout } from './Readout';
import type { Series } from './series';
import { useSharedDomain } from './shared-scale';
import type { Size } from './size';
import { Unfinished } from './Unfinished';
import { textWidth, widestOf } from './text-width';

// Recharts is a third of the opening screen's script, and that screen draws nothing with it.
const SeriesLayer = lazy(() => import('./SeriesLayer'));

export interface PlotProps {
  x: Axis;
  y: Axis;
  /** Up to a few thousand points. Keep the arrays' identity between renders, and nothing is redrawn. */
  series?: readonly Series[];
  /** For the upper of two stacked plots: the lower one labels the x axis. */
  sharesX?: boolean;
  /** Room for the y tick labels, in characters. Give stacked plots the same, and they line up. */
  yTickRoom?: number;
  /** Lines of text to leave free above the data, for labels drawn by `unclipped`. */
  headroom?: number;
  /** A `Raster` for a dense picture. */
  raster?(area: PlotArea): ReactNode;
  /** SVG drawn over the data and clipped to it: `Trace`, `Dots`, `Rule`, `Shade`, handles to drag. */
  children?(area: PlotArea): ReactNode;
  /** SVG on top of that and not clipped, for a knob that must stay whole at the end of an axis. */
  unclipped?(area: PlotArea): ReactNode;
}

export function Plot({
  width,
  height,
  x,
  y,
  series = [],
  sharesX,
  yTickRoom,
  headroom = 0,
  raster,
  children,
  unclipped,
}: PlotProps & Size): ReactElement {
  const { fontSize } = useLook();
  const [xSeen, ySeen] = [useSeen(x), useSeen(y)];
  const clipId = `clip${useId().replace(/\W/g, '')}`;

  const top = Math.round((0.7 + headroom) * fontSize);
  const dataHeight = Math.max(1, height - top - Math.round((sharesX ? 0.7 : 3.3) * fontSize));
  const neededY =
    y.domain ??
    fittedDomain(
      series.flatMap((one) => [one.y, one.yLow ?? []]),
      y.fromZero,
    );
  // A dense picture is computed for its own range, and named ticks are rows and not a scale.
  const yDomain = useSharedDomain(raster || y.ticks ? null : `${y.label}/${x.label}`, neededY);
  const yAxis = placeAxis(y, yDomain, dataHeight, 3.6 * fontSize);

  const left = Math.round(
    2.2 * fontSize +
      widestOf(yTickRoom === undefined ? ['00', ...yAxis.tickLabels] : ['0'.repeat(yTickRoom)], fontSize),
  );
  const box = {
    left,
    top,
    width: Math.max(1, width - left - Math.round(1.5 * fontSize)),
    height: dataHeight,
  };
  const xDomain =
    x.domain ??
    fittedDomain(
      series.map((one) => one.x),
      x.fromZero,
      series.some((one) => one.mark === 'dots'),
    );
  const xAxis = placeAxis(x, xDomain, box.width, 6 * fontSize, fontSize);
  // A label at the very end of the axis would be cut off by the plot's edge.
  const area = { ...plotArea(box, xDomain, yDomain), xSeen, ySeen };
  const tickLabels = xAxis.tickLabels.map((label, at) =>
    sharesX || area.x(xAxis.ticks[at]) + textWidth(label, fontSize) / 2 > width + 2 ? '' : label,
  );

  return (
    <div className="plot" style={{ width, height }}>
      <Axes width={width} height={height} area={area} x={{ ...xAxis, tickLabels }} y={yAxis} />
      {series.some(({ mark, x }) => mark !== 'dots' && x.length > 0) && (
        <Suspense fallback={<Unfinished />}>
          <SeriesLayer width={width} height={height} area={area} series={series} />
        </Suspense>
      )}
      {raster?.(area)}
      <svg className="plot-overlay" width={width} height={height}>
        <clipPath id={clipId}>
          <rect x={left - 5} y={top - 5} width={box.width + 10} height={box.height + 10} />
        </clipPath>
        <AxisTitles box={box} plotHeight={height} x={sharesX ? '' : x.label} y={y.label} />
        {series.length > 0 && <Readout area={area} x={x} series={series} />}
        <g clipPath={`url(#${clipId})`}>
          {series.map(
            (one, at) =>
              one.mark?.endsWith('dots') && (
                <Dots key={at} area={area} x={one.x} y={one.y} colour={one.colour} />
              ),
          )}
          {children?.(area)}
        </g>
        {(xSeen ?? ySeen) && <Cover area={area} />}
        {unclipped?.(area)}
      </svg>
    </div>
  );
}
