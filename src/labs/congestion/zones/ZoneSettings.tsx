import type { ReactElement } from 'react';
import { valueAt, withValueAt } from '../../../formats/dotted-path';
import { MAX_BUSES, MAX_PRICE, MAX_SAMPLES, MAX_SEED } from '../../../studies/congestion/inputs';
import { NumberField, type Quantity } from '../../../ui/controls/NumberField';
import { TextInput } from '../../../ui/controls/TextInput';
import { Fold } from '../../../ui/layout/Fold';
import { store } from '../store';

type Field = Quantity & { path: string; min: number; max: number; step: number; integer?: boolean };

const PERCENT = { unit: '%', min: 0, max: 100, step: 1 };
const PRICE = { unit: '$/MWh', min: 0, max: MAX_PRICE, step: 0.1 };
const SHARE = { min: 0, max: 1, step: 0.01 };
const COUNT = { min: 1, step: 1, integer: true };

const SAMPLING: Field[] = [
  { path: 'deviationPercent.offers', label: 'Deviation of offers', ...PERCENT },
  { path: 'deviationPercent.loads', label: 'Deviation of loads', ...PERCENT },
  { path: 'deviationPercent.trades', label: 'Deviation of trades', ...PERCENT },
  { path: 'samples', label: 'Most samples', ...COUNT, max: MAX_SAMPLES },
  { path: 'targetErrorPercent', label: 'Stop at an error of', ...PERCENT },
  { path: 'seed', label: 'Seed', ...COUNT, min: 0, max: MAX_SEED },
];
const KEEPING: Field[] = [
  { path: 'keep.minProbabilityPercent', label: 'Least probability', ...PERCENT },
  { path: 'keep.minShadowPrice', label: 'Least shadow price', ...PRICE },
];
const CHOOSING: Field[] = [
  { path: 'criteria.minCompactness', label: 'Compactness over', ...SHARE },
  { path: 'criteria.minIsolation', label: 'Isolation over', ...SHARE },
  { path: 'criteria.minBuses', label: 'Fewest buses', ...COUNT, max: MAX_BUSES },
  { path: 'criteria.maxPriceSpread', label: 'Price spread under', ...PRICE },
];

function Fields({ fields }: { fields: Field[] }): ReactElement[] {
  const state = store.use();
  return fields.map(({ path, ...field }) => (
    <NumberField
      key={path}
      {...field}
      value={Number(valueAt(state, path))}
      onChange={(value) => store.set(withValueAt(state, path, value))}
    />
  ));
}

export function ZoneSettings(): ReactElement {
  const lines = store.use((state) => state.lines);
  return (
    <>
      <Fold title="Sampling">
        <Fields fields={SAMPLING} />
      </Fold>
      <Fold title="Lines to keep" startOpen={lines !== ''}>
        <Fields fields={KEEPING} />
        <p className="hint">Or name the lines yourself, as in 7-9, 9-10, and skip the sampling.</p>
        <TextInput
          label="Named lines"
          maxLength={400}
          value={lines}
          onChange={(text) => store.set({ lines: text })}
        />
      </Fold>
      <Fold title="What makes a zone">
        <Fields fields={CHOOSING} />
      </Fold>
    </>
  );
}
