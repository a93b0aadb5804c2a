import type { ReactElement } from 'react';
import type { Range, SweepAxis } from '../../../engine/dynamics/axes';
import { fullLabelOf } from '../../../studies/chaos/names';
import { parametersOf } from '../../../studies/chaos/parameters';
import { NumberField } from '../../../ui/controls/NumberField';
import { Select } from '../../../ui/controls/Select';
import { openAxis, update } from '../edits';
import type { ChaosState } from '../state';
import { store } from '../store';

interface RangeProps {
  control: string;
  labels: [from: string, to: string];
  range: Range;
  onChange(range: Range): void;
}

export function RangeFields({ control, labels, range: [from, to], onChange }: RangeProps): ReactElement {
  return (
    <>
      <NumberField
        control={`${control}-from`}
        label={labels[0]}
        value={from}
        onChange={(next) => onChange([next, to])}
      />
      <NumberField
        control={`${control}-to`}
        label={labels[1]}
        value={to}
        onChange={(next) => onChange([from, next])}
      />
    </>
  );
}

interface Props {
  control: string;
  label: string;
  rangeLabels: RangeProps['labels'];
  axis: SweepAxis;
  /** A parameter that is not on offer. */
  taken?: string;
  place(draft: ChaosState, axis: SweepAxis): unknown;
}

/** Chooses what an axis varies, and over what range. */
export function AxisFields({ control, label, rangeLabels, axis, taken, place }: Props): ReactElement {
  const state = store.use();
  const options = parametersOf(state)
    .filter(({ path }) => path !== taken)
    .map((parameter) => ({ value: parameter.path, label: fullLabelOf(state, parameter) }));
  return (
    <>
      <Select
        control={control}
        label={label}
        options={options}
        value={axis.parameter}
        onChange={(path) => update((draft) => place(draft, openAxis(draft, path)))}
      />
      <RangeFields
        control={control}
        labels={rangeLabels}
        range={[axis.from, axis.to]}
        onChange={([from, to]) => store.update((draft) => place(draft, { ...axis, from, to }))}
      />
    </>
  );
}
