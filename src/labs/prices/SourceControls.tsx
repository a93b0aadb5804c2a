import { FolderOpen, RefreshCw } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { MAX_ANALYSED_STEPS } from '../../engine/series/prepare';
import { TABLE_FILE } from '../../formats/file-kinds';
import { checkFileSize } from '../../formats/user-file';
import { marketSchema } from '../../studies/chaos/inputs';
import { SOURCES, type Source } from '../../studies/prices/inputs';
import { seriesTitle } from '../../studies/prices/names';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { NumberField } from '../../ui/controls/NumberField';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
import { Toggle } from '../../ui/controls/Toggle';
import type { Folded } from '../shared/view';
import { keepingOpening, notifyRefusal, openFiles, useOpening } from './opening';
import { FOR_A_NEW_SERIES, isTuned, stepMinutesOf, store } from './store';

/** An opened file stays in the state, so the choice can be taken back. Only what was tuned for a series is replaced. */
async function chooseSource(source: Source): Promise<void> {
  const chaos = source === 'cournot-price' && (await import('../chaos/store'));
  const fields = {
    ...FOR_A_NEW_SERIES,
    source,
    ...(chaos && { market: marketSchema.parse(chaos.store.get()) }),
  };
  const state = store.get();
  if (!isTuned(state)) return store.set(fields);
  const next = { ...state, ...fields };
  keepingOpening(() => store.openExample(next, seriesTitle(next)));
}

async function openChosen(chosen: File[]): Promise<void> {
  for (const file of chosen) checkFileSize(file, TABLE_FILE);
  const read = chosen.map(async (file) => ({
    name: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  }));
  if (chosen.length > 0) await openFiles(await Promise.all(read));
}

export function OpenButton(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const busy = useOpening((state) => state.busy);
  return (
    <>
      <Button
        control="open-prices"
        icon={FolderOpen}
        variant="primary"
        className="editing-only"
        onClick={() => picker.current?.click()}
      >
        {busy ? t('Reading…') : t('Open price files')}
      </Button>
      {/* Any name is taken, since some operators end theirs with a version number. */}
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          openChosen([...(target.files ?? [])]).catch(notifyRefusal);
          target.value = '';
        }}
      />
    </>
  );
}

export function SourceSelect(): ReactElement {
  const { source, file, market } = store.use();
  const options = SOURCES.filter((value) => value !== 'file' || file).map((value) => ({
    value,
    label: seriesTitle({ source: value, file }),
  }));
  const choose = (chosen: Source): void => void chooseSource(chosen).catch(notifyRefusal);
  return (
    <>
      <Select label={t('Series')} control="source" value={source} options={options} onChange={choose} />
      {source === 'cournot-price' && (
        <>
          <Slider
            label={t('Firm 2’s speed')}
            symbol="α₂"
            control="speed"
            min={0}
            max={0.21}
            step={0.001}
            limits={[0, 10]}
            value={market.firms[1].speed}
            onChange={(speed) => store.update((draft) => (draft.market.firms[1].speed = speed))}
          />
          <Button
            control="take-chaos"
            icon={RefreshCw}
            className="editing-only"
            onClick={() => choose(source)}
          >
            {t('Take the Chaos screen’s settings')}
          </Button>
        </>
      )}
    </>
  );
}

/** Shown only for steps finer than an hour. */
export function HourlyToggle(): ReactElement | null {
  const state = store.use();
  if ((stepMinutesOf(state) ?? 60) >= 60) return null;
  return (
    <Toggle
      control="average-to-hours"
      label={t('Average to hours')}
      value={state.averageToHours}
      onChange={(averageToHours) => store.set({ averageToHours })}
    />
  );
}

export function NoiseSlider({ main }: { main?: boolean }): ReactElement {
  return (
    <Slider
      main={main}
      control="noise"
      label={t('Added noise')}
      unit={t('% of σ')}
      min={0}
      max={50}
      step={1}
      limits={[0, 1000]}
      value={store.use((state) => state.noisePercent)}
      onChange={(noisePercent) => store.set({ noisePercent })}
    />
  );
}

function SamplingFields({ withNoise }: { withNoise: boolean }): ReactElement {
  const { source, points, seed } = store.use();
  return (
    <>
      {withNoise && <NoiseSlider />}
      {source !== 'file' && source !== 'simulated-year' && (
        <NumberField
          control="points"
          label={t('Points')}
          integer
          min={256}
          max={MAX_ANALYSED_STEPS}
          value={points}
          onChange={(next) => store.set({ points: next })}
        />
      )}
      <NumberField
        control="seed"
        label={t('Seed')}
        integer
        min={0}
        max={2 ** 31}
        value={seed}
        onChange={(next) => store.set({ seed: next })}
      />
    </>
  );
}

export function samplingSettings({ withNoise }: { withNoise: boolean }): Folded {
  return {
    id: 'sampling',
    title: withNoise ? t('Noise, length and seed') : t('Length and seed'),
    content: <SamplingFields withNoise={withNoise} />,
  };
}
