import { useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { MAX_EMBEDDING } from '../../../engine/series/chaos/embedding';
import { fitCurves, interpret } from '../../../engine/series/chaos/findings';
import { formatNumber } from '../../../formats/numbers';
import type { ChaosTest } from '../../../studies/prices/chaos-test.study';
import { describeFindings } from '../../../studies/prices/wording';
import { NumberField } from '../../../ui/controls/NumberField';
import { Toggle } from '../../../ui/controls/Toggle';
import { Equations } from '../../../ui/layout/Equations';
import { Fold } from '../../../ui/layout/Fold';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Stats } from '../../../ui/layout/Stats';
import { Pair } from '../../../ui/layout/Pair';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy, type StudyRun } from '../../shared/use-study';
import { CHAOS_EQUATIONS } from '../equations';
import { HourlyToggle, NoiseSlider, SamplingFold, SourceSelect } from '../SourceControls';
import { seriesFields, stepMinutesOf, store } from '../store';
import { AttractorFigure, DelayFigure, FalseNeighboursFigure } from './EmbeddingFigures';
import { DimensionFigure, DivergenceFigure, SumsFigure } from './FitFigures';
import { SurrogatesFigure, SurrogatesTable } from './SurrogatePanels';

const OVERRIDES = [
  { field: 'delay', label: 'Delay', symbol: 'τ', unit: 'steps', min: 1, max: 500 },
  { field: 'embedding', label: 'Embedding', symbol: 'm', min: 1, max: MAX_EMBEDDING },
  { field: 'theilerWindow', label: 'Theiler window', unit: 'steps', min: 0, max: 10_000 },
] as const;

function MethodFold(): ReactElement {
  const state = store.use();
  return (
    <Fold title="The method">
      {OVERRIDES.map(({ field, ...rules }) => (
        <NumberField
          key={field}
          {...rules}
          integer
          blank="auto"
          value={state[field]}
          onChange={(value) => store.set({ [field]: value })}
        />
      ))}
      <NumberField
        label="Surrogates of each kind"
        integer
        min={4}
        max={199}
        value={state.surrogates}
        onChange={(surrogates) => store.set({ surrogates })}
      />
    </Fold>
  );
}

/** The newest of each curve, so that a picture stays until its successor arrives. A failure clears them all. */
function useCurves({ latest, streamed, failure }: StudyRun<'chaos-test'>): Partial<ChaosTest> {
  const kept = useRef<Partial<ChaosTest>>({});
  return useMemo(() => {
    kept.current = failure
      ? {}
      : Object.assign({}, kept.current, ...(streamed?.partials ?? [latest?.result]));
    return kept.current;
  }, [latest, streamed, failure]);
}

export function ChaosTestView({ tabs }: { tabs: ReactNode }): ReactElement {
  const state = store.use();
  const { removeCycles, delay, embedding, theilerWindow, surrogates, dimensionFit, exponentFit } = state;
  // The ranges are fitted here, so dragging one measures nothing again.
  const method = {
    removeCycles,
    delay,
    embedding,
    theilerWindow,
    surrogates,
    dimensionFit: null,
    exponentFit: null,
  };
  const run = useStudy('chaos-test', { ...seriesFields(state), ...method });
  const test = useCurves(run);
  const { curves, time } = test;
  const fits = useMemo(
    () => curves && fitCurves(curves, { dimensionFit, exponentFit }),
    [curves, dimensionFit, exponentFit],
  );
  const finished = run.running || run.stopped || run.failure ? undefined : run.latest?.result;
  const findings = finished && interpret(finished, { dimensionFit, exponentFit });
  const hasCycles = (stepMinutesOf(state) ?? Infinity) <= 1440;

  const caption = [
    `${test.title}: ${formatNumber(test.values?.length)} values of ${test.name}`,
    state.noisePercent > 0 && `${state.noisePercent}% noise added`,
    hasCycles && removeCycles && 'daily and weekly cycles removed',
    `delay ${curves?.embedding.delay}, embedding ${curves?.embedding.dimension}, Theiler window ${curves?.embedding.theilerWindow}, seed ${state.seed}.`,
  ]
    .filter(Boolean)
    .join(', ');
  const stats = [
    {
      label: 'Dimension',
      value: fits?.dimension.dimension === null ? 'No plateau' : formatNumber(fits?.dimension.dimension),
    },
    {
      label: 'Exponent',
      value: formatNumber(fits && time && fits.exponent.slope / time.perStep, 3),
      unit: time && `per ${time.unit}`,
    },
    {
      label: 'Delay, embedding',
      value: `${formatNumber(curves?.embedding.delay)}, ${formatNumber(curves?.embedding.dimension)}`,
    },
    { label: 'Surrogates, S', value: formatNumber(findings?.amplitudeAdjusted.significance, 1) },
  ];

  return (
    <LabLayout
      tabs={tabs}
      verdict={
        <StudyVerdict run={run}>
          {findings ? describeFindings(findings, finished.time) : 'Testing…'}
        </StudyVerdict>
      }
      controls={
        <>
          <SourceSelect />
          <NoiseSlider main />
          <HourlyToggle />
          {hasCycles && (
            <Toggle
              label="Remove daily and weekly cycles"
              control="cycles"
              value={removeCycles}
              onChange={(next) => store.set({ removeCycles: next })}
            />
          )}
        </>
      }
      beside={
        <div className="card">
          <Stats stats={stats} />
        </div>
      }
      more={
        <>
          <MethodFold />
          <SamplingFold />
        </>
      }
      details={
        <>
          {curves && fits && time && (
            <>
              <SumsFigure sums={curves.sums} fit={fits.dimension} caption={caption} />
              <DivergenceFigure
                divergence={curves.divergence}
                fit={fits.exponent}
                time={time}
                caption={caption}
              />
              <DelayFigure lags={curves.lags} caption={caption} />
              <FalseNeighboursFigure
                shares={curves.falseShares}
                chosen={curves.embedding.dimension}
                caption={caption}
              />
            </>
          )}
          {test.surrogates && <SurrogatesFigure errors={test.surrogates} caption={caption} />}
          {findings && <SurrogatesTable findings={findings} />}
          <Equations equations={CHAOS_EQUATIONS} />
        </>
      }
    >
      <Pair main>
        <AttractorFigure
          values={test.values}
          name={test.name ?? ''}
          delay={test.delay ?? 1}
          caption={caption}
        />
        <DimensionFigure fit={fits?.dimension} caption={caption} />
      </Pair>
    </LabLayout>
  );
}
