import { useCallback, useMemo, type ReactElement } from 'react';
import { LEAST_EXPONENT, lyapunovDimension } from '../../../engine/dynamics/lyapunov';
import { roundCost } from '../../../engine/dynamics/work';
import { formatNumber } from '../../../formats/numbers';
import { t } from '../../../text/t';
import { Slider } from '../../../ui/controls/Slider';
import { Figure } from '../../../ui/figure/Figure';
import type { LegendItem } from '../../../ui/figure/Legend';
import { Dots } from '../../../ui/figure/marks';
import { Plot } from '../../../ui/figure/Plot';
import type { Size } from '../../../ui/figure/size';
import { Pair } from '../../../ui/layout/Pair';
import { Panel } from '../../../ui/layout/Panel';
import { Stats } from '../../../ui/layout/Stats';
import { useLook } from '../../../ui/theme/look';
import { useStudy } from '../../shared/use-study';
import type { View } from '../../shared/view';
import { orbitCaption } from '../caption';
import { FindChaos } from '../controls/FindChaos';
import { SweepSliders } from '../controls/ParameterSlider';
import { Label } from '../figures/Label';
import { densityImage, Picture, PictureStatus } from '../figures/Picture';
import { ReturnMap } from '../figures/ReturnMap';
import { orbitMeasures } from '../measures';
import { store } from '../store';
import { useOrbitInput } from '../use-market';
import type { Followed, OrbitProps, OrbitRun } from '../use-orbit';
import { useRefined } from '../use-refined';
import { useOrbitParts, type OwnParts } from './orbit-parts';

const LABELS = [t('Output of firm 1 (MWh)'), t('Output of firm 2 (MWh)')];
const LEGEND: LegendItem[] = [
  { label: t('Visited, stronger where more often'), colour: 'accent', mark: 'dots' },
];
const ROUGH_SAMPLES = 10_000;
/** In rounds of the quickest kind. */
const FINE_WORK = 2e7;
const MOST_SAMPLES = 600_000;

function AttractorPicture({ orbit, width, height }: OrbitProps & Size): ReactElement {
  const { palette, pixelRatio } = useLook();
  const input = useOrbitInput();
  const stages = useMemo(() => {
    const [columns, rows] = [width, height].map((length) =>
      Math.min(3000, Math.ceil(0.85 * length * pixelRatio) + 2),
    );
    const fine = Math.round(Math.min(MOST_SAMPLES, Math.max(ROUGH_SAMPLES, FINE_WORK / roundCost(input))));
    return [ROUGH_SAMPLES, fine + 1].map((samples) => ({ ...input, columns, rows, samples }));
  }, [input, width, height, pixelRatio]);
  const { latest, run } = useRefined('attractor-picture', stages);
  const picture = latest?.result;
  const paint = useCallback(
    () => (picture ? densityImage(picture, palette, 1) : new ImageData(1, 1)),
    [picture, palette],
  );
  const [x, y] = (orbit?.result.cloud ?? []).map((outputs) => outputs.slice(0, orbit?.result.period ?? 0));
  return (
    <>
      <Plot
        {...{ width, height }}
        x={{ label: LABELS[0], domain: picture?.x }}
        y={{ label: LABELS[1], domain: picture?.y }}
        raster={(area) => <Picture area={area} paint={paint} />}
      >
        {(area) =>
          picture === null ? (
            <Label x={area.left + area.width / 2} y={area.top + area.height / 2} colour="danger">
              {t('The market collapses')}
            </Label>
          ) : (
            picture && x && <Dots area={area} x={x} y={y} colour="accent" />
          )
        }
      </Plot>
      <PictureStatus run={run} />
    </>
  );
}

function Main({ orbit }: OrbitProps): ReactElement {
  const [x = [], y = []] = orbit?.result.cloud ?? [];
  return (
    <Pair main>
      <Figure
        title={t('Attractor')}
        height="main"
        caption={orbitCaption(orbit)}
        legend={LEGEND}
        table={() => ({ columns: LABELS, rows: x.map((output, at) => [output, y[at]]) })}
      >
        {(size) => <AttractorPicture {...size} orbit={orbit} />}
      </Figure>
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
