import { Check, Copy, Download, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { MAX_NAME_LENGTH } from '../../formats/experiment';
import { locale } from '../../formats/locale';
import { explainError } from '../../text/explain';
import { formatList } from '../../text/lists';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { TextInput } from '../../ui/controls/TextInput';
import { Dialog } from '../../ui/layout/Dialog';
import { notify } from '../../ui/notices';
import { removeStored } from '../../ui/storage';
import type { Entry } from '../../workspace/database';
import { duplicate, openBlank, openSaved, remove, rename, useDeleted } from '../../workspace/library';
import { downloadKey, oldAutosaveKeys } from '../../workspace/old-autosaves';
import { useOpenExperiment } from '../../workspace/open-experiment';
import { downloadStored } from '../../workspace/records';
import { readRescue, rescueKeys } from '../../workspace/rescue';
import { isExperiment, readExperiment, unsaved, useShelf } from '../../workspace/shelf';
import { findListing } from '../screens';
import { DeletedRow } from './DeletedRow';
import './experiments.css';

const dates = new Intl.DateTimeFormat(locale(), { dateStyle: 'medium', timeStyle: 'short' });

function aboutEntry({ id, savedAt, screens, lesson }: Entry, failing: boolean): string {
  const titles = screens.flatMap((screen) => findListing(screen)?.title ?? []);
  const when = failing && unsaved.has(id) ? t('Not saved') : dates.format(savedAt);
  return [when, formatList(titles), lesson && t('Holds a lesson, with any answers')]
    .filter(Boolean)
    .join(' · ');
}

interface RowProps {
  id: string;
  name: string;
  /** Missing until the open experiment has its first change. */
  entry?: Entry;
  onOpen(): void;
}

function Row({ id, name, entry, onOpen }: RowProps): ReactElement {
  const isOpen = useOpenExperiment((open) => open.id === id);
  const failing = useShelf((shelf) => shelf.failing);
  const [renaming, setRenaming] = useState(false);
  const refuse = (error: unknown): void => notify('problem', explainError(error));
  const action = { variant: 'quiet', disabled: !entry } as const;
  return (
    <li aria-current={isOpen || undefined}>
      {renaming ? (
        <TextInput
          autoFocus
          label={t('Name')}
          value={name}
          maxLength={MAX_NAME_LENGTH}
          onChange={(next) => next.trim() && rename(id, next.trim())}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <button type="button" className="experiment-name" onClick={onOpen}>
          <strong>
            {name} {isOpen && <Check size="1em" aria-label={t('Open now')} role="img" />}
          </strong>
          <span className="hint">{entry ? aboutEntry(entry, failing) : t('No changes yet')}</span>
        </button>
      )}
      <Button
        variant="quiet"
        icon={Pencil}
        label={t('Rename {name}', { name })}
        onClick={() => setRenaming(true)}
      />
      <Button {...action} icon={Copy} label={t('Duplicate {name}', { name })} onClick={() => duplicate(id)} />
      <Button
        {...action}
        icon={Download}
        label={t('Download {name}', { name })}
        onClick={() => readExperiment(id).then((stored) => stored && downloadStored(stored))}
      />
      <Button
        {...action}
        icon={Trash2}
        label={t('Delete {name}', { name })}
        onClick={() => remove(id).catch(refuse)}
      />
    </li>
  );
}

/** What is still in localStorage because it could not be read, or could not be moved. */
function Leftovers(): ReactElement[] {
  const [keys, setKeys] = useState(() => [
    ...oldAutosaveKeys(),
    ...rescueKeys().filter((key) => !readRescue(key)),
  ]);
  const [downloaded, setDownloaded] = useState<string[]>([]);
  return keys.map((name) => (
    <li key={name}>
      <span className="experiment-name hint">{t('Left as it was found: {name}', { name })}</span>
      <Button
        variant="quiet"
        icon={Download}
        label={t('Download {name}', { name })}
        onClick={() => (downloadKey(name), setDownloaded([...downloaded, name]))}
      />
      <Button
        variant="quiet"
        icon={Trash2}
        label={t('Delete {name}, once downloaded', { name })}
        disabled={!downloaded.includes(name)}
        onClick={() => (removeStored(name), setKeys(keys.filter((key) => key !== name)))}
      />
    </li>
  ));
}

export default function ExperimentsDialog({ onClose }: { onClose(): void }): ReactElement {
  const stored = useShelf((shelf) => shelf.entries);
  const entries = stored.filter(isExperiment);
  const deleted = useDeleted().filter(({ entry }) => isExperiment(entry));
  const openId = useOpenExperiment(({ id }) => id);
  const openName = useOpenExperiment(({ experiment }) => experiment.name);
  const rows = [
    ...(stored.some(({ id }) => id === openId) ? [] : [{ id: openId, name: openName }]),
    ...entries.map((entry) => ({ id: entry.id, name: entry.name, entry })),
  ];
  function open(id: string): void {
    onClose();
    if (id !== openId) void openSaved(id);
  }
  return (
    <Dialog title={t('Experiments')} onClose={onClose}>
      <p className="hint">
        {t(
          'An experiment holds every screen. This browser saves each change; download a file to keep it anywhere else.',
        )}
      </p>
      <div className="row">
        <Button icon={Plus} variant="primary" onClick={() => (onClose(), openBlank())}>
          {t('New experiment')}
        </Button>
      </div>
      <ul className="experiment-list">
        {deleted.map((stored) => (
          <DeletedRow key={`deleted-${stored.entry.id}`} stored={stored} />
        ))}
        {rows.map((row) => (
          <Row key={row.id} {...row} onOpen={() => open(row.id)} />
        ))}
        <Leftovers />
      </ul>
    </Dialog>
  );
}
