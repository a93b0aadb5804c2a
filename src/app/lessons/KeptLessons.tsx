import { Copy, Pencil, QrCode, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { gapIn, type Lesson } from '../../formats/lesson';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import type { Entry } from '../../workspace/database';
import { remove, useDeleted } from '../../workspace/library';
import { recordFrom } from '../../workspace/records';
import { readExperiment, useShelf } from '../../workspace/shelf';
import { DeletedRow } from '../experiments/DeletedRow';
import '../experiments/experiments.css';
import { attempt } from './attempt';
import { resumeWriting, startCopy, tidied } from './editor/drafts';
import { settledIn } from './editor/steps';
import { lessonAt, resumeLesson, startLesson } from './playing';
import { loadScreens } from './scenes';

interface Props {
  role: NonNullable<Entry['lesson']>['role'];
  /** Closes the dialog, and then acts. */
  onChoose(action: () => unknown): void;
  onShare(lesson: Lesson): void;
}

const dates = new Intl.DateTimeFormat(document.documentElement.lang, {
  dateStyle: 'medium',
  timeStyle: 'short',
});

async function withLesson(id: string, act: (lesson: Lesson) => unknown): Promise<unknown> {
  const stored = await readExperiment(id);
  if (!stored) return;
  const { experiment } = recordFrom(stored);
  const { draft, lesson: place, screen } = experiment;
  // A draft that was left for a link or another experiment has its last change only on its screen.
  if (draft) await loadScreens([screen]);
  const lesson = draft ? tidied(settledIn(experiment)) : place && lessonAt(place);
  return lesson && act(lesson);
}

function Row({
  entry: { id, name, savedAt },
  role,
  onChoose,
  onShare,
}: Props & { entry: Entry }): ReactElement {
  const playOrWrite = (lesson: Lesson): unknown =>
    lesson.steps.some(gapIn) ? resumeWriting(id) : startLesson(lesson);
  const open = (): unknown => (role === 'taken' ? resumeLesson(id) : withLesson(id, playOrWrite));
  return (
    <li>
      <button type="button" className="experiment-name" onClick={() => onChoose(open)}>
        <strong>{name}</strong>
        <span className="hint">{dates.format(savedAt)}</span>
      </button>
      {role === 'written' && (
        <>
          <Button
            variant="quiet"
            icon={Pencil}
            label={t('Edit {name}', { name })}
            onClick={() => onChoose(() => resumeWriting(id))}
          />
          <Button
            variant="quiet"
            icon={QrCode}
            label={t('Share {name}', { name })}
            onClick={() => attempt(() => withLesson(id, onShare))}
          />
        </>
      )}
      <Button
        variant="quiet"
        icon={Copy}
        label={t('Edit a copy of {name}', { name })}
        onClick={() => onChoose(() => withLesson(id, startCopy))}
      />
      <Button
        variant="quiet"
        icon={Trash2}
        label={t('Delete {name}', { name })}
        onClick={() => attempt(() => remove(id))}
      />
    </li>
  );
}

/** The lessons that the user wrote, or those that they received or answered. */
export function KeptLessons(props: Props): ReactElement | false {
  const isListed = ({ lesson }: Entry): boolean => lesson?.role === props.role;
  const entries = useShelf((shelf) => shelf.entries).filter(isListed);
  const deleted = useDeleted().filter(({ entry }) => isListed(entry));
  const title =
    props.role === 'written' ? t('Lessons that you wrote') : t('Lessons that you opened or answered');
  return (
    entries.length + deleted.length > 0 && (
      <section className="kept-lessons" aria-label={title}>
        <h3>{title}</h3>
        <ul className="experiment-list">
          {deleted.map((stored) => (
            <DeletedRow key={`deleted-${stored.entry.id}`} stored={stored} />
          ))}
          {entries.map((entry) => (
            <Row key={entry.id} {...props} entry={entry} />
          ))}
        </ul>
      </section>
    )
  );
}
