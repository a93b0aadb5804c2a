import type { CSSProperties, ReactElement } from 'react';
import { formatExact } from '../../formats/numbers';
import { NumberField, type NamedQuantity } from './NumberField';
import { useEarlyDrag } from './use-early-drag';

interface Props extends NamedQuantity {
  value: number;
  min: number;
  max: number;
  step: number;
  /** What may be typed, where that is wider than the track. */
  limits?: [number, number];
  integer?: boolean;
  /** The screen's one main slider. A clicker drives it when presenting. */
  main?: boolean;
  /** The name by which a lesson points here. */
  control?: string;
  onChange(value: number): void;
}

export function Slider({ min, max, limits = [min, max], main, control, ...field }: Props): ReactElement {
  const { label, unit = '', value, step, onChange } = field;
  const { slider, onInput } = useEarlyDrag(value, onChange);
  const filled = Math.min(1, Math.max(0, (value - min) / (max - min)));
  return (
    <div className={main ? 'slider main' : 'slider'} data-control={control}>
      <NumberField {...field} min={limits[0]} max={limits[1]} />
      <input
        ref={slider}
        type="range"
        aria-label={label}
        aria-valuetext={`${formatExact(value)} ${unit}`.trim()}
        min={min}
        max={max}
        step={step}
        style={{ '--filled': filled } as CSSProperties}
        onChange={({ target }) => onInput(target.valueAsNumber)}
      />
    </div>
  );
}
