import type { ReactElement } from 'react';
import { fullLineExample } from '../../../examples/cournot.examples';
import { describeLineMarket } from '../../../studies/chaos/orbit-result';
import { Button } from '../../../ui/controls/Button';
import type { View } from '../../shared/view';
import { ExampleButton } from '../controls/ExampleButton';
import { LineLimit, SpeedSlider } from '../controls/ParameterSlider';
import { RoundSlider, usePickedRound } from '../controls/RoundSlider';
import { leaveNetwork } from '../edits';
import { AreasFigure } from '../figures/AreasFigure';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { store } from '../store';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

const AREAS = ['Area 1', 'Area 2'];

function Main({ orbit }: OrbitProps): ReactElement {
  const { round, position } = usePickedRound(orbit);
  return (
    <div className="chaos-line">
      {orbit && round && !orbit.input.network && <AreasFigure market={orbit.input} round={round} />}
      <TimeSeries orbit={orbit} height="main" marked={position} />
    </div>
  );
}

function Controls(): ReactElement {
  const unlimited = store.use((state) => state.lineLimit === null);
  if (store.use((state) => state.network !== null)) {
    return (
      <>
        <SpeedSlider main />
        <p className="hint">The firms are on a network, whose lines are in the Network view.</p>
        <Button onClick={leaveNetwork}>Go back to two areas</Button>
      </>
    );
  }
  return (
    <>
      <LineLimit main />
      <SpeedSlider />
      <RoundSlider />
      <ExampleButton example={fullLineExample} urged={unlimited} control="full-line">
        Example with a full line
      </ExampleButton>
    </>
  );
}

function Beside({ orbit }: OrbitProps): ReactElement | null {
  if (orbit?.input.network) return null;
  return (
    <TimeSeries
      orbit={orbit}
      title="Prices"
      yLabel="Price ($/MWh)"
      names={AREAS}
      valuesOf={({ prices }) => prices}
      height={190}
      fitted
    />
  );
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && describeLineMarket(orbit.result, orbit.input),
  figure: <Main orbit={orbit} />,
  controls: <Controls />,
  beside: <Beside orbit={orbit} />,
  measures: () => orbitMeasures(orbit, 'congestion', 'exponent', 'surplus'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf) } satisfies View<OrbitRun>;
