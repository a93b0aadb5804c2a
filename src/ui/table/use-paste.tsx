import { lazy, Suspense, useState, type ClipboardEvent, type ReactNode } from 'react';
import { readNumber } from '../../formats/numbers';
import { t } from '../../text/t';
import { notify } from '../notices';
import type PastePreview from './paste/PastePreview';
import type { PasteTarget } from './paste/reading';

const Preview = lazy(() => import('./paste/PastePreview')) as unknown as typeof PastePreview;

type Place = Pick<PasteTarget<unknown>, 'firstRow' | 'firstColumn'>;

interface Options<Row> extends Omit<PasteTarget<Row>, keyof Place> {
  title: string;
  onEdit?(change: (rows: Row[]) => void): void;
}

interface Pasting {
  /** Leaves a single value to the field that has the focus. */
  intoCell(event: ClipboardEvent, place: Place): void;
  afterLastRow(event: ClipboardEvent): void;
  preview: ReactNode;
}

/** Pastes at once where the reading is sure, and by way of a preview where it is not. */
export function usePaste<Row>({ title, onEdit, columns, rows, newRow }: Options<Row>): Pasting {
  const [held, setHeld] = useState<{ text: string; place: Place } | null>(null);

  async function paste(event: ClipboardEvent, place: Place): Promise<void> {
    const text = event.clipboardData.getData('text/plain');
    if (!onEdit || text.trim() === '') return;
    event.preventDefault();
    const [{ guessReading }, { planPaste }] = await Promise.all([
      import('./paste/guess'),
      import('./paste/plan'),
    ]);
    const target = { columns, rows, newRow, ...place };
    const { reading, doubts } = guessReading(text, target);
    const showPreview = (): void => setHeld({ text, place });
    if (doubts.length > 0) return showPreview();
    const plan = planPaste(reading, target);
    if ('apply' in plan) return onEdit(plan.apply);
    notify('problem', t('{cause} Nothing was pasted.', { cause: plan.problem }), {
      label: t('Preview'),
      run: showPreview,
    });
  }

  return {
    intoCell(event, place) {
      const text = event.clipboardData.getData('text/plain').trim();
      const takesText = columns[place.firstColumn].edit?.kind === 'text';
      const isRow = !takesText && /[,;]/.test(text) && readNumber(text) === null;
      if (isRow || /[\t\n\r]/.test(text)) void paste(event, place);
    },
    afterLastRow: (event) => void paste(event, { firstRow: rows.length, firstColumn: 0 }),
    preview: held && onEdit && (
      <Suspense>
        <Preview
          {...{ title, onEdit }}
          text={held.text}
          target={{ columns, rows, newRow, ...held.place }}
          onClose={() => setHeld(null)}
        />
      </Suspense>
    ),
  };
}
