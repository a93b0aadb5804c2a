import type { ReactElement } from 'react';
import { Figure } from './Figure';
import type { FigureProps } from './figure-props';
import { Plot, type PlotProps } from './Plot';
import { seriesTable } from './series';

type Props = PlotProps & Omit<FigureProps, 'children' | 'table'> & Partial<Pick<FigureProps, 'table'>>;

/** A figure of one plot. Its legend and CSV come from the series unless given. */
export function PlotFigure({
  title,
  caption,
  height,
  wide,
  actions,
  legend,
  table,
  ...plot
}: Props): ReactElement {
  const series = plot.series ?? [];
  return (
    <Figure
      {...{ title, caption, height, wide, actions }}
      legend={legend ?? series}
      table={table ?? (() => seriesTable(plot.x.label, plot.y.label, series))}
    >
      {(size) => <Plot {...size} {...plot} />}
    </Figure>
  );
}
