import { FolderOpen, RefreshCw } from 'lucide-react';
import { useRef, type ReactElement } from 'react';
import { TABLE_FILE } from '../../formats/file-kinds';
import { checkFileSize } from '../../formats/user-file';
import { marketSchema } from '../../studies/chaos/inputs';
import { MAX_ANALYSED_STEPS, SOURCE_TITLES, type Source } from '../../studies/prices/inputs';
import { Button } from '../../ui/controls/Button';
import { NumberField } from '../../ui/controls/NumberField';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
import { Toggle } from '../../ui/controls/Toggle';
import { Fold } from '../../ui/layout/Fold';
import { openFiles, refuseFiles, useOpening } from './opening';
import { FOR_A_NEW_SERIES, stepMinutesOf, store } from './store';

async function takeChaosMarket(): Promise<void> {
  const chaos = await import('../chaos/store');
  store.set({ ...FOR_A_NEW_SERIES, source: 'cournot-price', market: marketSchema.parse(chaos.store.get()) });
}

function chooseSource(source: Source): void {
  if (source === 'cournot-price') takeChaosMarket().catch(refuseFiles);
  else store.set({ ...FOR_A_NEW_SERIES, source });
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
        icon={FolderOpen}
        variant="primary"
        className="editing-only"
        onClick={() => picker.current?.click()}
      >
        {busy ? 'Reading…' : 'Open price files'}
      </Button>
      {/* Any name is taken, since some operators end theirs with a version number. */}
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          openChosen([...(target.files ?? [])]).catch(refuseFiles);
          target.value = '';
        }}
      />
    </>
  );
}

export function SourceSelect(): ReactElement {
  const { source, file, market } = store.use();
  const options = (Object.keys(SOURCE_TITLES) as Source[])
    .filter((value) => value !== 'file' || file)
    .map((value) => ({ value, label: value === 'file' && file ? file.name : SOURCE_TITLES[value] }));
  return (
    <>
      <Select label="Series" control="source" value={source} options={options} onChange={chooseSource} />
      {source === 'cournot-price' && (
        <>
          <Slider
            label="Firm 2's speed"
            symbol="α₂"
            control="speed"
            min={0}
            max={0.21}
            step={0.001}
            limits={[0, 10]}
            value={market.firms[1].speed}
            onChange={(speed) => store.update((draft) => (draft.market.firms[1].speed = speed))}
          />
          <Button icon={RefreshCw} className="editing-only" onClick={() => chooseSource(source)}>
            Take the Chaos screen's settings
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
      label="Average to hours"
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
      label="Added noise"
      unit="% of σ"
      min={0}
      max={50}
      step={1}
      limits={[0, 1000]}
      value={store.use((state) => state.noisePercent)}
      onChange={(noisePercent) => store.set({ noisePercent })}
    />
  );
}

export function SamplingFold({ withNoise }: { withNoise?: boolean }): ReactElement {
  const { source, points, seed } = store.use();
  return (
    <Fold title="Noise, length and seed">
      {withNoise && <NoiseSlider />}
      {source !== 'file' && source !== 'simulated-year' && (
        <NumberField
          label="Points"
          integer
          min={256}
          max={MAX_ANALYSED_STEPS}
          value={points}
          onChange={(next) => store.set({ points: next })}
        />
      )}
      <NumberField
        label="Seed"
        integer
        min={0}
        max={2 ** 31}
        value={seed}
        onChange={(next) => store.set({ seed: next })}
      />
    </Fold>
  );
}
