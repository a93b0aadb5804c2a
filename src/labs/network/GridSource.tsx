import { FileDown, FilePlus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import { builtInSystems } from '../../examples/systems/systems';
import { explainError } from '../../text/explain';
import { Button } from '../../ui/controls/Button';
import { NumberField } from '../../ui/controls/NumberField';
import { Select } from '../../ui/controls/Select';
import { TextInput } from '../../ui/controls/TextInput';
import { Fold } from '../../ui/layout/Fold';
import { Panel } from '../../ui/layout/Panel';
import { notify } from '../../ui/notices';
import { exportCase, openNetwork } from './case-files';
import { editGrid } from './editing/editor';

const EMPTY: Network = {
  name: 'New grid',
  baseMva: 100,
  buses: [],
  branches: [],
  generators: [],
  demands: [],
};

/** Offers every built-in system, the one in use too: choosing it again brings it back unedited. */
export function SystemSelect({ name }: { name: string }): ReactElement {
  const options = [
    { value: null, label: name || 'Unnamed grid' },
    ...builtInSystems.map(({ network }) => ({
      value: network,
      label: network.name === name ? `${name}, afresh` : network.name,
    })),
  ];
  return (
    <div className="editing-only">
      <Select<Network | null>
        label="Grid"
        value={null}
        options={options}
        onChange={(network) => network && openNetwork(network)}
      />
    </div>
  );
}

export function creditOf({ name }: Network): string | undefined {
  return builtInSystems.find(({ network }) => network.name === name)?.credit;
}

export function GridFold({ network }: { network: Network }): ReactElement {
  const credit = creditOf(network);
  const refuse = (error: unknown): void =>
    notify('problem', `The case was not saved. ${explainError(error)}`);
  return (
    <Fold title="This grid and its file">
      {credit && <p className="hint">Source: {credit}</p>}
      <label className="field">
        <span>Name</span>
        <TextInput
          label="Name of the grid"
          value={network.name}
          onChange={(name) => editGrid((grid) => (grid.name = name))}
        />
      </label>
      <NumberField
        label="Base power"
        unit="MVA"
        min={0.001}
        value={network.baseMva}
        onChange={(baseMva) => editGrid((grid) => (grid.baseMva = baseMva))}
      />
      <div className="row">
        <Button icon={FileDown} onClick={() => exportCase(network).catch(refuse)}>
          Save as .m
        </Button>
        <Button icon={FilePlus} onClick={() => openNetwork(EMPTY)}>
          Empty grid
        </Button>
      </div>
      <p className="hint">To open a MATPOWER .m file, drop it anywhere on this window.</p>
    </Fold>
  );
}

export function FileWarnings({ warnings }: { warnings: string[] }): ReactElement | null {
  if (warnings.length === 0) return null;
  return (
    <Panel title="Notes on the file">
      <ul className="file-notes">
        {warnings.map((warning, at) => (
          <li key={at}>{warning}</li>
        ))}
      </ul>
    </Panel>
  );
}
