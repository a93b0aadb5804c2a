import { useMemo, type ReactElement } from 'react';
import type { PublishedTable } from '../../../examples/bidding-published';
import type { ExperimentResult, SweepPoint } from '../../../studies/bidding/experiment-points';
import type { Sweep } from '../../../studies/bidding/inputs';
import { SWEEP_DEFINITIONS, sweepLabel } from '../../../studies/bidding/sweeps';
import { fittedDomain } from '../../../ui/figure/axis';
import { Dots, Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { Panel } from '../../../ui/layout/Panel';
import { tableOf, type Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';

export interface Sweeping {
  result: ExperimentResult;
  sweep: Sweep;
  published: PublishedTable | null;
}

/** With more lines than this, their bands would hide one another. */
const MAX_BANDS = 4;

function columnsOf({ result, sweep, published }: Sweeping): Column<SweepPoint>[] {
  const { label, unit } = SWEEP_DEFINITIONS[sweep];
  const lineColumns = result.lines.flatMap((line, at): Column<SweepPoint>[] => [
    { label: line, unit: '$/MWh', value: ({ prices }) => prices[at]?.mean },
    { label: `${line} SD`, value: ({ prices }) => prices[at]?.sd },
    ...(published
      ? [
          {
            label: `${line} published`,
            value: ({ value }: SweepPoint) => published.means[at][published.values.indexOf(value)],
          },
        ]
      : []),
  ]);
  return [
    { label, unit, value: ({ value }) => value },
    { label: 'Trials', value: ({ trials, problem }) => (problem ? 'no result' : trials) },
    ...lineColumns,
  ];
}

function seriesOf({ result: { lines, points }, published }: Sweeping): Series[] {
  const x = points.map(({ value }) => value);
  const meanPlus = (line: number, deviations: number): (number | null)[] =>
    points.map(({ prices }) => (prices[line] ? prices[line].mean + deviations * prices[line].sd : null));
  return lines.flatMap((label, colour): Series[] => [
    ...(lines.length <= MAX_BANDS
      ? [{ label: '', colour, mark: 'band' as const, x, y: meanPlus(colour, 1), yLow: meanPlus(colour, -1) }]
      : []),
    { label, colour, mark: 'line-dots', x, y: meanPlus(colour, 0) },
    ...(published
      ? [
          {
            label: `${label}, published`,
            colour,
            dash: '5 4',
            x: published.values,
            y: published.means[colour],
          },
        ]
      : []),
  ]);
}

export function SweepFigure({ sweeping, caption }: { sweeping: Sweeping; caption: string }): ReactElement {
  const { result, sweep, published } = sweeping;
  const series = useMemo(() => seriesOf(sweeping), [sweeping]);
  const banded = series.some(({ mark }) => mark === 'band');
  const unit = SWEEP_DEFINITIONS[sweep].unit;
  return (
    <PlotFigure
      title="Mean prices"
      caption={caption}
      height="main"
      x={{
        label: sweepLabel(sweep),
        integer: unit === '',
        domain: fittedDomain(
          [result.points.map(({ value }) => value), published?.values ?? []],
          false,
          false,
        ),
      }}
      y={{ label: 'Price ($/MWh)' }}
      series={series}
      legend={
        banded ? [...series, { label: '± one standard deviation', colour: 'muted', mark: 'band' }] : series
      }
      table={() => tableOf(columnsOf(sweeping), result.points)}
    >
      {(area) => (
        <g pointerEvents="none">
          {published?.means.map((y, colour) => (
            <g key={colour}>
              <Dots area={area} x={published.values} y={y} colour={colour} radius={4} />
              <Dots area={area} x={published.values} y={y} colour="surface" radius={2.4} />
            </g>
          ))}
          {result.points.map(
            ({ value, problem }) => problem && <Rule key={value} area={area} x={value} colour="danger" />,
          )}
        </g>
      )}
    </PlotFigure>
  );
}

export function SweepTable({ sweeping }: { sweeping: Sweeping }): ReactElement {
  return (
    <Panel title="Means over rounds and trials" wide>
      <DataTable title="Mean prices" rows={sweeping.result.points} columns={columnsOf(sweeping)} />
    </Panel>
  );
}
