import type { ReactElement } from 'react';
import { allowsShifters } from '../../engine/planning/problem';
import { tidy } from '../../formats/numbers';
import { levelName } from '../../studies/planning/sentences';
import { t } from '../../text/t';
import { Choice } from '../../ui/controls/Choice';
import { NumberField } from '../../ui/controls/NumberField';
import { Select } from '../../ui/controls/Select';
import { Slider } from '../../ui/controls/Slider';
import { levelShown } from './plan-diagram';
import { store } from './store';

export function ScaleSliders(): ReactElement {
  const { loadScale, costScale } = store.use();
  return (
    <>
      <Slider
        main
        control="loadScale"
        label={t('Load')}
        unit={t('% of forecast')}
        min={50}
        max={150}
        step={1}
        limits={[1, 1000]}
        value={tidy(100 * loadScale)}
        onChange={(percent) => store.set({ loadScale: tidy(percent / 100) })}
      />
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
        label={t('Price of shed load')}
        unit="$/MWh"
        min={1}
        max={1e5}
        step={50}
        {...useField('sheddingPrice')}
      />
      <NumberField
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
      <NumberField label={t('Population')} integer min={4} max={200} step={2} {...useField('population')} />
      <NumberField label={t('Generations')} integer min={1} max={500} step={5} {...useField('generations')} />
      <NumberField label={t('Seed')} integer min={0} max={2 ** 31 - 1} step={1} {...useField('seed')} />
    </>
  );
}
