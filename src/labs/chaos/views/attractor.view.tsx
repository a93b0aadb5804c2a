import type { ReactElement } from 'react';
import { LEAST_EXPONENT, lyapunovDimension } from '../../../engine/dynamics/lyapunov';
import { formatNumber } from '../../../formats/numbers';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { Pair } from '../../../ui/layout/Pair';
import { Panel } from '../../../ui/layout/Panel';
import { Stats } from '../../../ui/layout/Stats';
import { useStudy } from '../../shared/use-study';
import type { View } from '../../shared/view';
import { FindChaos } from '../controls/FindChaos';
import { SweepSliders } from '../controls/SweepSliders';
import { AttractorFigure } from '../figures/AttractorFigure';
import { ReturnMap } from '../figures/ReturnMap';
import { orbitMeasures } from '../measures';
import { store } from '../store';
import { useOrbitInput } from '../use-market';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useOrbitParts, type OwnParts } from './orbit-parts';

function Main({ orbit }: OrbitProps): ReactElement {
  return (
    <Pair main>
      <AttractorFigure orbit={orbit} />
      <ReturnMap orbit={orbit} />
    </Pair>
  );
}

function Controls({ orbit }: OrbitProps): ReactElement {
  const steps = store.use((state) => state.cobwebSteps);
  return (
    <>
      <SweepSliders />
      <FindChaos orbit={orbit} />
      <Slider
        label={t('Cobweb steps')}
        control="cobweb"
        integer
        min={0}
        max={39}
        step={1}
        value={steps}
        onChange={(cobwebSteps) => store.set({ cobwebSteps })}
      />
    </>
  );
}

function Beside({ orbit }: OrbitProps): ReactElement {
  const measuring = useStudy('attractor', useOrbitInput(), { patienceMs: 0 });
  const spectrum = orbit?.result.lyapunov ?? [];
  return (
    <Panel title={t('Spectrum and dimension')}>
      <Stats
        stats={[
          ...spectrum.map((exponent, at) => ({
            label: t('Exponent {number}', { number: at + 1 }),
            value: exponent === LEAST_EXPONENT ? '−∞' : formatNumber(exponent, 3),
          })),
          {
            label: t('Lyapunov dimension'),
            value: formatNumber(spectrum.length > 0 ? lyapunovDimension(spectrum) : null),
          },
          {
            label: t('Correlation dimension'),
            value: measuring.running ? '…' : formatNumber(measuring.latest?.result.correlationDimension),
          },
        ]}
      />
    </Panel>
  );
}

const partsOf = (orbit: Followed | null): OwnParts => ({
  figure: <Main orbit={orbit} />,
  controls: <Controls orbit={orbit} />,
  beside: <Beside orbit={orbit} />,
  measures: () => orbitMeasures(orbit, 'exponent', 'dimension', 'swing'),
});

export default { useParts: (shared) => useOrbitParts(shared, partsOf) } satisfies View<OrbitRun>;
