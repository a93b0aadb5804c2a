import { useId, type ReactElement } from 'react';
import { t } from '../../text/t';
import { Explained, TermMark } from '../terms/Explained';

export interface Option<Value> {
  value: Value;
  label: string;
  /** Saved work may still hold it, but it can no longer be chosen. */
  retired?: boolean;
  /** In a `Choice`, the heading that it stands under. */
  group?: string;
}

export interface OneOfProps<Value> {
  label: string;
  value: Value;
  options: readonly Option<Value>[];
  /** The name by which a lesson points here. */
  control?: string;
  onChange(value: Value): void;
}

export function SelectInput<Value>({
  label,
  value,
  options,
  onChange,
  id,
}: OneOfProps<Value> & { id?: string }): ReactElement {
  const chosen = options.findIndex((option) => option.value === value);
  return (
    <select
      id={id}
      className="input"
      aria-label={label}
      value={chosen}
      onChange={(event) => onChange(options[Number(event.target.value)].value)}
    >
      {chosen < 0 && (
        <option value={-1} disabled>
          {t('Choose…')}
        </option>
      )}
      {options.map(
        (option, at) =>
          (!option.retired || at === chosen) && (
            <option key={at} value={at}>
              {option.label}
            </option>
          ),
      )}
    </select>
  );
}

export function Select<Value>(props: OneOfProps<Value>): ReactElement {
  const id = useId();
  return (
    <div className="field" data-control={props.control}>
      <label htmlFor={id}>
        <Explained>{props.label}</Explained>
        <TermMark text={props.options.find(({ value }) => value === props.value)?.label} />
      </label>
      <SelectInput id={id} {...props} />
    </div>
  );
}
