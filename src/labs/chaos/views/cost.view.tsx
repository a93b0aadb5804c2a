import { memo, useMemo, type ReactElement } from 'react';
import { rangesWhere } from '../../../engine/dynamics/axes';
import { MAX_FIRMS } from '../../../engine/dynamics/market';
import type { CostPoint } from '../../../engine/dynamics/welfare';
import { gainOf, percentChange } from '../../../engine/dynamics/gains';
import { axisLabel, endingWords, partyNames } from '../../../studies/chaos/names';
import { describeCost } from '../../../studies/chaos/orbit-sentences';
import { costTable } from '../../../studies/chaos/tables';
import type { InputOf } from '../../../studies/registry';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { fittedDomain, type PlotArea } from '../../../ui/figure/axis';
import type { Colour } from '../../../ui/figure/colour';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Rule, Trace } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { resultOf } from '../../../workers/run-study';
import type { View } from '../../shared/view';
import { captionOf } from '../caption';
import { SweepSliders } from '../controls/SweepSliders';
import { CollapseBands, HEADING_ROOM, Headings } from '../diagram/Annotations';
import { Cursor, moveCursor } from '../diagram/Cursor';
import { LiveFigures } from '../figures/PhasePortrait';
import { PictureStatus } from '../figures/Picture';
import { orbitMeasures } from '../measures';
import { steadyFromZero } from '../scales';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { Followed, OrbitRun } from '../use-orbit';
import { useRefined } from '../use-refined';
import { PointerSurface } from '../zoom/PointerSurface';
import { useOrbitParts, type OwnParts } from './orbit-parts';

type Input = InputOf<'chaos-cost'>;

/** The samples hold a whole number of all the common cycles. */
const DETAIL = [
  { columns: 70, samples: 240 },
  { columns: 280, samples: 3840 },
];
const NASH_KEY: LegendItem = { label: t('At the Nash point'), colour: 'muted', dash: '4 4' };
const COLLAPSE_KEY: LegendItem = { label: t('Collapse'), colour: 'danger', mark: 'band' };

/** Ten firms use up the palette, which leaves ink for the consumers. */
const partyColour = (party: number): Colour => (party < MAX_FIRMS ? party : 'ink');

function CostPicture({ stages, width, height }: Size & { stages: Input[] }): ReactElement {
  const { latest, run } = useRefined('chaos-cost', stages);
  const [points, drawn] = [latest?.result ?? [], latest?.input ?? stages[0]];
  const { parameter, from, to } = drawn.sweep;
  const x = points.map(({ value }) => value);
  const collapsed = rangesWhere(drawn.sweep, points.length, (at) => !points[at].mean);
  const curves = (valueOf: (point: CostPoint, party: number) => number | null): (number | null)[][] =>
    partyNames(drawn).map((_, party) => points.map((point) => valueOf(point, party)));
  const means = curves(({ mean }, party) => gainOf(mean, party));
  const nash = curves(({ nash: welfare }, party) => gainOf(welfare, party));
  const changes = curves(percentChange);
  const traces = (area: PlotArea, lists: (number | null)[][], dash?: string): ReactElement[] =>
    lists.map((y, party) => (
      <Trace
        key={party}
        area={area}
        x={x}
        y={y}
        colour={partyColour(party)}
        dash={dash}
        weight={dash ? 0.7 : 1}
      />
    ));
  const overlay = (area: PlotArea): ReactElement => (
    <>
      <CollapseBands area={area} ranges={collapsed} />
      <PointerSurface area={area} onPick={(value) => moveCursor({ area, path: parameter }, value)} />
    </>
  );
  const shared = {
    width,
    height: Math.floor(height / 2),
    yTickRoom: 6,
    x: { label: axisLabel(drawn, parameter), domain: [from, to], sweeps: { path: parameter } } as const,
  };
  return (
    <>
      <Plot
        {...shared}
        sharesX
        headroom={HEADING_ROOM}
        unclipped={(area) => (
          <>
            <Headings {...{ area, collapsed }} ending={endingWords(drawn)} />
            <Cursor area={area} path={parameter} withKnob />
          </>
        )}
        y={{
          label: t('Profit or surplus ($)'),
          domain: steadyFromZero([...means, ...nash].flat().map(Number)),
        }}
      >
        {(area) => (
          <>
            {traces(area, nash, NASH_KEY.dash)}
            {traces(area, means)}
            {overlay(area)}
          </>
        )}
      </Plot>
      <Plot {...shared} y={{ label: t('Against Nash (%)'), domain: fittedDomain([...changes, [-1, 1]]) }}>
        {(area) => (
          <>
            <Rule area={area} y={0} />
            {traces(area, changes)}
            {overlay(area)}
            <Cursor area={area} path={parameter} />
          </>
        )}
      </Plot>
      <PictureStatus run={run} />
    </>
  );
}

const CostFigure = memo(function CostFigure(): ReactElement {
  const sweep = store.use((state) => state.sweep);
  const market = useMarket(sweep.parameter);
  const stages = useMemo(() => DETAIL.map((detail) => ({ ...market, sweep, ...detail })), [market, sweep]);
  return (
    <Figure
      title={t('What chaos costs')}
      height="main"
      caption={sentences(
        market.demandCurve === 'isoelastic'
          ? t('Mean profit of each firm a round.')
          : t('Mean profit of each firm, and consumer surplus, a round.'),
        captionOf(market, sweep.parameter),
      )}
      legend={[
        ...partyNames(market).map((label, party) => ({ label, colour: partyColour(party) })),
        NASH_KEY,
        COLLAPSE_KEY,
      ]}
      table={async () => costTable(market, sweep.parameter, await resultOf('chaos-cost', stages[1]))}
    >
      {(size) => <CostPicture {...size} stages={stages} />}
    </Figure>
  );
});

function Controls(): ReactElement {
  const { parameter, from, to } = store.use((state) => state.sweep);
  return <SweepSliders path={parameter} range={[from, to]} />;
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && describeCost(orbit.result, orbit.input),
  figure: <CostFigure />,
  controls: <Controls />,
  beside: <LiveFigures orbit={orbit} />,
  measures: () => orbitMeasures(orbit, 'profit1', 'profit2', 'surplus'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf, 'market') } satisfies View<OrbitRun>;
