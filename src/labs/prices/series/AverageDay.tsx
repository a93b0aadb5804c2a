import { range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { averageDay, type Clock, type NamedValues } from '../../../engine/series/time-series';
import { columnLabel } from '../../../studies/prices/names';
import { t } from '../../../text/t';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';

interface Props {
  title: string;
  column: NamedValues;
  clock: Clock;
}

export function AverageDay({ title, column: { name, values }, clock }: Props): ReactElement {
  const series = useMemo(
    (): Series[] => [{ label: '', colour: 0, mark: 'line-dots', x: range(24), y: averageDay(values, clock) }],
    [values, clock],
  );
  const column = columnLabel(name);
  return (
    <PlotFigure
      title={t('The mean of each hour')}
      caption={t('{title}: the mean of {column} in each hour.', { title, column })}
      height={280}
      x={{ label: t('Hour starting'), domain: [0, 23], ticks: range(0, 24, 3) }}
      y={{ label: column }}
      series={series}
    />
  );
}
