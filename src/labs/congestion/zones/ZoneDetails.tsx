import { useMemo, type ReactElement } from 'react';
import { FIRST_WIDTH } from '../../../engine/congestion/scale-space';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { DataTable } from '../../../ui/table/DataTable';
import { widestScale, zoneName, zonesCaption, type ZonesShown } from './shown';
import { busRuns } from './tree-layout';

export function ErrorFigure(shown: ZonesShown): ReactElement {
  const { result, scale } = shown;
  const series = useMemo((): Series[] => {
    const x = [...result.partitions.map((partition) => partition.scale), widestScale(result)];
    const errors = [...result.partitions, ...result.partitions.slice(-1)].map(({ priceError }) => priceError);
    return [
      { label: t('Largest'), colour: 1, mark: 'step', x, y: errors.map((error) => error?.largest ?? null) },
      {
        label: t('Mean'),
        colour: 0,
        mark: 'step',
        dash: '6 3',
        x,
        y: errors.map((error) => error?.mean ?? null),
      },
    ];
  }, [result]);
  return (
    <PlotFigure
      wide
      title={t('How far zonal prices are from nodal ones')}
      caption={zonesCaption(shown)}
      x={{ label: t('Scale σ'), domain: [FIRST_WIDTH, widestScale(result)] }}
      y={{ label: t('Price error ($/MWh)'), fromZero: true }}
      series={series}
    >
      {(area) =>
        scale === null ? (
          <Rule
            area={area}
            y={result.chosen.priceError?.largest ?? 0}
            label={t('Largest in the chosen zones')}
          />
        ) : (
          <Rule area={area} x={scale} />
        )
      }
    </PlotFigure>
  );
}

export function ZonesTable({ result, partition }: ZonesShown): ReactElement {
  return (
    <DataTable
      title={t('The zones on the map')}
      rows={partition.clusters.map((cluster) => result.clusters[cluster])}
      visibleRows={6}
      columns={[
        { label: t('Zone'), value: (_, at) => zoneName(at) },
        {
          label: t('Buses'),
          value: ({ members }) => members.join(' '),
          render: ({ members }) => busRuns(members, 40),
        },
        { label: t('Lifetime'), value: ({ lifetime }) => lifetime },
        { label: t('Compactness'), decimals: 3, value: ({ compactness }) => compactness },
        { label: t('Isolation'), decimals: 3, value: ({ isolation }) => isolation },
        {
          label: t('Price spread'),
          unit: inCurrency('$/MWh'),
          value: ({ priceSpread }) => (partition.priceError ? priceSpread : null),
        },
      ]}
    />
  );
}
