import { max } from 'd3-array';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { ENDS, type Basins } from '../../../engine/dynamics/basins';
import { sharesOf } from '../../../engine/dynamics/fates';
import { coexisting } from '../../../examples/cournot.examples';
import { describeOrbit } from '../../../studies/chaos/orbit-sentences';
import { LIMITS } from '../../../studies/chaos/parameters';
import { describeBasins } from '../../../studies/chaos/sentences';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import type { PlotArea } from '../../../ui/figure/axis';
import type { Measure, View, ViewParts } from '../../shared/view';
import { ExampleButton } from '../controls/ExampleButton';
import { SpeedSlider } from '../controls/ParameterSlider';
import { Label, Ring } from '../figures/Label';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { BasinsFigure } from '../plane/BasinsFigure';
import { steadyFromZero, stepAcross } from '../scales';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

/** As a multiple of an equilibrium output. Larger starts collapse at all but the lowest speeds. */
const REACH = 2.15;
const USUAL_REACH_MWH = 130;

function reachOf(orbit: Followed | null, firm: number): number {
  const { nash, otherEquilibria = [] } = orbit?.result ?? {};
  const typical = nash?.outputs[firm] || max(otherEquilibria, ({ outputs }) => outputs[firm]);
  const wanted = REACH * (typical ?? 0) || USUAL_REACH_MWH;
  return Math.min(LIMITS.output[1], steadyFromZero([wanted])[1]);
}

/** The firms that are not named go on starting where they do now. */
function startAt(orbit: Followed | null, starts: Record<number, number>): void {
  store.update((draft) => {
    const current = draft.startRule === 'chosen' ? [] : (orbit?.result.firstRounds[0]?.outputs ?? []);
    draft.firms.forEach(
      (firm, at) => (firm.start = starts[at] ?? Number((current[at] ?? firm.start).toPrecision(4))),
    );
    Object.assign(draft, { startRule: 'chosen', roundsShown: 'first' });
  });
}

function useStart(orbit: Followed | null, firm: number): number {
  const chosen = store.use(({ startRule, firms }) => (startRule === 'chosen' ? firms[firm].start : null));
  return chosen ?? Number((orbit?.result.firstRounds[0]?.outputs[firm] ?? 0).toPrecision(4));
}

interface Props extends OrbitProps {
  basins: Basins | null;
  onDrawn(basins: Basins): void;
}

function Main({ orbit, ...drawn }: Props): ReactElement {
  const market = useMarket('firms.0.start', 'firms.1.start');
  const [right, top] = [reachOf(orbit, 0), reachOf(orbit, 1)];
  const subject = useMemo(() => ({ ...market, reach: { x: right, y: top } }), [market, right, top]);
  const [x, y] = [useStart(orbit, 0), useStart(orbit, 1)];
  const marks = (area: PlotArea): ReactElement => (
    <>
      <Ring x={area.x(x)} y={area.y(y)} />
      <Label x={area.x(x) + 11} y={area.y(y) + 4} anchor="start" colour="ink">
        {t('Start')}
      </Label>
    </>
  );
  return (
    <BasinsFigure {...{ subject, marks, ...drawn }} onPick={(across, up) => startAt(orbit, [across, up])} />
  );
}

function StartSlider({ orbit, firm }: OrbitProps & { firm: number }): ReactElement {
  const reach = reachOf(orbit, firm);
  return (
    <Slider
      label={t('Start of firm {firm}', { firm: firm + 1 })}
      unit="MWh"
      control={`start-${firm + 1}`}
      {...{ min: 0, max: reach, step: stepAcross([0, reach]), limits: LIMITS.output }}
      value={useStart(orbit, firm)}
      onChange={(start) => startAt(orbit, { [firm]: start })}
    />
  );
}

function Controls({ orbit }: OrbitProps): ReactElement {
  return (
    <>
      <SpeedSlider main />
      <StartSlider orbit={orbit} firm={0} />
      <StartSlider orbit={orbit} firm={1} />
      <p className="hint">{t('Click the picture to start there.')}</p>
      <ExampleButton example={coexisting} urged={false} control="coexisting">
        {t('Example with two attractors')}
      </ExampleButton>
    </>
  );
}

function basinMeasures(basins: Basins | null): Measure[] {
  const count = basins && !basins.grouped ? basins.attractors.length : null;
  const collapsing = basins && 100 * sharesOf(basins.ends)[ENDS.collapse];
  return [
    { id: 'attractors', label: t('Attractors'), value: count, decimals: 0 },
    { id: 'collapsing', label: t('Starts that collapse'), value: collapsing, unit: '%', decimals: 0 },
  ];
}

function useParts(shared: OrbitRun): ViewParts {
  const [basins, setBasins] = useState<Basins | null>(null);
  const remark = useMemo(() => basins && describeBasins(basins), [basins]);
  const partsOf = useCallback(
    (orbit: Followed | null): OwnParts => ({
      sentence: orbit && sentences(describeOrbit(orbit.result, orbit.input), remark),
      figure: <Main orbit={orbit} basins={basins} onDrawn={setBasins} />,
      controls: <Controls orbit={orbit} />,
      beside: <TimeSeries orbit={orbit} />,
      measures: () => [...basinMeasures(basins), ...orbitMeasures(orbit, 'period')],
    }),
    [basins, remark],
  );
  return useOrbitParts(shared, partsOf);
}

export default { useParts } satisfies View<OrbitRun>;
