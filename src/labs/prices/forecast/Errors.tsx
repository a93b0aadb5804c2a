import { range } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import { errorByHour, type Horizon, type Scored } from '../../../engine/series/forecast/scores';
import { formatSignificant } from '../../../formats/numbers';
import { forecasterTitle } from '../../../studies/prices/names';
import { t } from '../../../text/t';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { Panel } from '../../../ui/layout/Panel';
import { DataTable } from '../../../ui/table/DataTable';
import { drawnForecasts } from './drawn-forecasts';

interface Props {
  actual: Float64Array;
  horizon: Horizon;
  caption: string;
  unit: string;
}

export function ErrorByHour({ actual, horizon, caption, unit }: Props): ReactElement {
  const series = useMemo(
    () =>
      drawnForecasts(horizon).map(({ look, scored }) => ({
        ...look,
        x: range(24),
        y: errorByHour(scored, actual),
      })),
    [actual, horizon],
  );
  return (
    <PlotFigure
      title={t('The mean error in each hour')}
      caption={caption}
      x={{ label: t('Hour starting'), domain: [0, 23], ticks: range(0, 24, 3) }}
      y={{ label: t('MAE ({unit})', { unit }), fromZero: true }}
      series={series}
    />
  );
}

export function Scores({
  horizon: { global, local, naive },
  unit,
}: Pick<Props, 'horizon' | 'unit'>): ReactElement {
  const score = (label: string, field: 'mae' | 'rmse') => ({
    label,
    value: (row: Scored) => row[field],
    render: (row: Scored) => formatSignificant(row[field], 3),
  });
  return (
    <Panel title={t('Test errors, in {unit}', { unit })}>
      <DataTable
        title={t('Errors')}
        rows={[global, local, ...naive]}
        columns={[
          { label: t('Forecast'), value: ({ id }) => forecasterTitle(id) },
          score(t('MAE'), 'mae'),
          score(t('RMSE'), 'rmse'),
        ]}
      />
    </Panel>
  );
}
