import { Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import type { Stored } from '../../workspace/database';
import { restore } from '../../workspace/library';

/** Stands in a list for what was deleted, and brings it back. */
export function DeletedRow({ stored }: { stored: Stored }): ReactElement {
  const { name } = stored.entry;
  return (
    <li>
      <span className="experiment-name hint" role="status">
        {t('“{name}” was deleted.', { name })}
      </span>
      <Button icon={Undo2} label={t('Undo deleting {name}', { name })} onClick={() => restore(stored)}>
        {t('Undo')}
      </Button>
    </li>
  );
}
