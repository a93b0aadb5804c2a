import { useMemo, type ReactElement } from 'react';
import { FIRST_WIDTH } from '../../../engine/congestion/scale-space';
import { Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Panel } from '../../../ui/layout/Panel';
import { DataTable } from '../../../ui/table/DataTable';
import { widestScale, zonesCaption, type Shown } from './shown';
import { busRuns } from './tree-layout';

function ErrorFigure(shown: Shown): ReactElement {
  const { result, scale } = shown;
  const series = useMemo((): Series[] => {
    const x = [...result.partitions.map((partition) => partition.scale), widestScale(result)];
    const errors = [...result.partitions, ...result.partitions.slice(-1)].map(({ priceError }) => priceError);
    return [
      { label: 'Largest', colour: 1, mark: 'step', x, y: errors.map((error) => error?.largest ?? null) },
      {
        label: 'Mean',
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
      title="How far zonal prices are from nodal ones"
      caption={zonesCaption(shown)}
      x={{ label: 'Scale σ', domain: [FIRST_WIDTH, widestScale(result)] }}
      y={{ label: 'Price error ($/MWh)', fromZero: true }}
      series={series}
    >
      {(area) =>
        scale === null ? (
          <Rule area={area} y={result.chosen.priceError?.largest ?? 0} label="Largest in the chosen zones" />
        ) : (
          <Rule area={area} x={scale} />
        )
      }
    </PlotFigure>
  );
}

export function ZoneDetails(shown: Shown): ReactElement {
  const { result, partition } = shown;
  return (
    <>
      <Panel title="The zones on the map" wide>
        <DataTable
          title="The zones on the map"
          rows={partition.clusters.map((cluster) => result.clusters[cluster])}
          visibleRows={6}
          columns={[
            { label: 'Zone', value: (_, at) => `Z${at + 1}` },
            {
              label: 'Buses',
              value: ({ members }) => members.join(' '),
              render: ({ members }) => busRuns(members, 40),
            },
            { label: 'Lifetime', value: ({ lifetime }) => lifetime },
            { label: 'Compactness', decimals: 3, value: ({ compactness }) => compactness },
            { label: 'Isolation', decimals: 3, value: ({ isolation }) => isolation },
            {
              label: 'Price spread',
              unit: '$/MWh',
              value: ({ priceSpread }) => (partition.priceError ? priceSpread : null),
            },
          ]}
        />
      </Panel>
      {result.chosen.priceError && <ErrorFigure {...shown} />}
    </>
  );
}
