import { useMemo, type ReactElement } from 'react';
import { Choice } from '../../../ui/controls/Choice';
import type { PlotArea } from '../../../ui/figure/axis';
import { Fold } from '../../../ui/layout/Fold';
import { runStudy } from '../../../workers/run-study';
import { AxisFields } from '../controls/AxisFields';
import { ParameterSlider } from '../controls/ParameterSlider';
import { assign, useParameter } from '../edits';
import { Ring } from '../figures/Label';
import { TimeSeries } from '../figures/TimeSeries';
import { MapFigure, mapStages } from '../plane/MapFigure';
import { store } from '../store';
import { useMarket } from '../use-market';
import type { ChaosView } from '../view';

const COLOURS = [
  { value: 'behaviour', label: 'Behaviour' },
  { value: 'exponent', label: 'Exponent' },
] as const;

function pick(x: number, y: number): void {
  store.update((draft) => {
    assign(draft, draft.map.x.parameter, x);
    assign(draft, draft.map.y.parameter, y);
  });
}

function Main(): ReactElement {
  const map = store.use((state) => state.map);
  const byExponent = store.use((state) => state.mapColours === 'exponent');
  const market = useMarket(map.x.parameter, map.y.parameter);
  const subject = useMemo(() => ({ ...market, map }), [market, map]);
  const [x, y] = [useParameter(map.x.parameter), useParameter(map.y.parameter)];
  const marks = (area: PlotArea): ReactElement | false =>
    x !== null &&
    y !== null && (
      <g data-screen-only>
        <Ring x={area.x(x)} y={area.y(y)} />
      </g>
    );
  return <MapFigure {...{ subject, byExponent, marks }} onPick={pick} />;
}

function Controls(): ReactElement {
  const { x, y } = store.use((state) => state.map);
  const colours = store.use((state) => state.mapColours);
  return (
    <>
      <ParameterSlider main control="map-y" path={y.parameter} range={[y.from, y.to]} />
      <ParameterSlider control="map-x" path={x.parameter} range={[x.from, x.to]} />
      <Choice
        label="Colour by"
        control="map-colours"
        options={COLOURS}
        value={colours}
        onChange={(mapColours) => store.set({ mapColours })}
      />
      <p className="hint">Click the map to set both.</p>
      <Fold title="Axes">
        <AxisFields
          label="Across"
          axis={x}
          taken={y.parameter}
          place={(draft, axis) => (draft.map.x = axis)}
        />
        <AxisFields label="Up" axis={y} taken={x.parameter} place={(draft, axis) => (draft.map.y = axis)} />
      </Fold>
    </>
  );
}

function warmUp(): void {
  const state = store.get();
  // A network's rough map can take seconds, which would hold up the screen that is showing.
  if (!state.network) void runStudy('stability-map', mapStages(state)[0]);
}

export default { Main, Controls, Beside: TimeSeries, warmUp } satisfies ChaosView;
