import type { ComponentProps, ReactElement } from 'react';
import { tradedProducts } from '../../engine/market/reserves/market';
import { tidy } from '../../formats/numbers';
import { HOURS } from '../../studies/reserves/inputs';
import { hasRamps } from '../../engine/market/reserves/models';
import { PRODUCT_TITLES } from '../../studies/reserves/names';
import { t } from '../../text/t';
import { Choice } from '../../ui/controls/Choice';
import { Slider } from '../../ui/controls/Slider';
import { Toggle } from '../../ui/controls/Toggle';
import { store, type ReservesState } from './store';

type Limit = keyof ReservesState['standby'];

/** Holds a fraction and shows a percentage. */
function PercentSlider({ value, onChange, ...slider }: ComponentProps<typeof Slider>): ReactElement {
  return (
    <Slider
      {...slider}
      limits={[0, 100]}
      value={tidy(100 * value)}
      onChange={(percent) => onChange(tidy(percent / 100))}
    />
  );
}

/** An option keeps its settings while it is off. */
function switchOption(limits: Limit[], on: boolean): void {
  store.update((draft) => {
    for (const limit of limits) {
      draft.standby[limit] = draft[limit] ?? draft.standby[limit];
      draft[limit] = on ? draft.standby[limit] : null;
    }
  });
}

function LimitSlider({
  limit,
  on,
  ...slider
}: {
  limit: Limit;
  on: boolean;
  label: string;
  min: number;
  max: number;
  main?: boolean;
}): ReactElement {
  // With the other ramp set, a missing one is no limit: the whole capacity in an hour.
  const value = store.use((state) => (on ? (state[limit] ?? 1) : state.standby[limit]));
  return (
    <PercentSlider
      {...slider}
      control={limit}
      unit={limit === 'knee' ? t('% of capacity') : t('% of capacity/h')}
      step={1}
      value={value}
      onChange={(fraction) => store.update((draft) => ((on ? draft : draft.standby)[limit] = fraction))}
    />
  );
}

function Limits(): ReactElement {
  const state = store.use();
  const comparing = state.view === 'models';
  const [ramps, curves] = [hasRamps(state), state.knee !== null];
  return (
    <>
      {!comparing && (
        <Toggle
          control="ramps"
          label={t('Ramp limits')}
          value={ramps}
          onChange={(on) => switchOption(['rampUp', 'rampDown'], on)}
        />
      )}
      {(ramps || comparing) && (
        <LimitSlider limit="rampUp" on={ramps} label={t('Ramp up')} min={5} max={40} />
      )}
      {(ramps || comparing) && (
        <LimitSlider limit="rampDown" on={ramps} label={t('Ramp down')} min={5} max={40} />
      )}
      {!comparing && (
        <Toggle
          control="curves"
          label={t('Capability curves')}
          value={curves}
          onChange={(on) => switchOption(['knee'], on)}
        />
      )}
      {(curves || comparing) && <LimitSlider limit="knee" on={curves} label={t('Knee')} min={60} max={100} />}
    </>
  );
}

export function Controls(): ReactElement {
  const state = store.use();
  const { view, hour, product, reserveShare, regulationShare, regulationMarket } = state;
  const byHour = view === 'moves' || view === 'capability';
  return (
    <>
      {byHour && (
        <Slider
          main
          integer
          control="hour"
          label={t('Hour')}
          min={1}
          max={HOURS}
          step={1}
          value={hour}
          onChange={(next) => store.set({ hour: next })}
        />
      )}
      {view === 'moves' && (
        <Choice
          control="product"
          label={t('One more MW of')}
          value={product}
          options={tradedProducts(state).map((value) => ({ value, label: PRODUCT_TITLES[value] }))}
          onChange={(next) => store.set({ product: next })}
        />
      )}
      <PercentSlider
        main={!byHour}
        control="reserveShare"
        label={t('Reserve needed')}
        unit={t('% of load')}
        min={0}
        max={16}
        step={0.1}
        value={reserveShare}
        onChange={(share) => store.set({ reserveShare: share })}
      />
      <Limits />
      <Toggle
        control="regulationMarket"
        label={t('Regulation market')}
        value={regulationMarket}
        onChange={(on) =>
          store.set({ regulationMarket: on, product: product === 'regulation' ? 'reserve' : product })
        }
      />
      {regulationMarket && (
        <PercentSlider
          control="regulationShare"
          label={t('Regulation needed')}
          unit={t('% of load')}
          min={0}
          max={8}
          step={0.1}
          value={regulationShare}
          onChange={(share) => store.set({ regulationShare: share })}
        />
      )}
    </>
  );
}
