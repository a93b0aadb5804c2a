import type { ReactElement } from 'react';
import { Explained } from '../terms/Explained';

interface Props {
  label: string;
  value: boolean;
  /** The name by which a lesson points here. */
  control?: string;
  onChange(value: boolean): void;
}

export function Toggle({ label, value, control, onChange }: Props): ReactElement {
  return (
    <label className="field toggle" data-control={control}>
      <span>
        <Explained>{label}</Explained>
      </span>
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.target.checked)}
      />
    </label>
  );
}
