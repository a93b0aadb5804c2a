import { lazy, Suspense, type ReactElement } from 'react';
import type { BarsProps } from './BarChartLayer';
import { Figure } from './Figure';
import type { FigureProps } from './figure-props';
import type { Size } from './size';
import { Unfinished } from './Unfinished';

export type { BarsProps };

const BarChartLayer = lazy(() => import('./BarChartLayer'));

/** Recharts is fetched only once there are bars on show. */
export function Bars(props: BarsProps & Size): ReactElement {
  return (
    <Suspense fallback={<Unfinished />}>
      <BarChartLayer {...props} />
    </Suspense>
  );
}

export function BarFigure({
  title,
  caption,
  height,
  wide,
  actions,
  ...chart
}: BarsProps & Omit<FigureProps, 'children' | 'table' | 'legend'>): ReactElement {
  const { bars, categories, xLabel, y } = chart;
  return (
    <Figure
      {...{ title, caption, height, wide, actions }}
      legend={bars.map(({ label, colour }) => ({ label, colour, mark: 'box' }))}
      table={() => ({
        columns: [xLabel, ...bars.map(({ label }) => (label ? `${label}: ${y.label}` : y.label))],
        rows: categories.map((category, at) => [category, ...bars.map(({ values }) => values[at])]),
      })}
    >
      {(size) => <Bars {...size} {...chart} />}
    </Figure>
  );
}
