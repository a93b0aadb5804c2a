import type { ReactElement } from 'react';
import type { SweepAxis } from '../../../studies/chaos/inputs';
import { axisLabel, parametersOf, type Range } from '../../../studies/chaos/parameters';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { openAxis } from '../edits';
import { store, type ChaosState } from '../store';

interface RangeProps {
  name: string;
  range: Range;
  onChange(range: Range): void;
}

export function RangeFields({ name, range: [from, to], onChange }: RangeProps): ReactElement {
  return (
    <>
      <NumberField label={`${name} from`} value={from} onChange={(next) => onChange([next, to])} />
      <NumberField label={`${name} to`} value={to} onChange={(next) => onChange([from, next])} />
    </>
  );
}

interface Props {
  label: string;
  axis: SweepAxis;
  /** A parameter that is not on offer. */
  taken?: string;
  place(draft: ChaosState, axis: SweepAxis): unknown;
}

/** Chooses what an axis varies, and over what range. */
export function AxisFields({ label, axis, taken, place }: Props): ReactElement {
  const options = parametersOf(store.use())
    .filter(({ path }) => path !== taken)
    .map((parameter) => ({ value: parameter.path, label: axisLabel({ ...parameter, unit: '' }) }));
  return (
    <>
      <Select
        label={label}
        options={options}
        value={axis.parameter}
        onChange={(path) => store.update((draft) => place(draft, openAxis(draft, path)))}
      />
      <RangeFields
        name={label}
        range={[axis.from, axis.to]}
        onChange={([from, to]) => store.update((draft) => place(draft, { ...axis, from, to }))}
      />
    </>
  );
}
