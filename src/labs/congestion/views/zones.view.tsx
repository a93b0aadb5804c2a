import { ArrowRight } from 'lucide-react';
import { useMemo } from 'react';
import { FIRST_WIDTH } from '../../../engine/congestion/scale-space';
import { addTallies, summarise } from '../../../engine/congestion/statistics';
import { formatExact } from '../../../formats/numbers';
import { zonesInput } from '../../../studies/congestion/inputs';
import { zonesSentence } from '../../../studies/congestion/sentences';
import { inCurrency } from '../../../text/currency';
import { sentences } from '../../../text/lists';
import { inPrice } from '../../../text/quantities';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Slider } from '../../../ui/controls/Slider';
import { Pair } from '../../../ui/layout/Pair';
import { useStudy } from '../../shared/use-study';
import type { Measure, View, ViewParts } from '../../shared/view';
import { wayToCongestion } from '../additions';
import { capNote } from '../captions';
import { ZONE_MAPS } from '../choices';
import { ZONE_EQUATIONS } from '../equations';
import { MARKET_EDITORS, NETWORK_SETTINGS } from '../market/folds';
import { GridControls } from '../market/GridControls';
import { MAX_SCALE } from '../state';
import { inputFor, store } from '../store';
import { ProbabilityFigure, SamplingTable } from '../zones/SamplingFigures';
import { widestScale, type ZonesShown } from '../zones/shown';
import { layOutTree, partitionAt } from '../zones/tree-layout';
import { TreeFigure } from '../zones/TreeFigure';
import { ErrorFigure, ZonesTable } from '../zones/ZoneDetails';
import { ZoneMap } from '../zones/ZoneMap';
import { zoneSettings } from '../zones/ZoneSettings';

function sentenceOf({ result, input, partition: { zones, priceError }, scale }: ZonesShown): string {
  if (scale === null) return zonesSentence(result, input);
  return sentences(
    t('At σ = {scale} the buses form {count, plural, one {# cluster} other {# clusters}}.', {
      scale: formatExact(scale),
      count: zones.length,
    }),
    priceError &&
      t('Zonal prices would miss the nodal ones by {mean} on average, and by {largest} at most.', {
        mean: inPrice(priceError.mean),
        largest: inPrice(priceError.largest),
      }),
  );
}

function measuresOf({ result, partition: { zones, priceError } }: ZonesShown): Measure[] {
  return [
    { id: 'zones', label: t('Zones'), value: zones.length, decimals: 0 },
    { id: 'lines', label: t('Congested lines'), value: result.branches.length, decimals: 0 },
    {
      id: 'error',
      label: t('Largest price error'),
      value: priceError && priceError.largest,
      unit: inCurrency('$/MWh'),
    },
  ];
}

function handOver(zones: number[][]): void {
  store.set({ zones, view: 'relieve', market: 'mixed', rule: store.get().rule === 8 ? 8 : 7 });
}

function useZonesView(): ViewParts {
  const state = store.use();
  const run = useStudy('zones', inputFor(zonesInput, state));
  const { streamed } = run;
  const latest = run.failure || run.latest?.input.network.name !== state.network.name ? null : run.latest;
  const scale = state.zoneMap === 'scale' ? state.scale : null;
  const shown = useMemo((): ZonesShown | null => {
    if (!latest) return null;
    const partition = scale === null ? latest.result.chosen : partitionAt(latest.result, scale);
    return { ...latest, layout: layOutTree(latest.result), partition, scale };
  }, [latest, scale]);
  const sampled = useMemo(() => {
    if (streamed)
      return {
        sampling: summarise(streamed.partials.reduce(addTallies), streamed.input.keep),
        input: streamed.input,
      };
    return latest?.result.sampling ? { sampling: latest.result.sampling, input: latest.input } : null;
  }, [streamed, latest]);

  return {
    run,
    sentence: streamed
      ? t('Sampling offers, loads and trades, to see which lines congest…')
      : shown &&
        sentences(
          capNote(shown.input),
          sentenceOf(shown),
          shown.result.branches.length === 0 && wayToCongestion(state),
        ),
    figure: (
      <Pair main wideFirst>
        <ZoneMap shown={shown} network={state.network} />
        {shown && <TreeFigure {...shown} />}
      </Pair>
    ),
    measures: () => (shown ? measuresOf(shown) : []),
    controls: (
      <>
        <Slider
          main
          control="scale"
          label={t('Scale')}
          symbol="σ"
          min={FIRST_WIDTH}
          max={latest ? widestScale(latest.result) : 0.2}
          step={0.001}
          limits={[FIRST_WIDTH, MAX_SCALE]}
          value={state.scale}
          onChange={(value) => store.set({ scale: value, zoneMap: 'scale' })}
        />
        <Choice
          label={t('The map shows')}
          control="zone-map"
          options={ZONE_MAPS}
          value={state.zoneMap}
          onChange={(zoneMap) => store.set({ zoneMap })}
        />
        <Button
          icon={ArrowRight}
          control="hand-over"
          disabled={!shown || run.running || run.stopped}
          onClick={() => shown && handOver(shown.partition.zones)}
        >
          {t('Use in the Nordic and California rules')}
        </Button>
        <GridControls />
      </>
    ),
    beside: sampled && <ProbabilityFigure {...sampled} />,
    settings: [NETWORK_SETTINGS, ...zoneSettings(state)],
    moreFigures: shown?.result.chosen.priceError && <ErrorFigure {...shown} />,
    details: [
      shown && { id: 'zones', title: t('The zones on the map'), content: <ZonesTable {...shown} /> },
      sampled && { id: 'sampling', title: t('Which lines congest'), content: <SamplingTable {...sampled} /> },
      ...MARKET_EDITORS,
    ],
    equations: ZONE_EQUATIONS,
  };
}

export default { useParts: useZonesView } satisfies View;
