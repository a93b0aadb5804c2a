import { Download } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { LessonPlace, ScreenState } from '../../../formats/experiment';
import { LESSON_LIMITS, type Lesson } from '../../../formats/lesson';
import { partsOf, scenesOf } from '../../../formats/lesson-scenes';
import { explainError } from '../../../text/explain';
import { t } from '../../../text/t';
import { Button } from '../../../ui/controls/Button';
import { download, fileNameFrom } from '../../../ui/download';
import { loadTypeface } from '../../../ui/figure/export/typeface';
import { Dialog } from '../../../ui/layout/Dialog';
import { openExperiment } from '../../../workspace/open-experiment';
import { Boundary } from '../../screen/Boundary';
import { loadView } from '../../screen/load-view';
import { answerTo, MAX_NOTE_LENGTH, withAnswer } from '../answers';
import { noteScene, revisePlace } from '../playing';
import { changesInWords } from '../scene-words';
import { completed, screenCalled } from '../scenes';
import { TextArea } from '../TextArea';
import { headingOf, predictionInWords, scoreInWords, sheetPage, type StepResult } from './sheet-page';
import { ViewForPrint, type PrintedView, type PrintJob } from './ViewForPrint';

type Print = (screen: string, state: ScreenState) => Promise<PrintedView>;

async function resultOf(
  lesson: Lesson,
  place: LessonPlace,
  at: number,
  print: Print,
): Promise<StepResult | undefined> {
  const { prediction, scene } = answerTo(place, at);
  if (prediction === undefined) return;
  const given = scenesOf(lesson)[at];
  const [before, after, left] = [given.before, given.after, scene ?? given.after].map(completed);
  const { screen, input, pinned } = partsOf(left);
  const looks = Object.fromEntries(
    screenCalled(screen).store.lookingAt.map((field) => [field, input[field]]),
  );
  return {
    change: changesInWords(before, after),
    ownChange: changesInWords(after, left),
    present: await print(screen, input),
    pinned: pinned ? await print(screen, { ...pinned, ...looks }) : undefined,
  };
}

interface Props {
  lesson: Lesson;
  place: LessonPlace;
  onClose(): void;
}

export default function SheetDialog({ lesson, place, onClose }: Props): ReactElement {
  const [job, setJob] = useState<(PrintJob & { key: number }) | null>(null);
  const [status, setStatus] = useState({ busy: false, text: '' });

  async function print(id: string, state: ScreenState): Promise<PrintedView> {
    const screen = screenCalled(id);
    const view = await loadView(screen.views.find((one) => one.id === state.view) ?? screen.views[0]);
    return new Promise((onPrinted) =>
      setJob((last) => ({ key: (last?.key ?? 0) + 1, screen, view, state, onPrinted })),
    );
  }

  async function save(): Promise<void> {
    if (status.busy) return;
    try {
      setStatus({ busy: true, text: t('Drawing…') });
      await Promise.all([noteScene(), loadTypeface()]);
      const now = (): LessonPlace => openExperiment().lesson as LessonPlace;
      const results = [];
      for (const at of lesson.steps.keys()) {
        setStatus({
          busy: true,
          text: t('Drawing step {step} of {count}…', { step: at + 1, count: lesson.steps.length }),
        });
        results.push(await resultOf(lesson, now(), at, print));
      }
      download(
        fileNameFrom([lesson.title, now().student].join(' '), 'html'),
        sheetPage(lesson, now(), results),
      );
      setStatus({ busy: false, text: t('Saved. Open the file in a browser to read or print it.') });
    } catch (error) {
      setStatus({ busy: false, text: t('The export failed: {cause}', { cause: explainError(error) }) });
    }
    setJob(null);
  }

  // The sheet is still worth having without this step's figures.
  function undrawn(cause: string): null {
    job?.onPrinted(Promise.resolve({ sentence: t('The export failed: {cause}', { cause }), figures: [] }));
    return null;
  }

  return (
    <Dialog title={t('Answer sheet')} onClose={onClose}>
      <TextArea
        label={t('Your name')}
        value={place.student ?? ''}
        maxLength={LESSON_LIMITS.title}
        onChange={(student) => revisePlace((now) => ({ ...now, student }))}
      />
      <ol className="sheet-steps">
        {lesson.steps.map((step, at) => (
          <li key={at}>
            <h3>{headingOf(step, at)}</h3>
            <p>
              {t('Your prediction: {prediction}', {
                prediction: predictionInWords(step, answerTo(place, at).prediction),
              })}
            </p>
            {answerTo(place, at).prediction !== undefined && (
              <TextArea
                bare
                label={t('Your note on step {step}', { step: at + 1 })}
                value={answerTo(place, at).note ?? ''}
                maxLength={MAX_NOTE_LENGTH}
                onChange={(note) => revisePlace((now) => withAnswer(now, at, { note }))}
              />
            )}
          </li>
        ))}
      </ol>
      <strong>{scoreInWords(lesson, place)}</strong>
      <p className="hint">
        {t(
          'The sheet holds your first prediction at each step, your notes, and the figures as you left them.',
        )}
      </p>
      <div className="row">
        <Button icon={Download} variant="primary" aria-disabled={status.busy} onClick={save}>
          {t('Download')}
        </Button>
        <span className="hint" role="status">
          {status.text}
        </span>
      </div>
      {job && (
        <Boundary key={job.key} drawnFrom={job} fallback={undrawn}>
          <ViewForPrint screen={job.screen} view={job.view} state={job.state} onPrinted={job.onPrinted} />
        </Boundary>
      )}
    </Dialog>
  );
}
