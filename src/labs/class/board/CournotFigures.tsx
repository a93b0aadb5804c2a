import { max, mean, range } from 'd3-array';
import type { ReactElement } from 'react';
import type { CournotDebrief } from '../../../engine/class/debrief';
import { collusiveOutput, nashOutput, type CournotSetup } from '../../../engine/class/setup';
import type { TeacherView } from '../../../engine/class/teacher-view';
import { holderName } from '../../../studies/class/names';
import { t } from '../../../text/t';
import type { Axis, PlotArea } from '../../../ui/figure/axis';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots, Rule, Trace } from '../../../ui/figure/marks';
import { PlotFigure } from '../../../ui/figure/PlotFigure';
import { seriesTable, type Series } from '../../../ui/figure/series';

/** More groups than this are drawn faint, under their mean. */
const MOST_NAMED = 8;
const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '4 4'];

const BENCHMARKS: LegendItem[] = [
  { label: t('Nash'), colour: 'muted', dash: '4 4' },
  { label: t('Collusion'), colour: 'muted', dash: '1 3' },
];

interface Props {
  view: TeacherView;
  setup: CournotSetup;
  caption: string;
}

export const roundsAxis = (rounds: number): Axis => ({
  label: t('Round'),
  integer: true,
  domain: [0.5, Math.max(2, rounds) + 0.5],
});

const outputAxis = (label: string, outputs: (number | null | undefined)[]): Axis => ({
  label,
  domain: [0, 1.15 * (max(outputs, (one) => one ?? 0) as number)],
});

/** `firms` of them together, up the y axis. */
function Benchmarks({
  area,
  setup,
  firms,
}: {
  area: PlotArea;
  setup: CournotSetup;
  firms: number;
}): ReactElement {
  return (
    <>
      <Rule area={area} y={firms * nashOutput(setup)} />
      <Rule area={area} y={firms * collusiveOutput(setup)} dash="1 3" />
    </>
  );
}

/** The demand curve, with a dot for each group once a round has been played. */
export function DemandFigure({ view: { shown }, setup, caption }: Props): ReactElement {
  const { intercept, slope, cost, groupSize } = setup;
  const prices = shown?.prices.filter((price) => price !== null) ?? [];
  const totals = prices.map((price) => (intercept - price) / slope);
  const end = Math.max(intercept / slope, ...totals);
  const series: Series[] = [
    { label: t('Demand'), colour: 0, x: [0, end], y: [intercept, intercept - slope * end] },
  ];
  if (shown) series.push({ label: t('A group'), colour: 1, mark: 'dots', x: totals, y: prices });
  return (
    <PlotFigure
      title={t('Price against output')}
      height="main"
      {...{ caption, series }}
      legend={[...series, ...BENCHMARKS]}
      x={{ label: t('A group’s output (MWh)'), domain: [0, end] }}
      y={{ label: t('Price ($/MWh)') }}
    >
      {(area) => (
        <>
          <Rule area={area} y={cost} label={t('Cost')} />
          <Rule area={area} x={groupSize * nashOutput(setup)} />
          <Rule area={area} x={groupSize * collusiveOutput(setup)} dash="1 3" />
          <Dots area={area} x={totals} y={prices} colour={1} radius={6} opacity={0.6} />
        </>
      )}
    </PlotFigure>
  );
}

export function GroupFigure({ view: { shown, path, seats }, setup, caption }: Props): ReactElement {
  const market = shown?.market ?? 0;
  const rounds = range(1, path.length + 1);
  const series = range(setup.groupSize).map((firm): Series => ({
    label: holderName(seats.find((seat) => seat.market === market && seat.firm === firm) ?? { names: [] }),
    colour: firm,
    dash: DASHES[firm],
    mark: 'line-dots',
    x: rounds,
    y: path.map((moves) => moves?.[firm][0] ?? null),
  }));
  return (
    <PlotFigure
      title={t('Outputs in group {number}', { number: market + 1 })}
      height="main"
      {...{ caption, series }}
      legend={[...series, ...BENCHMARKS]}
      x={roundsAxis(setup.rounds)}
      y={outputAxis(t('Output (MWh)'), [nashOutput(setup), ...path.flat(2)])}
    >
      {(area) => <Benchmarks {...{ area, setup }} firms={1} />}
    </PlotFigure>
  );
}

export function PathsFigure({
  view,
  setup,
  caption,
  debrief,
}: Props & { debrief: CournotDebrief }): ReactElement {
  const { groups, nashTotal } = debrief;
  const x = range(1, view.round + 1);
  const each = groups.map(({ market, totals }, at): Series => ({
    label: t('Group {number}', { number: market + 1 }),
    colour: at,
    dash: DASHES[at % DASHES.length],
    mark: 'line-dots',
    x,
    y: totals,
  }));
  const isCrowd = groups.length > MOST_NAMED;
  const overall = x.map((_, at) => mean(groups, ({ totals }) => totals[at]) ?? null);
  const y = outputAxis(t('A group’s output (MWh)'), [nashTotal, ...groups.flatMap(({ totals }) => totals)]);
  const series: Series[] = isCrowd
    ? [{ label: t('Mean of all groups'), colour: 1, mark: 'line-dots', x, y: overall }]
    : each;
  // One path with gaps, since a large class has hundreds of groups.
  const crowd = {
    x: groups.flatMap(() => [...x, null]),
    y: groups.flatMap(({ totals }) => [...totals, null]),
  };
  return (
    <PlotFigure
      title={t('Each group’s path')}
      height="main"
      {...{ caption, y }}
      x={roundsAxis(view.round)}
      series={series}
      legend={[...series, ...BENCHMARKS]}
      table={() => seriesTable(t('Round'), y.label, each)}
    >
      {(area) => (
        <>
          {isCrowd && <Trace area={area} {...crowd} colour={0} weight={0.5} opacity={0.3} />}
          <Benchmarks {...{ area, setup }} firms={setup.groupSize} />
        </>
      )}
    </PlotFigure>
  );
}
