import { useImperativeHandle, type CSSProperties, type ReactElement, type Ref } from 'react';
import { formatExact } from '../../formats/numbers';
import { NumberField, type NamedQuantity } from './NumberField';
import { useEarlyDrag } from './use-early-drag';

/** Shows a value without a render, for a drag that goes past React. */
export type ShowValue = (value: number) => void;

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
  /** Is offered each value of a drag first. If it answers true, `onChange` does not get it. */
  onDrag?(value: number): boolean;
  ref?: Ref<ShowValue>;
}

export function Slider(props: Props): ReactElement {
  const { min, max, limits = [min, max], main, control, onDrag, ref, ...field } = props;
  const { label, unit = '', value, step, onChange } = field;
  const { slider, onInput, show } = useEarlyDrag(value, onChange, onDrag);
  const filled = (upTo: number): number => Math.min(1, Math.max(0, (upTo - min) / (max - min)));
  useImperativeHandle(ref, () => (shown) => {
    const track = slider.current as HTMLInputElement;
    show(shown);
    track.style.setProperty('--filled', String(filled(shown)));
    (track.parentElement?.querySelector('.number') as HTMLInputElement).value = formatExact(shown);
  });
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
        style={{ '--filled': filled(value) } as CSSProperties}
        onChange={({ target }) => onInput(target.valueAsNumber)}
      />
    </div>
  );
}
