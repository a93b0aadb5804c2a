import type { ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { threeBusDay } from '../../examples/day.examples';
import { gridName } from '../../text/grid-name';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { notify } from '../../ui/notices';
import { SystemPicker } from '../shared/network/SystemPicker';
import { assumeTechnologies, unstatedCount } from './assume-technologies';
import { store } from './store';

function openSystem(network: Network): void {
  const count = unstatedCount(network);
  assumeTechnologies(network);
  store.openExample({ network, view: store.get().view }, gridName(network));
  if (count > 0)
    notify(
      'info',
      t(
        'Assumed a technology for {count, plural, one {# unit} other {# units}}, from the price of each. Change them under Units.',
        { count },
      ),
    );
}

export function Systems(): ReactElement {
  const network = store.use((state) => state.network);
  return (
    <div className="stack">
      <SystemPicker store={store} network={network} onPick={openSystem} />
      {network.name !== threeBusDay.network.name && (
        <Button control="example" onClick={() => openSystem(structuredClone(threeBusDay.network))}>
          {t('Back to the three-bus day')}
        </Button>
      )}
    </div>
  );
}
