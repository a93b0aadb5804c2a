import { memo, type ReactElement } from 'react';
import type { SweepAxis } from '../../../engine/dynamics/axes';
import { describeGains, describeOrbit } from '../../../studies/chaos/orbit-sentences';
import { sentences } from '../../../text/lists';
import type { View } from '../../shared/view';
import { FindChaos } from '../controls/FindChaos';
import { SweepSliders } from '../controls/SweepSliders';
import { DiagramFigure } from '../diagram/DiagramFigure';
import { SMALL_FIGURE, TimeSeries } from '../figures/TimeSeries';
import { nashOf, UnitCircle } from '../figures/UnitCircle';
import { orbitMeasures } from '../measures';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

const GAINS: SweepAxis = { parameter: 'feedback', from: 0, to: 1.2 };

const Diagram = memo(function Diagram(): ReactElement {
  return <DiagramFigure sweep={GAINS} />;
});

function Controls({ orbit }: OrbitProps): ReactElement {
  return (
    <>
      <SweepSliders path={GAINS.parameter} />
      {orbit?.input.feedback === 0 && <FindChaos orbit={orbit} />}
    </>
  );
}

function Beside({ orbit }: OrbitProps): ReactElement {
  return (
    <>
      <TimeSeries orbit={orbit} />
      <UnitCircle orbit={orbit} points={nashOf({ orbit })} height={SMALL_FIGURE} />
    </>
  );
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && sentences(describeOrbit(orbit.result, orbit.input), describeGains(orbit.result)),
  figure: <Diagram />,
  controls: <Controls orbit={orbit} />,
  beside: <Beside orbit={orbit} />,
  measures: () => orbitMeasures(orbit, 'gain', 'radius', 'swing'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf, 'market') } satisfies View<OrbitRun>;
