import type { ReactElement } from 'react';
import { valueAt, withValueAt } from '../../../formats/dotted-path';
import { t } from '../../../text/t';
import { NumberField } from '../../../ui/controls/NumberField';
import { TextInput } from '../../../ui/controls/TextInput';
import { Hint } from '../../../ui/layout/Hint';
import type { Folded } from '../../shared/view';
import type { CongestionState } from '../state';
import { store } from '../store';
import { CHOOSING, KEEPING, SAMPLING, type ZoneField } from './fields';

function Fields({ fields }: { fields: ZoneField[] }): ReactElement[] {
  const state = store.use();
  return fields.map(({ path, ...field }) => (
    <NumberField
      control={path}
      key={path}
      {...field}
      value={Number(valueAt(state, path))}
      onChange={(value) => store.set(withValueAt(state, path, value))}
    />
  ));
}

export function zoneSettings({ lines }: CongestionState): Folded[] {
  return [
    { id: 'sampling', title: t('Sampling'), content: <Fields fields={SAMPLING} /> },
    {
      id: 'keeping',
      title: t('Lines to keep'),
      startOpen: lines !== '',
      content: (
        <>
          <Fields fields={KEEPING} />
          <Hint>{t('Or name the lines yourself, as in 7-9, 9-10, and skip the sampling.')}</Hint>
          <TextInput
            control="named-lines"
            label={t('Named lines')}
            maxLength={400}
            value={lines}
            onChange={(text) => store.set({ lines: text })}
          />
        </>
      ),
    },
    { id: 'choosing', title: t('What makes a zone'), content: <Fields fields={CHOOSING} /> },
  ];
}
