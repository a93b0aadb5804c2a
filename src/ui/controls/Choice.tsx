import { useId, type ReactElement } from 'react';
import type { OneOfProps } from './Select';

let focusLostFrom: string | null = null;

/** A view may draw its tabs afresh. The new ones take back the focus that the old ones had. */
function keepFocus(group: HTMLDivElement): () => void {
  if (focusLostFrom === group.ariaLabel && document.activeElement === document.body) {
    group.querySelector<HTMLElement>(':checked')?.focus();
    focusLostFrom = null;
  }
  return () => {
    if (group.contains(document.activeElement)) focusLostFrom = group.ariaLabel;
  };
}

/** A few options side by side. As `tabs`, it switches between the views of a screen. */
export function Choice<Value>({
  label,
  value,
  options,
  control,
  onChange,
  tabs,
}: OneOfProps<Value> & { tabs?: boolean }): ReactElement {
  const name = useId();
  return (
    <div
      ref={keepFocus}
      role="radiogroup"
      aria-label={label}
      className={tabs ? 'tabs' : 'choice'}
      data-control={control}
    >
      {!tabs && <span className="choice-label">{label}</span>}
      <div className="options">
        {options.map((option) => (
          <label key={option.label}>
            <input
              type="radio"
              name={name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
    </div>
  );
}
