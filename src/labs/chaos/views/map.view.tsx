import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { FATES, sharesOf } from '../../../engine/dynamics/fates';
import type { StabilityMap } from '../../../engine/dynamics/stability-map';
import { supports } from '../../../studies/chaos/names';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import type { PlotArea } from '../../../ui/figure/axis';
import { Hint } from '../../../ui/layout/Hint';
import { runStudy } from '../../../workers/run-study';
import { OfStudy } from '../../shared/OfStudy';
import type { Measure, View, ViewParts } from '../../shared/view';
import { AxisFields } from '../controls/AxisFields';
import { ParameterSlider } from '../controls/ParameterSlider';
import { assign, update, useParameter } from '../edits';
import { Ring } from '../figures/Label';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { MapFigure, mapStages } from '../plane/MapFigure';
import { zoomAround } from '../plane/PlanePlot';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { Followed, OrbitRun } from '../use-orbit';
import { frameOf, zoomedPlane } from '../zoom/frames';
import { ZoomButtons } from '../zoom/ZoomButtons';
import { useOrbitParts, type OwnParts } from './orbit-parts';

const COLOURS = [
  { value: 'behaviour', label: t('Behaviour') },
  { value: 'exponent', label: t('Exponent') },
] as const;

function pick(x: number, y: number): void {
  update((draft) => {
    assign(draft, draft.map.x.parameter, x);
    assign(draft, draft.map.y.parameter, y);
  });
}

function Main({ onDrawn }: { onDrawn(map: StabilityMap): void }): ReactElement {
  const map = store.use((state) => state.map);
  const zoom = store.use((state) => state.mapZooms.at(-1));
  const byExponent = store.use((state) => state.mapColours === 'exponent');
  const market = useMarket(map.x.parameter, map.y.parameter);
  const subject = useMemo(() => ({ ...market, map: zoomedPlane(map, zoom) }), [market, map, zoom]);
  const [x, y] = [useParameter(map.x.parameter), useParameter(map.y.parameter)];
  const marks = (area: PlotArea): ReactElement | false =>
    x !== null &&
    y !== null && (
      <g data-screen-only>
        <Ring x={area.x(x)} y={area.y(y)} />
      </g>
    );
  const actions = (
    <ZoomButtons field="mapZooms" onZoomIn={() => zoomAround('mapZooms', frameOf(subject.map), [x, y])} />
  );
  return <MapFigure {...{ subject, byExponent, marks, actions, onDrawn }} whole={map} onPick={pick} />;
}

function Controls(): ReactElement {
  const { x, y } = zoomedPlane(
    store.use((state) => state.map),
    store.use((state) => state.mapZooms.at(-1)),
  );
  const colours = store.use((state) => state.mapColours);
  return (
    <>
      <ParameterSlider main control="map-y" path={y.parameter} range={[y.from, y.to]} />
      <ParameterSlider control="map-x" path={x.parameter} range={[x.from, x.to]} />
      <Choice
        label={t('Colour by')}
        control="map-colours"
        options={COLOURS}
        value={colours}
        onChange={(mapColours) => store.set({ mapColours })}
      />
      <Hint>{t('Click the map to set both.')}</Hint>
    </>
  );
}

function Axes(): ReactElement {
  const { x, y } = store.use((state) => state.map);
  return (
    <>
      <AxisFields
        control="across"
        label={t('Horizontal axis')}
        rangeLabels={[t('Across from'), t('Across to')]}
        axis={x}
        taken={y.parameter}
        place={(draft, axis) => Object.assign(draft, { map: { ...draft.map, x: axis }, mapZooms: [] })}
      />
      <AxisFields
        control="up"
        label={t('Vertical axis')}
        rangeLabels={[t('Up from'), t('Up to')]}
        axis={y}
        taken={x.parameter}
        place={(draft, axis) => Object.assign(draft, { map: { ...draft.map, y: axis }, mapZooms: [] })}
      />
    </>
  );
}

const MAP_SETTINGS = [{ id: 'axes', title: t('Axes'), content: <Axes /> }];

function warmUp(): void {
  const state = store.get();
  // A network's rough map can take seconds, which would hold up the screen that is showing.
  if (!state.network && supports(state).map) void runStudy('stability-map', mapStages(state)[0]);
}

function mapMeasures(map: StabilityMap | null): Measure[] {
  const share = (fate: number): Omit<Measure, 'id' | 'label'> => ({
    value: map && 100 * sharesOf(map.fates)[fate],
    unit: '%',
    decimals: 1,
  });
  return [
    { id: 'steady', label: t('Steady part of the map'), ...share(FATES.steady) },
    { id: 'chaotic', label: t('Chaotic part'), ...share(FATES.chaos) },
  ];
}

function useParts(shared: OrbitRun): ViewParts {
  const [map, setMap] = useState<StabilityMap | null>(null);
  const partsOf = useCallback(
    (orbit: Followed | null): OwnParts => ({
      figure: <Main onDrawn={setMap} />,
      controls: <Controls />,
      beside: (
        <OfStudy study="orbit">
          <TimeSeries orbit={orbit} />
        </OfStudy>
      ),
      settings: MAP_SETTINGS,
      measures: () => orbitMeasures(orbit, 'exponent'),
    }),
    [],
  );
  const parts = useOrbitParts(shared, partsOf, 'map');
  return { ...parts, measures: () => [...mapMeasures(map), ...parts.measures()] };
}

export default { useParts, warmUp } satisfies View<OrbitRun>;
