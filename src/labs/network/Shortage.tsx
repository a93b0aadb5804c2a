import type { ReactElement } from 'react';
import type { Reason } from '../../engine/failure';
import { MAX_LOST_LOAD_PRICE } from '../../studies/network/inputs';
import { inCurrency } from '../../text/currency';
import { t } from '../../text/t';
import { NumberField } from '../../ui/controls/NumberField';
import { Toggle } from '../../ui/controls/Toggle';
import type { Equation } from '../../ui/layout/Equations';
import { Hint } from '../../ui/layout/Hint';
import type { Folded } from '../shared/view';
import { store } from './store';

const USUAL_LOST_LOAD_PRICE = 1000;

/** Whether shedding load might mend this failure. */
export function isShortage(reason: Reason | undefined): boolean {
  if (reason?.code === 'network-problems') return isShortage(reason.first);
  if (reason?.code === 'dispatch-unbalanced') return reason.imbalances.some(({ amount }) => amount > 0);
  return reason?.code === 'load-stranded' || reason?.code === 'dispatch-short-before-losses';
}

export function SheddingToggle(): ReactElement {
  const isOn = store.use(({ lostLoadPrice }) => lostLoadPrice !== null);
  return (
    <Toggle
      label={t('Shed load in a shortage')}
      control="shedding"
      value={isOn}
      onChange={(on) => store.set({ lostLoadPrice: on ? USUAL_LOST_LOAD_PRICE : null })}
    />
  );
}

function LostLoadField(): ReactElement {
  return (
    <>
      <NumberField
        control="lost-load-price"
        label={t('Value of lost load')}
        unit={inCurrency('$/MWh')}
        min={1}
        max={MAX_LOST_LOAD_PRICE}
        blank={t('never shed')}
        value={store.use(({ lostLoadPrice }) => lostLoadPrice)}
        onChange={(lostLoadPrice: number | null) => store.set({ lostLoadPrice })}
      />
      <Hint>
        {t(
          'Load that cannot be served for less is cut off, and this becomes the price there. With no value, a shortage has no dispatch.',
        )}
      </Hint>
    </>
  );
}

export const SHORTAGE_SETTINGS: Folded = {
  id: 'shortage',
  title: t('Shortages'),
  content: <LostLoadField />,
};

export const SHEDDING_EQUATION: Equation = {
  text: t(
    'Each bus may shed a part S of its fixed load D at the value of lost load V, so no price is higher than V.',
  ),
  tex: String.raw`\min\ \cdots + V \sum_i S_i, \qquad 0 \le S_i \le D_i`,
};
