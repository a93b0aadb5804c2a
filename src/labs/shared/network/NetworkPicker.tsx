import type { ReactElement } from 'react';
import type { Network } from '../../../engine/grid/network';
import { builtInSystems } from '../../../examples/systems/systems';
import { explainError } from '../../../text/explain';
import { Select } from '../../../ui/controls/Select';
import { notify } from '../../../ui/notices';

interface Props {
  /** The network in use, whose name is shown. */
  network?: Network;
  label?: string;
  /** The name by which a lesson points here. */
  control?: string;
  /** Gets a copy of its own. */
  onPick(network: Network): void;
}

type Source = () => Network | Promise<Network>;

async function gridOnNetworkScreen(): Promise<Network> {
  const { store } = await import('../../network/store');
  return store.get().network;
}

const SOURCES: { label: string; value: Source | null }[] = [
  { label: 'Copy from the Network screen', value: gridOnNetworkScreen },
  ...builtInSystems.map(({ network }) => ({ label: network.name, value: () => network })),
];

/** Takes a copy of a built-in system, or of the grid that is on the Network screen now. */
export function NetworkPicker({ network, label = 'Network', control, onPick }: Props): ReactElement {
  async function pick(source: Source | null): Promise<void> {
    try {
      if (source) onPick(structuredClone(await source()));
    } catch (error) {
      notify('problem', `That network was not taken. ${explainError(error)}`);
    }
  }
  const inUse = network ? [{ label: `${network.name || 'Unnamed grid'} (in use)`, value: null }] : [];
  return (
    <Select label={label} control={control} value={null} options={[...inUse, ...SOURCES]} onChange={pick} />
  );
}
