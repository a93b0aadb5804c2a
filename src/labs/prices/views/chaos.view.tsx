import { useMemo, useRef, type ReactElement } from 'react';
import { fitCurves, interpret, type Findings } from '../../../engine/series/chaos/findings';
import { formatExact, formatNumber } from '../../../formats/numbers';
import { describeFindings } from '../../../studies/prices/chaos-sentences';
import type { ChaosTest } from '../../../studies/prices/chaos-test.study';
import { describeCut } from '../../../studies/prices/file-sentences';
import type { ChaosTestInput } from '../../../studies/prices/inputs';
import { columnLabel, perTimeUnit, seriesTitle } from '../../../studies/prices/names';
import { sentences } from '../../../text/lists';
import { t } from '../../../text/t';
import { Toggle } from '../../../ui/controls/Toggle';
import { Pair } from '../../../ui/layout/Pair';
import { Stats } from '../../../ui/layout/Stats';
import { useStudy, type StudyRun } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { AttractorFigure, DelayFigure, FalseNeighboursFigure } from '../chaos/EmbeddingFigures';
import { DimensionFigure, DivergenceFigure, SumsFigure } from '../chaos/FitFigures';
import { MethodFields } from '../chaos/MethodFields';
import { SurrogatesFigure, SurrogatesTable } from '../chaos/Surrogates';
import { CHAOS_EQUATIONS } from '../equations';
import { HourlyToggle, NoiseSlider, samplingSettings, SourceSelect } from '../SourceControls';
import { hasDays, seriesFields, store } from '../store';

/** The test as far as it has come. */
interface Progress {
  test: Partial<ChaosTest>;
  fits?: Pick<Findings, 'dimension' | 'exponent'>;
  findings?: Findings;
}

/** The newest of each curve, so that a picture stays until its successor arrives. A failure clears them all. */
function useCurves({ latest, streamed, failure }: StudyRun<'chaos-test'>): Partial<ChaosTest> {
  const newest = useRef<Partial<ChaosTest>>({});
  return useMemo(() => {
    newest.current = failure
      ? {}
      : Object.assign({}, newest.current, ...(streamed?.partials ?? [latest?.result]));
    return newest.current;
  }, [latest, streamed, failure]);
}

function captionOf({ name = '', values, curves }: Partial<ChaosTest>, input: ChaosTestInput): string {
  return t(
    '{title}: {count} values of {column}, {isNoisy, select, true {{noise}% noise added, } other {}}{withoutCycles, select, true {daily and weekly cycles removed, } other {}}{isRanked, select, true {measured on ranks, } other {}}delay {delay}, embedding {embedding}, Theiler window {window}, seed {seed}.',
    {
      title: seriesTitle(input),
      count: formatNumber(values?.length),
      column: columnLabel(name),
      isNoisy: input.noisePercent > 0,
      noise: formatExact(input.noisePercent),
      withoutCycles: input.removeCycles && hasDays(input),
      isRanked: curves?.isRanked ?? false,
      delay: formatNumber(curves?.embedding.delay),
      embedding: formatNumber(curves?.embedding.dimension),
      window: formatNumber(curves?.embedding.theilerWindow),
      seed: input.seed,
    },
  );
}

function measuresOf({ test, fits, findings }: Progress): Measure[] {
  return [
    { id: 'dimension', label: t('Dimension'), value: fits?.dimension.dimension ?? null },
    // Two series may count time in different units, but each has steps.
    { id: 'exponent', label: t('Exponent per step'), value: fits?.exponent.slope ?? null, decimals: 3 },
    { id: 'error', label: t('Prediction error'), value: test.surrogates?.original ?? null, decimals: 3 },
    {
      id: 'significance',
      label: t('Surrogates, S'),
      value: findings?.amplitudeAdjusted.significance ?? null,
      decimals: 1,
    },
  ];
}

function Headlines({ test: { curves, time }, fits, findings }: Progress): ReactElement {
  const stats = [
    {
      label: t('Dimension'),
      value: fits?.dimension.dimension === null ? t('No plateau') : formatNumber(fits?.dimension.dimension),
    },
    {
      label: t('Exponent'),
      value: formatNumber(fits && time && fits.exponent.slope / time.perStep, 3),
      unit: time && perTimeUnit(time),
    },
    {
      label: t('Delay, embedding'),
      value: `${formatNumber(curves?.embedding.delay)} · ${formatNumber(curves?.embedding.dimension)}`,
    },
    { label: t('Surrogates, S'), value: formatNumber(findings?.amplitudeAdjusted.significance, 1) },
  ];
  return (
    <div className="card">
      <Stats stats={stats} />
    </div>
  );
}

/** The steps of the test. Their folds are there from the start, so that one stays open while another series is tested. */
function workings(
  { test: { curves, time, surrogates }, fits, findings }: Progress,
  caption: string,
): ViewParts['details'] {
  return [
    {
      id: 'fits',
      title: t('Fitting the dimension and the exponent'),
      content: curves && fits && time && (
        <Pair>
          <SumsFigure sums={curves.sums} fit={fits.dimension} caption={caption} />
          <DivergenceFigure
            divergence={curves.divergence}
            fit={fits.exponent}
            time={time}
            caption={caption}
          />
        </Pair>
      ),
    },
    {
      id: 'embedding',
      title: t('Delay and embedding'),
      content: curves && (
        <Pair>
          <DelayFigure lags={curves.lags} caption={caption} />
          <FalseNeighboursFigure
            shares={curves.falseShares}
            chosen={curves.embedding.dimension}
            caption={caption}
          />
        </Pair>
      ),
    },
    {
      id: 'surrogates',
      title: t('Surrogates'),
      content: surrogates && (
        <Pair>
          <SurrogatesFigure errors={surrogates} caption={caption} />
          <div className="stack">{findings && <SurrogatesTable findings={findings} />}</div>
        </Pair>
      ),
    },
  ];
}

function useChaosView(): ViewParts {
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
  const { curves } = test;
  const fits = useMemo(
    () => curves && fitCurves(curves, { dimensionFit, exponentFit }),
    [curves, dimensionFit, exponentFit],
  );
  const finished = run.running || run.stopped || run.failure ? undefined : run.latest?.result;
  const findings = finished && interpret(finished, { dimensionFit, exponentFit });
  const progress = { test, fits, findings };
  const caption = captionOf(test, state);
  const column = columnLabel(test.name ?? '');
  return {
    run,
    sentence: findings
      ? sentences(describeFindings(findings, finished), finished.isCut && describeCut())
      : t('Testing…'),
    figure: (
      <Pair main>
        <AttractorFigure
          values={test.values}
          name={test.areRanks ? t('Rank of {column} (%)', { column }) : column}
          delay={test.delay ?? 1}
          caption={caption}
        />
        <DimensionFigure fit={fits?.dimension} caption={caption} />
      </Pair>
    ),
    measures: () => measuresOf(progress),
    controls: (
      <>
        <SourceSelect />
        <NoiseSlider main />
        <HourlyToggle />
        {hasDays(state) && (
          <Toggle
            label={t('Remove daily and weekly cycles')}
            control="cycles"
            value={removeCycles}
            onChange={(next) => store.set({ removeCycles: next })}
          />
        )}
      </>
    ),
    beside: <Headlines {...progress} />,
    settings: [
      { id: 'method', title: t('The method'), content: <MethodFields /> },
      samplingSettings({ withNoise: false }),
    ],
    details: run.failure ? [] : workings(progress, caption),
    equations: CHAOS_EQUATIONS,
  };
}

export default { useParts: useChaosView } satisfies View;
