import { nice } from 'd3-array';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { MAX_MW, MAX_PRICE, MAX_YEARLY_COST } from '../../../studies/capacity/inputs';
import { technologyName } from '../../../studies/capacity/sentences';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import { Select } from '../../../ui/controls/Select';
import { Slider } from '../../../ui/controls/Slider';
import { Fold } from '../../../ui/layout/Fold';
import { store } from '../store';

export const YEARLY_UNIT = t('$/MW a year');
const STEPS = 100;

type AmountProps = Omit<ComponentProps<typeof Slider>, 'min' | 'max' | 'step' | 'limits'> & {
  /** Where the track ends, unless the value lies past it. */
  reach: number;
  most: number;
};

function AmountSlider({ reach, most, ...slider }: AmountProps): ReactElement {
  // The track holds still under a drag, and grows only for a value typed past its end.
  const [typed, setTyped] = useState(0);
  const max = Math.min(most, nice(0, Math.max(1, reach, typed), 10)[1]);
  if (slider.value > max) setTyped(slider.value);
  return (
    <Slider
      {...slider}
      min={0}
      max={max}
      step={10 ** Math.floor(Math.log10(max / STEPS))}
      limits={[0, most]}
    />
  );
}

function CostSliders({ at }: { at: number }): ReactElement {
  const { yearlyCost, runningCost } = store.use(({ technologies }) => technologies[at]);
  const edit = (fields: object): void =>
    store.update(({ technologies }) => Object.assign(technologies[at], fields));
  return (
    <>
      <AmountSlider
        label={t('Yearly cost')}
        unit={YEARLY_UNIT}
        control="yearly-cost"
        value={yearlyCost}
        reach={500_000}
        most={MAX_YEARLY_COST}
        onChange={(next) => edit({ yearlyCost: next })}
      />
      <AmountSlider
        label={t('Running cost')}
        unit={inCurrency('$/MWh')}
        control="running-cost"
        value={runningCost}
        reach={200}
        most={MAX_PRICE}
        onChange={(next) => edit({ runningCost: next })}
      />
    </>
  );
}

export function MixControls(): ReactElement {
  const state = store.use();
  const { technologies, loadMw, lostLoadPrice, priceCap, capacityPayment } = state;
  const shown = Math.min(state.shownTechnology, technologies.length - 1);
  const capStep = 10 ** Math.floor(Math.log10(lostLoadPrice / STEPS));
  return (
    <>
      <Slider
        main
        label={t('Price cap')}
        unit={inCurrency('$/MWh')}
        control="price-cap"
        value={priceCap ?? lostLoadPrice}
        min={Math.max(1, capStep)}
        max={lostLoadPrice}
        step={capStep}
        limits={[1, MAX_PRICE]}
        onChange={(cap) => store.set({ priceCap: cap === lostLoadPrice ? null : cap })}
      />
      <AmountSlider
        label={t('Capacity payment')}
        unit={YEARLY_UNIT}
        control="capacity-payment"
        value={capacityPayment}
        reach={1.2 * Math.min(...technologies.map(({ yearlyCost }) => yearlyCost))}
        most={MAX_YEARLY_COST}
        onChange={(next) => store.set({ capacityPayment: next })}
      />
      {(['wind', 'solar'] as const).map((source) => (
        <AmountSlider
          key={source}
          label={source === 'wind' ? t('Wind') : t('Solar')}
          unit="MW"
          control={source}
          value={state[`${source}Mw`]}
          reach={2 * Math.max(...loadMw)}
          most={MAX_MW}
          onChange={(mw) => store.set({ [`${source}Mw`]: mw })}
        />
      ))}
      <Fold id="costs" title={t('Costs of the plants')}>
        <Select
          label={t('Costs of')}
          control="technology"
          value={shown}
          options={technologies.map((_, value) => ({ value, label: technologyName(state, value) }))}
          onChange={(shownTechnology) => store.set({ shownTechnology })}
        />
        <CostSliders key={shown} at={shown} />
      </Fold>
    </>
  );
}
