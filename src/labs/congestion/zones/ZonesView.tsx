import { ArrowRight } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { FIRST_WIDTH } from '../../../engine/congestion/scale-space';
import { addTallies, summarise } from '../../../engine/congestion/statistics';
import { zonesInput } from '../../../studies/congestion/inputs';
import { counted, zonesSentence } from '../../../studies/congestion/sentences';
import { inPrice } from '../../../text/quantities';
import { Button } from '../../../ui/controls/Button';
import { Choice } from '../../../ui/controls/Choice';
import { Slider } from '../../../ui/controls/Slider';
import { Equations } from '../../../ui/layout/Equations';
import { LabLayout } from '../../../ui/layout/LabLayout';
import { Pair } from '../../../ui/layout/Pair';
import { StudyVerdict } from '../../shared/StudyVerdict';
import { useStudy } from '../../shared/use-study';
import { ZONE_EQUATIONS } from '../equations';
import { MarketEditor } from '../market/MarketEditor';
import { NetworkSettings } from '../market/MarketSettings';
import { inputFor, MAX_SCALE, store } from '../store';
import { CongestionTabs } from '../CongestionTabs';
import { ProbabilityFigure, SamplingTable } from './SamplingFigures';
import { widestScale, type Shown } from './shown';
import { layOutTree, partitionAt } from './tree-layout';
import { TreeFigure } from './TreeFigure';
import { ZoneDetails } from './ZoneDetails';
import { ZoneMap } from './ZoneMap';
import { ZoneSettings } from './ZoneSettings';

const MAPS = [
  { value: 'chosen', label: 'Chosen zones' },
  { value: 'scale', label: 'At this scale' },
] as const;

function sentenceOf({ result, input, partition: { zones, priceError }, scale }: Shown): string {
  if (scale === null) return zonesSentence(result, input);
  const error = priceError
    ? ` Zonal prices would miss the nodal ones by ${inPrice(priceError.mean)} on average, and by ${inPrice(priceError.largest)} at most.`
    : '';
  return `At σ = ${scale} the buses form ${counted(zones.length, 'cluster')}.${error}`;
}

function handOver(zones: number[][]): void {
  store.set({ zones, view: 'relieve', market: 'mixed', rule: store.get().rule === 8 ? 8 : 7 });
}

export default function ZonesView(): ReactElement {
  const state = store.use();
  const run = useStudy('zones', inputFor(zonesInput, state));
  const { streamed } = run;
  const latest = run.failure || run.latest?.input.network.name !== state.network.name ? null : run.latest;
  const scale = state.zoneMap === 'scale' ? state.scale : null;
  const shown = useMemo((): Shown | null => {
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

  return (
    <LabLayout
      tabs={<CongestionTabs />}
      verdict={
        <StudyVerdict run={run}>
          {streamed
            ? 'Sampling offers, loads and trades, to see which lines congest…'
            : shown && sentenceOf(shown)}
        </StudyVerdict>
      }
      controls={
        <>
          <Slider
            main
            control="scale"
            label="Scale"
            symbol="σ"
            min={FIRST_WIDTH}
            max={latest ? widestScale(latest.result) : 0.2}
            step={0.001}
            limits={[FIRST_WIDTH, MAX_SCALE]}
            value={state.scale}
            onChange={(value) => store.set({ scale: value, zoneMap: 'scale' })}
          />
          <Choice
            label="The map shows"
            control="zone-map"
            options={MAPS}
            value={state.zoneMap}
            onChange={(zoneMap) => store.set({ zoneMap })}
          />
          <Button
            icon={ArrowRight}
            control="hand-over"
            disabled={!shown || run.running || run.stopped}
            onClick={() => shown && handOver(shown.partition.zones)}
          >
            Use in rules 7 and 8
          </Button>
        </>
      }
      beside={sampled && <ProbabilityFigure {...sampled} />}
      more={
        <>
          <NetworkSettings />
          <ZoneSettings />
        </>
      }
      details={
        <>
          {shown && <ZoneDetails {...shown} />}
          {sampled && <SamplingTable {...sampled} />}
          <MarketEditor />
          <Equations equations={ZONE_EQUATIONS} />
        </>
      }
    >
      <Pair main wideFirst>
        <ZoneMap shown={shown} network={state.network} />
        {shown && <TreeFigure {...shown} />}
      </Pair>
    </LabLayout>
  );
}
