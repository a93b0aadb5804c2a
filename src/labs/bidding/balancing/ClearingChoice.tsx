import type { ReactElement } from 'react';
import { t } from '../../../text/t';
import { Choice } from '../../../ui/controls/Choice';
import { CLEARING_LABELS, optionsOf } from '../choices';
import { store } from '../store';

export function ClearingChoice(): ReactElement {
  return (
    <Choice
      control="clearing"
      label={t('Clearing')}
      value={store.use(({ balancing }) => balancing.clearing)}
      options={optionsOf(CLEARING_LABELS)}
      onChange={(clearing) => store.update((draft) => (draft.balancing.clearing = clearing))}
    />
  );
}
