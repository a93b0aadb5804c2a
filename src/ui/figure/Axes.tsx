import type { ReactElement } from 'react';
import { useLook } from '../theme/look';
import type { PlacedAxis, PlotArea } from './axis';
import type { Size } from './size';

const TICK = 4;

interface Props extends Size {
  area: PlotArea;
  x: PlacedAxis;
  y: PlacedAxis;
}

/** The grid, axes and tick labels. Recharts takes more than a frame to move its own, and a drag moves these. */
export function Axes({ width, height, area, x, y }: Props): ReactElement {
  const { palette, fontSize } = useLook();
  const { left, top } = area;
  const bottom = top + area.height;
  const across = x.ticks.map(area.x);
  const down = y.ticks.map(area.y);
  const lines = (xLength: number, yLength: number): string =>
    [
      ...across.map((at) => `M${at} ${bottom}v${xLength}`),
      ...down.map((at) => `M${left} ${at}h${yLength}`),
    ].join('');
  return (
    <svg className="plot-overlay" width={width} height={height}>
      <path d={lines(-area.height, area.width)} fill="none" stroke={palette.grid} />
      <path
        d={`M${left} ${top}V${bottom}h${area.width}${lines(TICK, -TICK)}`}
        fill="none"
        stroke={palette.muted}
      />
      <g fill={palette.muted} fontSize={fontSize}>
        {across.map((at, tick) => (
          <text key={tick} x={at} y={bottom + TICK + fontSize} textAnchor="middle">
            {x.tickLabels[tick]}
          </text>
        ))}
        {down.map((at, tick) => (
          <text key={tick} x={left - TICK - 2} y={at + 0.35 * fontSize} textAnchor="end">
            {y.tickLabels[tick]}
          </text>
        ))}
      </g>
    </svg>
  );
}
