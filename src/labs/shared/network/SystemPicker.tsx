import type { ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import { builtInSystems } from '../../../examples/systems/systems';
import { explainError } from '../../../text/explain';
import { gridName } from '../../../text/grid-name';
import { t } from '../../../text/t';
import { Select } from '../../../ui/controls/Select';
import { notify } from '../../../ui/notices';
import { useOnMyGrid } from '../screen-store';

interface Props {
  store: { screen: string };
  /** The network in use, whose name is shown. */
  network?: Network | null;
  /** The name by which a lesson points here. */
  control?: string;
  /** May throw a FailureError, which is shown. */
  onPick(network: Network): unknown;
}

/** Chooses the built-in system that a screen's example is on. It has nothing to offer while the screen is on my grid. */
export function SystemPicker({ store, network, control = 'system', onPick }: Props): ReactElement | null {
  async function pick(system: Network | null): Promise<void> {
    try {
      if (system) await onPick(structuredClone(system));
    } catch (error) {
      notify('problem', t('That system was not opened. {cause}', { cause: explainError(error) }));
    }
  }
  const options = [
    ...(network ? [{ label: gridName(network), value: null }] : []),
    ...builtInSystems.map(({ title, network: system }) => ({
      label: system.name === network?.name ? t('{name}, afresh', { name: title }) : title,
      value: system,
    })),
  ];
  return useOnMyGrid(store) ? null : (
    <Select<Network | null>
      label={t('Test system')}
      control={control}
      value={null}
      options={options}
      onChange={pick}
    />
  );
}
