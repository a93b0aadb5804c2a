import { mean } from 'd3-array';
import { useMemo, type ReactElement } from 'react';
import type { SweepLine, SweptValue, SweepResult } from '../../../engine/bidding/sweep-result';
import type { SweptQuantity } from '../../../engine/bidding/sweeps';
import type { PublishedTable } from '../../../examples/bidding-published';
import { formatNumber } from '../../../formats/numbers';
import { lineLabel, SWEEP_NAMES, sweepLabel } from '../../../studies/bidding/names';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { fittedDomain } from '../../../ui/figure/axis';
import { Dots, Rule } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import type { Series } from '../../../ui/figure/series';
import { tableOf, type Column } from '../../../ui/table/columns';
import { DataTable } from '../../../ui/table/DataTable';
import { SIDES } from '../line-styles';

export interface Sweeping {
  result: SweepResult;
  sweep: SweptQuantity;
  published: PublishedTable | null;
}

/** With more lines than this, their bands would hide one another. */
const MAX_BANDS = 4;

function columnsOf({ result, sweep, published }: Sweeping): Column<SweptValue>[] {
  const { label, unit } = SWEEP_NAMES[sweep];
  const spread = published?.spread;
  const lineColumns = result.lines.map(lineLabel).flatMap((line, at): Column<SweptValue>[] => [
    { label: line, unit: inCurrency('$/MWh'), value: ({ prices }) => prices[at]?.mean },
    { label: t('{line} SD', { line }), value: ({ prices }) => prices[at]?.sd },
    { label: t('{line} SD within a trial', { line }), value: ({ prices }) => prices[at]?.sdWithinTrials },
    ...(published
      ? [
          {
            label: t('{line} published', { line }),
            value: ({ value }: SweptValue) => published.means[at][published.values.indexOf(value)],
          },
        ]
      : []),
  ]);
  return [
    { label, unit, value: ({ value }) => value },
    { label: t('Trials'), value: ({ trials, problem }) => (problem ? t('no result') : trials) },
    ...lineColumns,
    ...(spread
      ? [
          {
            label: t('Published SD'),
            value: ({ value }: SweptValue) => (value === spread.value ? spread.sd : null),
          },
        ]
      : []),
  ];
}

/** As on the Balancing tab, an offer and a bid of one owner share a colour, and the bid is dashed. */
function stylesOf(lines: SweepLine[]): { label: string; colour: number; dash?: string }[] {
  const owners = [...new Set(lines.map((line) => (typeof line === 'string' ? line : line.name)))];
  return lines.map((line, at) =>
    typeof line === 'string' || !line.twoSided
      ? { label: lineLabel(line), colour: at }
      : { label: lineLabel(line), colour: owners.indexOf(line.name), dash: SIDES[line.side].dash },
  );
}

function seriesOf({ result: { lines, points }, published }: Sweeping): Series[] {
  const x = points.map(({ value }) => value);
  const meanPlus = (line: number, deviations: number): (number | null)[] =>
    points.map(({ prices }) => (prices[line] ? prices[line].mean + deviations * prices[line].sd : null));
  return stylesOf(lines).flatMap(({ label, colour, dash }, line): Series[] => [
    ...(lines.length <= MAX_BANDS
      ? [{ label: '', colour, mark: 'band' as const, x, y: meanPlus(line, 1), yLow: meanPlus(line, -1) }]
      : []),
    { label, colour, dash, mark: 'line-dots', x, y: meanPlus(line, 0) },
    ...(published
      ? [
          {
            label: t('{line}, published', { line: label }),
            colour,
            dash: '5 4',
            x: published.values,
            y: published.means[line],
          },
        ]
      : []),
  ]);
}

/** Sets the published standard deviation beside ours, where there is one. */
export function publishedSpreadSentence({ result, published }: Sweeping): string | null {
  const spread = published?.spread;
  const ours = result.points.find(({ value }) => value === spread?.value)?.prices;
  if (!spread || !ours?.length) return null;
  return t(
    'At balance the published standard deviation is {published} $/MWh. Ours is {ours} over all trials, and {within} within one.',
    {
      published: formatNumber(spread.sd),
      ours: formatNumber(mean(ours, ({ sd }) => sd)),
      within: formatNumber(mean(ours, ({ sdWithinTrials }) => sdWithinTrials)),
    },
  );
}

export function SweepFigure({ sweeping, caption }: { sweeping: Sweeping; caption: string }): ReactElement {
  const { result, sweep, published } = sweeping;
  const series = useMemo(() => seriesOf(sweeping), [sweeping]);
  const banded = series.some(({ mark }) => mark === 'band');
  const unit = SWEEP_NAMES[sweep].unit;
  return (
    <PlotFigure
      title={t('Mean prices')}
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
      y={{ label: t('Price ($/MWh)') }}
      series={series}
      legend={
        banded ? [...series, { label: t('± one standard deviation'), colour: 'muted', mark: 'band' }] : series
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
  return <DataTable title={t('Mean prices')} rows={sweeping.result.points} columns={columnsOf(sweeping)} />;
}
