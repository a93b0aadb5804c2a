import { FileDown } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Network } from '../../engine/grid/network';
import type { BuiltInSystem } from '../../examples/systems/system';
import { builtInSystems } from '../../examples/systems/systems';
import { explainError } from '../../text/explain';
import { gridName } from '../../text/grid-name';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { NumberField } from '../../ui/controls/NumberField';
import { TextInput } from '../../ui/controls/TextInput';
import { Hint } from '../../ui/layout/Hint';
import { Panel } from '../../ui/layout/Panel';
import { notify } from '../../ui/notices';
import { SystemPicker } from '../shared/network/SystemPicker';
import { exportCase, exportTables, stateOn } from './case-files';
import { editGrid, startEditing } from './editing/editor';
import { revealFigure } from './editing/reveal';
import { store, type NetworkState } from './store';

const systemNamed = (name: string): BuiltInSystem | undefined =>
  builtInSystems.find(({ network }) => network.name === name);

/** A link or a lesson may hold a built-in system with no id, and then its name is all there is to go by. */
export function sourceOf({ system, network }: Pick<NetworkState, 'system' | 'network'>): string | undefined {
  const found = system ? builtInSystems.find(({ id }) => id === system) : systemNamed(network.name);
  return found && t('Source: {credit}', { credit: found.credit });
}

function openSystem(network: Network): void {
  const { id = null, title = network.name } = systemNamed(network.name) ?? {};
  store.openExample({ ...stateOn(network), system: id }, title);
  startEditing('select');
}

function openNewGrid(): void {
  const name = t('Drawn grid');
  store.openExample(
    stateOn({ name, baseMva: 100, buses: [], branches: [], generators: [], demands: [] }),
    name,
  );
  startEditing('bus');
  revealFigure();
}

export function GridChoice({ network }: { network: Network }): ReactElement {
  return (
    <div className="grid-choice editing-only">
      <SystemPicker store={store} network={network} onPick={openSystem} />
      <Button control="new-grid" onClick={openNewGrid}>
        {t('New grid')}
      </Button>
    </div>
  );
}

const SAVINGS: { label: string; save(network: Network): Promise<void> }[] = [
  { label: t('Save as .m'), save: exportCase },
  { label: t('Save as a workbook'), save: (network) => exportTables(network, 'xlsx') },
  { label: t('Save as CSV tables'), save: (network) => exportTables(network, 'zip') },
];

export function GridSettings({ network, source }: { network: Network; source?: string }): ReactElement {
  const refuse = (error: unknown): void =>
    notify('problem', t('The case was not saved. {cause}', { cause: explainError(error) }));
  return (
    <>
      {source && <Hint>{source}</Hint>}
      <label className="field">
        <span>{t('Name')}</span>
        <TextInput
          label={t('Name of the grid')}
          value={network.name && gridName(network)}
          onChange={(name) => editGrid((grid) => (grid.name = name))}
        />
      </label>
      <NumberField
        control="base-power"
        label={t('Base power')}
        unit="MVA"
        min={0.001}
        value={network.baseMva}
        onChange={(baseMva) => editGrid((grid) => (grid.baseMva = baseMva))}
      />
      <div className="row">
        {SAVINGS.map(({ label, save }) => (
          <Button key={label} icon={FileDown} onClick={() => save(network).catch(refuse)}>
            {label}
          </Button>
        ))}
      </div>
      <Hint>
        {t(
          'To open a MATPOWER, PYPOWER or PSS/E RAW case, or tables of buses, lines and generators, drop the files anywhere on this window.',
        )}
      </Hint>
    </>
  );
}

export function FileWarnings({ warnings }: { warnings: string[] }): ReactElement | null {
  if (warnings.length === 0) return null;
  return (
    <Panel title={t('Notes on the file')}>
      <ul className="file-notes">
        {warnings.map((warning, at) => (
          <li key={at}>{warning}</li>
        ))}
      </ul>
    </Panel>
  );
}
