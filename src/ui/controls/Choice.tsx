import { group } from 'd3-array';
import { Fragment, useId, type ReactElement } from 'react';
import { Explained, TermMark } from '../terms/Explained';
import type { OneOfProps } from './Select';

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
  const radios = (members: typeof options): ReactElement => (
    <div className="options">
      {members.map((option, at) => (
        <label key={at}>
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
  );
  return (
    <div role="radiogroup" aria-label={label} className={tabs ? 'tabs' : 'choice'} data-control={control}>
      {!tabs && (
        <span className="choice-label">
          <Explained>{label}</Explained>
          <TermMark text={options.find((option) => option.value === value)?.label} />
        </span>
      )}
      {[...group(options, (option) => option.group)].map(([heading, members]) =>
        heading === undefined ? (
          <Fragment key="">{radios(members)}</Fragment>
        ) : (
          <div key={heading} role="group" aria-label={heading} className="option-group">
            <p aria-hidden>{heading}</p>
            {radios(members)}
          </div>
        ),
      )}
    </div>
  );
}
