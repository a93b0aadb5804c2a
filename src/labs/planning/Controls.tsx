import type { ReactElement } from 'react';
import { allowsShifters } from '../../engine/planning/problem';
import { tidy } from '../../formats/numbers';
import { MAX_GROWTH } from '../../studies/planning/inputs';
import { levelName } from '../../studies/planning/sentences';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { Choice } from '../../ui/controls/Choice';
import { NumberField } from '../../ui/controls/NumberField';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
import { levelShown } from './plan-diagram';
import { store } from './store';

function LoadSlider({ main }: { main?: boolean }): ReactElement {
  return (
    <Slider
      main={main}
      control="loadScale"
      label={t('Load')}
      unit={t('% of forecast')}
      min={50}
      max={150}
      step={1}
      limits={[1, 1000]}
      value={tidy(100 * store.use((state) => state.loadScale))}
      onChange={(percent) => store.set({ loadScale: tidy(percent / 100) })}
    />
  );
}

function GrowthSlider({ main }: { main?: boolean }): ReactElement {
  const { growth, proposed } = store.use();
  const most = Math.min(MAX_GROWTH, Math.max(3, 2 * (proposed?.growth ?? 1)));
  return (
    <Slider
      main={main}
      control="growth"
      label={t('Growth')}
      unit={t('× today’s size')}
      min={0.5}
      max={most}
      step={most > 10 ? 0.5 : 0.05}
      limits={[0.01, MAX_GROWTH]}
      value={growth}
      onChange={(next) => store.set({ growth: next })}
    />
  );
}

/** The examples are forecasts already, and lead with their load. Any other grid is today's, and leads with its growth. */
const useLeadsWithGrowth = (): boolean => store.use((state) => state.proposed !== null);

/** Whichever of load and growth is not among the main controls. */
export function OtherScaleSlider(): ReactElement {
  return useLeadsWithGrowth() ? <LoadSlider /> : <GrowthSlider />;
}

export function ScaleSliders(): ReactElement {
  const costScale = store.use((state) => state.costScale);
  return (
    <>
      {useLeadsWithGrowth() ? <GrowthSlider main /> : <LoadSlider main />}
      <Slider
        control="costScale"
        label={t('Cost of building')}
        unit="%"
        min={10}
        max={500}
        step={5}
        limits={[0, 10_000]}
        value={tidy(100 * costScale)}
        onChange={(percent) => store.set({ costScale: tidy(percent / 100) })}
      />
    </>
  );
}

export function LevelChoice(): ReactElement | false {
  const state = store.use();
  const options = state.levels.map((_, at) => ({ value: at, label: levelName(state, at) }));
  return (
    options.length > 1 && (
      <Select
        control="shownLevel"
        label={t('Load level shown')}
        value={levelShown(state, state.shownLevel)}
        options={options}
        onChange={(shownLevel) => store.set({ shownLevel })}
      />
    )
  );
}

export function ShiftersChoice(): ReactElement | false {
  const state = store.use();
  const options = [
    { value: false, label: t('Lines only') },
    { value: true, label: t('Lines and shifters') },
  ];
  return (
    allowsShifters(state) && (
      <Choice
        control="showShifters"
        label={t('Plan shown')}
        value={state.showShifters}
        options={options}
        onChange={(next) => store.set({ showShifters: next })}
      />
    )
  );
}

function useField(name: 'sheddingPrice' | 'shifterRangeDeg' | 'population' | 'generations' | 'seed'): {
  value: number;
  onChange(value: number): void;
} {
  return { value: store.use((state) => state[name]), onChange: (value) => store.set({ [name]: value }) };
}

export function SheddingAndShifters(): ReactElement {
  return (
    <>
      <NumberField
        control="shed-price"
        label={t('Price of shed load')}
        unit={inCurrency('$/MWh')}
        min={1}
        max={1e5}
        step={50}
        {...useField('sheddingPrice')}
      />
      <NumberField
        control="shifter-range"
        label={t('Range of a shifter')}
        unit={t('± degrees')}
        min={0}
        max={60}
        step={1}
        {...useField('shifterRangeDeg')}
      />
    </>
  );
}

export function SearchSettings(): ReactElement {
  return (
    <>
      <NumberField
        control="population"
        label={t('Population')}
        integer
        min={4}
        max={200}
        step={2}
        {...useField('population')}
      />
      <NumberField
        control="generations"
        label={t('Generations')}
        integer
        min={1}
        max={500}
        step={5}
        {...useField('generations')}
      />
      <NumberField
        control="search-seed"
        label={t('Seed')}
        integer
        min={0}
        max={2 ** 31 - 1}
        step={1}
        {...useField('seed')}
      />
    </>
  );
}
