import { memo, type ReactElement } from 'react';
import { Area, ComposedChart, Line, XAxis, YAxis } from 'recharts';
import { useLook, type Look } from '../theme/look';
import { dashFor } from '../theme/monochrome';
import type { PlotArea } from './axis';
import { resolveColour } from './colour';
import type { Series } from './series';
import type { Size } from './size';

interface Props extends Size {
  area: PlotArea;
  series: readonly Series[];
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
      strokeDasharray={dashFor(look.palette, colour, dash)}
    />
  );
}

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);
const frameOf = ({ width, height, area }: Props): string => JSON.stringify([width, height, area]);
const seriesOf = ({ series }: Props): unknown[] => series.flatMap((one) => Object.values(one));

/** Lines and areas. Recharts is slow to redraw, so this does so only when they change. */
export default memo(
  function SeriesLayer({ width, height, area, series }: Props): ReactElement {
    const look = useLook();
    const { left, top } = area;
    const margin = { left, top, right: width - left - area.width, bottom: height - top - area.height };
    return (
      <ComposedChart width={width} height={height} margin={margin} accessibilityLayer={false}>
        <XAxis hide type="number" dataKey="x" domain={[...area.xDomain]} allowDataOverflow />
        <YAxis hide type="number" domain={[...area.yDomain]} allowDataOverflow />
        {series.map((one, at) => drawSeries(one, at, look))}
      </ComposedChart>
    );
  },
  (before, after) => frameOf(before) === frameOf(after) && sameItems(seriesOf(before), seriesOf(after)),
);
