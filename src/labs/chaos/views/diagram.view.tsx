import type { ReactElement } from 'react';
import { FATES } from '../../../engine/dynamics/fates';
import { t } from '../../../text/t';
import type { View } from '../../shared/view';
import { FindChaos } from '../controls/FindChaos';
import { SweepSliders } from '../controls/SweepSliders';
import { SweepDiagram } from '../diagram/DiagramFigure';
import { useShownDiagram } from '../diagram/zoom';
import { SECOND_FIRM_SPEED } from '../edits';
import { LiveFigures } from '../figures/PhasePortrait';
import { TimeSeries } from '../figures/TimeSeries';
import { orbitMeasures } from '../measures';
import { store } from '../store';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

/** The diagram shows firm 2's speed, and its range ends before anything happens. */
function useStopsShort(): boolean {
  const wholeSpeedSweep = store.use(
    ({ sweep, zooms }) => sweep.parameter === SECOND_FIRM_SPEED && zooms.length === 0,
  );
  const isCalm = useShownDiagram(({ diagram }) =>
    diagram?.fates.every((fate) => fate !== FATES.chaos && fate !== FATES.collapse),
  );
  return wholeSpeedSweep && isCalm === true;
}

function Controls({ orbit }: OrbitProps): ReactElement {
  const { parameter, from, to } = store.use((state) => state.sweep);
  const zoomed = store.use((state) => state.zooms.at(-1)?.x);
  const stopsShort = useStopsShort();
  return (
    <>
      <SweepSliders path={parameter} range={zoomed ?? [from, to]} />
      {stopsShort && <FindChaos orbit={orbit} />}
    </>
  );
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  figure: <SweepDiagram />,
  controls: <Controls orbit={orbit} />,
  beside: <LiveFigures orbit={orbit} />,
  details: [
    { id: 'time-series', title: t('Time series'), content: <TimeSeries orbit={orbit} height={220} /> },
  ],
  measures: () => orbitMeasures(orbit, 'period', 'exponent', 'swing'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf) } satisfies View<OrbitRun>;
