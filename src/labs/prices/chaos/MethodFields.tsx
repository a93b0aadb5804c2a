import type { ReactElement } from 'react';
import { MAX_EMBEDDING } from '../../../engine/series/chaos/embedding';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { store } from '../store';

const OVERRIDES = [
  { field: 'delay', label: t('Delay'), symbol: 'τ', unit: t('steps'), min: 1, max: 500 },
  { field: 'embedding', label: t('Embedding'), symbol: 'm', min: 1, max: MAX_EMBEDDING },
  { field: 'theilerWindow', label: t('Theiler window'), unit: t('steps'), min: 0, max: 10_000 },
] as const;

export function MethodFields(): ReactElement {
  const state = store.use();
  return (
    <>
      {OVERRIDES.map(({ field, ...rules }) => (
        <NumberField
          control={field}
          key={field}
          {...rules}
          integer
          blank={t('auto')}
          value={state[field]}
          onChange={(value: number | null) => store.set({ [field]: value })}
        />
      ))}
      <NumberField
        control="surrogates"
        label={t('Surrogates of each kind')}
        integer
        min={4}
        max={199}
        value={state.surrogates}
        onChange={(surrogates) => store.set({ surrogates })}
      />
    </>
  );
}
