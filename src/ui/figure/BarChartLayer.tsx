import { sum } from 'd3-array';
import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { formatSignificant } from '../../formats/numbers';
import { useLook } from '../theme/look';
import { fittedDomain, placeAxis, type Axis } from './axis';
import { AxisTitles } from './AxisTitles';
import { resolveColour, type Colour } from './colour';
import type { Values } from './series';
import { useSharedDomain } from './shared-scale';
import type { Size } from './size';
import { widestOf } from './text-width';

const MOST_NAMED = 12;

export interface BarsProps {
  categories: string[];
  /** What the categories are. */
  xLabel: string;
  y: Axis;
  /** One value for each category. */
  bars: { label: string; colour: Colour; values: Values }[];
  stacked?: boolean;
}

export default function BarChartLayer({
  width,
  height,
  categories,
  xLabel,
  y,
  bars,
  stacked,
}: BarsProps & Size): ReactElement {
  const { palette, fontSize } = useLook();
  const axisStyle = { stroke: palette.muted, tickSize: 4, tick: { fill: palette.muted, fontSize } };
  const stackEnds = [Math.min, Math.max].map((side) =>
    categories.map((_, at) => sum(bars, ({ values }) => side(0, values[at] ?? 0))),
  );
  // Names that do not fit side by side are slanted, since leaving one out would leave its bar unexplained.
  const longestName = Math.min(13.5 * fontSize, widestOf(categories, fontSize));
  const slanted = categories.length <= MOST_NAMED && longestName > (width - 6 * fontSize) / categories.length;
  const axisHeight = 3.3 * fontSize + (slanted ? 0.5 * longestName : 0);
  const box = { top: fontSize, height: height - fontSize - axisHeight };
  const needed = y.domain ?? fittedDomain(stacked ? stackEnds : bars.map(({ values }) => values), true);
  const domain = useSharedDomain(`${y.label}/${xLabel}`, needed);
  const { ticks, tickLabels } = placeAxis(y, domain, box.height, 3.6 * fontSize);
  const left = 2.2 * fontSize + widestOf(['00', ...tickLabels], fontSize);
  const data = categories.map((category, at) => ({ category, ...bars.map(({ values }) => values[at]) }));
  return (
    <div className="plot" style={{ width, height }}>
      <BarChart
        width={width}
        height={height}
        data={data}
        stackOffset="sign"
        barGap={2}
        accessibilityLayer={false}
        margin={{ top: box.top, right: 8, bottom: 0, left: 0 }}
      >
        <CartesianGrid stroke={palette.grid} vertical={false} syncWithTicks />
        <XAxis
          dataKey="category"
          height={axisHeight}
          interval={categories.length <= MOST_NAMED ? 0 : 'equidistantPreserveStart'}
          {...(slanted && { angle: -30, textAnchor: 'end' })}
          minTickGap={3}
          {...axisStyle}
        />
        <YAxis
          width={left}
          domain={[...domain]}
          ticks={ticks}
          tickFormatter={(value) => tickLabels[ticks.indexOf(value)] ?? ''}
          interval={0}
          allowDataOverflow
          {...axisStyle}
        />
        <ReferenceLine y={0} stroke={palette.muted} />
        <Tooltip
          isAnimationActive={false}
          cursor={{ fill: palette.grid }}
          formatter={(value) => formatSignificant(Number(value))}
          itemStyle={{ color: palette.ink, padding: 0 }}
          contentStyle={{
            background: palette.surface,
            borderColor: palette.border,
            borderRadius: 8,
            fontSize,
          }}
        />
        {bars.map(({ label, colour }, at) => (
          <Bar
            key={at}
            dataKey={String(at)}
            name={label || y.label}
            stackId={stacked ? 'stack' : undefined}
            fill={resolveColour(palette, colour)}
            stroke={palette.surface}
            strokeWidth={0.5}
            maxBarSize={64}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
      <svg className="plot-overlay" width={width} height={height} style={{ pointerEvents: 'none' }}>
        <AxisTitles
          box={{ ...box, left, width: width - left - 8 }}
          plotHeight={height}
          x={xLabel}
          y={y.label}
        />
      </svg>
    </div>
  );
}
