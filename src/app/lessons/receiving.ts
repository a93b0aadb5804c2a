import { fingerprintOf } from '../../formats/fingerprint';
import { gapIn, readLesson, withoutBlankChoices } from '../../formats/lesson';
import { t } from '../../text/t';
import { notify } from '../../ui/notices';
import { useShelf } from '../../workspace/shelf';
import { RECEIVED, resumeLesson, startLesson } from './playing';
import { checkScenes } from './scenes';

/** Opens the lesson in a file or a link, and returns the fields that this release does not know. */
export async function receiveLesson(json: unknown): Promise<string[]> {
  const { value, unknown } = readLesson(json);
  const unknownInScenes = await checkScenes(value);
  const lesson = { ...value, steps: value.steps.map(withoutBlankChoices) };
  const id = RECEIVED + fingerprintOf(lesson);
  const start = (): Promise<void> => startLesson(lesson, { id });
  const sitting = useShelf.getState().entries.find((entry) => entry.lesson?.id === id);
  if (value.steps.some(gapIn)) {
    await (await import('./editor/drafts')).startWriting(value);
    notify('info', t('This lesson is unfinished, so it has opened for writing.'));
  } else if (sitting) {
    await resumeLesson(sitting.id);
    notify('info', t('This lesson goes on from where you left it.'), {
      label: t('Start afresh'),
      run: start,
    });
  } else await start();
  return [...unknown, ...unknownInScenes];
}
