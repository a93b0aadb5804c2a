import { useId, type ReactElement } from 'react';
import { Explained } from '../terms/Explained';
import { NumberInput, type NumberRules } from './NumberInput';

export interface NamedQuantity {
  label: string;
  /** Plain Unicode, such as α₂. */
  symbol?: string;
  unit?: string;
}

type Props = NamedQuantity &
  Omit<NumberRules, 'blank'> & { step?: number; control?: string } & (
    | { blank?: undefined; value: number; onChange(value: number): void }
    | { blank: string; value: number | null; onChange(value: number | null): void }
  );

export function NumberField({ label, symbol, unit, control, onChange, ...input }: Props): ReactElement {
  const id = useId();
  return (
    <div className="field" data-control={control}>
      <label htmlFor={id}>
        <Explained>{label}</Explained> {symbol && <span className="symbol">{symbol}</span>}{' '}
        {unit && (
          <span className="unit">
            <Explained>{unit}</Explained>
          </span>
        )}
      </label>
      <NumberInput id={id} label={label} onChange={onChange as (value: number | null) => void} {...input} />
    </div>
  );
}
