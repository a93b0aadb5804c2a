import { memo, type ReactElement } from 'react';
import { formatNumber } from '../../../formats/numbers';
import type { SweepAxis } from '../../../studies/chaos/inputs';
import { describeOrbit, type OrbitResult } from '../../../studies/chaos/orbit-result';
import { sentences } from '../../../text/lists';
import type { View } from '../../shared/view';
import { FindChaos } from '../controls/FindChaos';
import { SweepSliders } from '../controls/ParameterSlider';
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

function describeGains({ tamingGains, nash }: OrbitResult): string {
  if (!tamingGains) return nash ? 'No feedback gain makes the Nash point stable.' : '';
  return tamingGains[0] < 0
    ? 'This market needs no feedback: raise the speed until it swings, then the gain.'
    : `Feedback makes the Nash point stable for K between ${formatNumber(tamingGains[0], 3)} and 1.`;
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  sentence: orbit && sentences(describeOrbit(orbit.result, orbit.input), describeGains(orbit.result)),
  figure: <Diagram />,
  controls: <Controls orbit={orbit} />,
  beside: <Beside orbit={orbit} />,
  measures: () => orbitMeasures(orbit, 'gain', 'radius', 'swing'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf) } satisfies View<OrbitRun>;
