import { Link, Save } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import { gapIn, type Lesson } from '../../formats/lesson';
import { t } from '../../text/t';
import { Button } from '../../ui/controls/Button';
import { download, fileNameFrom } from '../../ui/download';
import { Dialog } from '../../ui/layout/Dialog';
import { ShownLink, useCopying } from '../copying';
import { linkTo } from '../links';
import { nameOf } from './editor/drafts';
import { gapInWords } from './editor/steps';

export default function ShareLesson({ lesson, onClose }: { lesson: Lesson; onClose(): void }): ReactElement {
  const unfinished = lesson.steps.findIndex(gapIn);
  const gap = unfinished >= 0 && gapIn(lesson.steps[unfinished]);
  const link = useMemo(() => (gap ? null : linkTo(lesson)), [gap, lesson]);
  const { copy, status } = useCopying();
  const save = (): void =>
    download(fileNameFrom(nameOf(lesson), 'lesson.json'), `${JSON.stringify(lesson, null, 1)}\n`);
  return (
    <Dialog title={t('Share the lesson')} onClose={onClose}>
      {link ? (
        <ShownLink link={link} />
      ) : (
        <p>
          {gap
            ? t('An unfinished lesson has no link, and its file opens for writing. {gap}', {
                gap: gapInWords(gap, unfinished),
              })
            : t('This lesson is too large for a link. Save it as a file and share that.')}
        </p>
      )}
      <div className="row">
        {link && (
          <Button icon={Link} variant="primary" onClick={() => copy(link)}>
            {t('Copy link')}
          </Button>
        )}
        <Button icon={Save} onClick={save}>
          {t('Save the lesson as a file')}
        </Button>
        {status}
      </div>
    </Dialog>
  );
}
