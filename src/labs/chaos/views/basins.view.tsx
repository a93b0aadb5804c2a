import { max, range } from 'd3-array';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Range } from '../../../engine/dynamics/axes';
import type { Basins } from '../../../engine/dynamics/basins';
import { ENDS } from '../../../engine/dynamics/fates';
import { sharesOf } from '../../../engine/dynamics/fates';
import { coexisting } from '../../../examples/cournot.examples';
import { valueAt } from '../../../formats/dotted-path';
import { isOwnMap, startPath, variableCount, variableName } from '../../../studies/chaos/names';
import { describeOrbit } from '../../../studies/chaos/orbit-sentences';
import { LIMITS } from '../../../studies/chaos/parameters';
import { describeBasins } from '../../../studies/chaos/sentences';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import type { PlotArea } from '../../../ui/figure/axis';
import { Hint } from '../../../ui/layout/Hint';
import type { Measure, View, ViewParts } from '../../shared/view';
import { ExampleButton } from '../controls/ExampleButton';
import { SpeedSlider } from '../controls/SweepSliders';
import { assign } from '../edits';
import { Label, Ring } from '../figures/Label';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { BasinsFigure } from '../plane/BasinsFigure';
import { zoomAround } from '../plane/PlanePlot';
import { snap, steadyFromZero, stepAcross } from '../scales';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { frameOf } from '../zoom/frames';
import { ZoomButtons } from '../zoom/ZoomButtons';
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

/** Those that are not named go on starting where they do now. */
function startAt(orbit: Followed | null, starts: Record<number, number>): void {
  store.update((draft) => {
    const current = draft.startRule === 'chosen' ? [] : (orbit?.result.firstRounds[0]?.outputs ?? []);
    for (const at of range(variableCount(draft))) {
      const start = starts[at] ?? (at in current ? Number(current[at].toPrecision(4)) : undefined);
      if (start !== undefined && (at in starts || !isOwnMap(draft)))
        assign(draft, startPath(draft, at), start);
    }
    Object.assign(draft, { startRule: 'chosen', roundsShown: 'first' });
  });
}

/** Null where a map has no such variable. */
function useStart(orbit: Followed | null, at: number): number | null {
  return store.use((state) => {
    if (at >= variableCount(state)) return null;
    if (state.startRule === 'chosen' || isOwnMap(state))
      return valueAt(state, startPath(state, at)) as number;
    return Number((orbit?.result.firstRounds[0]?.outputs[at] ?? 0).toPrecision(4));
  });
}

interface Props extends OrbitProps {
  basins: Basins | null;
}

function Main({ orbit, ...drawn }: Props & { onDrawn(basins: Basins): void }): ReactElement {
  // The starts of a typed map help to frame its picture.
  const market = useMarket('firms.0.start', 'firms.1.start');
  const window = store.use((state) => state.basinZooms.at(-1));
  const [right, top] = [0, 1].map((firm) => reachOf(isOwnMap(market) ? null : orbit, firm));
  const subject = useMemo(
    () => ({ ...market, window, reach: { x: right, y: top } }),
    [market, window, right, top],
  );
  const [x, y] = [useStart(orbit, 0), useStart(orbit, 1)];
  const marks = (area: PlotArea): ReactElement => {
    const [across, down] = [area.x(x ?? 0), y === null ? area.top + area.height - 12 : area.y(y)];
    return (
      <>
        <Ring x={across} y={down} />
        <Label x={across + 10} y={down + 4} anchor="start" colour="ink">
          {t('Start')}
        </Label>
      </>
    );
  };
  const zoomIn = (): void => {
    const frame = window ?? (drawn.basins && frameOf(drawn.basins.plane));
    if (frame) zoomAround('basinZooms', frame, [x, y]);
  };
  return (
    <BasinsFigure
      {...{ subject, marks, ...drawn }}
      actions={<ZoomButtons field="basinZooms" onZoomIn={zoomIn} />}
      onPick={(across, up) => startAt(orbit, [across, up])}
    />
  );
}

function StartSlider({ orbit, basins, at }: Props & { at: number }): ReactElement | null {
  const value = useStart(orbit, at);
  const name = store.use((state) => isOwnMap(state) && variableName(state, at));
  if (value === null) return null;
  const track: Range = basins ? frameOf(basins.plane)[at === 0 ? 'x' : 'y'] : [0, reachOf(orbit, at)];
  const step = stepAcross(track);
  return (
    <Slider
      {...(name
        ? { label: t('Start of {name}', { name }), limits: [-1e6, 1e6] }
        : { label: t('Start of firm {firm}', { firm: at + 1 }), unit: 'MWh', limits: LIMITS.output })}
      control={`start-${at + 1}`}
      {...{ value, step, min: snap(track[0], step, track), max: snap(track[1], step, track) }}
      onChange={(start) => startAt(orbit, { [at]: start })}
    />
  );
}

function Controls(props: Props): ReactElement {
  const isMarket = store.use((state) => !isOwnMap(state));
  return (
    <>
      <SpeedSlider main />
      <StartSlider {...props} at={0} />
      <StartSlider {...props} at={1} />
      <Hint>{t('Click the picture to start there.')}</Hint>
      {isMarket && (
        <ExampleButton example={coexisting} urged={false} control="coexisting">
          {t('Example with two attractors')}
        </ExampleButton>
      )}
    </>
  );
}

function basinMeasures(basins: Basins | null, isMap: boolean): Measure[] {
  const count = basins && !basins.grouped ? basins.attractors.length : null;
  const collapsing = basins && 100 * sharesOf(basins.ends)[ENDS.collapse];
  return [
    { id: 'attractors', label: t('Attractors'), value: count, decimals: 0 },
    {
      id: 'collapsing',
      label: isMap ? t('Starts that escape') : t('Starts that collapse'),
      value: collapsing,
      unit: '%',
      decimals: 0,
    },
  ];
}

function useParts(shared: OrbitRun): ViewParts {
  const [basins, setBasins] = useState<Basins | null>(null);
  const market = useMarket('firms.0.start', 'firms.1.start');
  const remark = useMemo(() => basins && describeBasins(basins, market), [basins, market]);
  const partsOf = useCallback(
    (orbit: Followed | null): OwnParts => ({
      sentence: orbit && sentences(describeOrbit(orbit.result, orbit.input), remark),
      figure: <Main orbit={orbit} basins={basins} onDrawn={setBasins} />,
      controls: <Controls orbit={orbit} basins={basins} />,
      beside: <TimeSeries orbit={orbit} />,
      measures: () => [...basinMeasures(basins, isOwnMap(market)), ...orbitMeasures(orbit, 'period')],
    }),
    [basins, remark, market],
  );
  return useOrbitParts(shared, partsOf);
}

export default { useParts } satisfies View<OrbitRun>;
