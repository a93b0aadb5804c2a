import { memo, type ReactElement } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, XAxis, YAxis } from 'recharts';
import { useLook, type Look } from '../theme/look';
import type { PlacedAxis, PlotArea } from './axis';
import { resolveColour } from './colour';
import type { Series } from './series';
import type { Size } from './size';

interface Props extends Size {
  box: Pick<PlotArea, 'left' | 'top' | 'width' | 'height'>;
  x: PlacedAxis;
  y: PlacedAxis;
  series: readonly Series[];
}

export function axisStyle({ palette, fontSize }: Look): object {
  return { stroke: palette.muted, tickSize: 4, tick: { fill: palette.muted, fontSize } };
}

function numberAxis({ domain, ticks, tickLabels }: PlacedAxis): object {
  const tickFormatter = (value: number): string => tickLabels[ticks.indexOf(value)] ?? '';
  return { type: 'number', domain, ticks, tickFormatter, interval: 0, allowDataOverflow: true };
}

function drawSeries(
  { x, y, yLow, mark, colour, dash }: Series,
  key: number,
  look: Look,
): ReactElement | null {
  if (mark === 'dots') return null;
  const paint = resolveColour(look.palette, colour);
  const data = Array.from(x, (across, at) => {
    const known = Number.isFinite(y[at]);
    return { x: across, y: known ? y[at] : null, span: known ? [yLow?.[at] ?? 0, y[at]] : null };
  });
  const shared = { data, isAnimationActive: false, activeDot: false };
  if (mark === 'band' || mark === 'box') {
    return (
      <Area
        key={key}
        {...shared}
        dataKey="span"
        type={mark === 'box' ? 'stepAfter' : 'linear'}
        stroke="none"
        fill={paint}
        fillOpacity={mark === 'box' ? 0.85 : 0.2}
      />
    );
  }
  return (
    <Line
      key={key}
      {...shared}
      dataKey="y"
      type={mark === 'step' ? 'stepAfter' : 'linear'}
      dot={false}
      stroke={paint}
      strokeWidth={look.strokeWidth}
      strokeDasharray={dash}
    />
  );
}

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);
const frameOf = ({ width, height, box, x, y }: Props): string => JSON.stringify([width, height, box, x, y]);
const seriesOf = ({ series }: Props): unknown[] => series.flatMap((one) => Object.values(one));

/** The grid, axes, lines and areas. Recharts is slow to redraw, so this does so only when they change. */
export const PlotLayers = memo(
  function PlotLayers({ width, height, box, x, y, series }: Props): ReactElement {
    const look = useLook();
    const corners = x.domain.map((across, at) => ({ x: across, y: y.domain[at] }));
    return (
      <ComposedChart
        width={width}
        height={height}
        accessibilityLayer={false}
        margin={{ top: box.top, right: width - box.left - box.width, bottom: 0, left: 0 }}
      >
        <CartesianGrid stroke={look.palette.grid} syncWithTicks />
        <XAxis dataKey="x" height={height - box.top - box.height} {...numberAxis(x)} {...axisStyle(look)} />
        <YAxis width={box.left} {...numberAxis(y)} {...axisStyle(look)} />
        {/* Recharts draws no axes without data. */}
        <Line
          data={corners}
          dataKey="y"
          stroke="none"
          dot={false}
          activeDot={false}
          isAnimationActive={false}
        />
        {series.map((one, at) => drawSeries(one, at, look))}
      </ComposedChart>
    );
  },
  (before, after) => frameOf(before) === frameOf(after) && sameItems(seriesOf(before), seriesOf(after)),
);
