import { t } from '../text/t';
import { notify } from '../ui/notices';
import { readStoredExperiment } from './database';
import { show, useOpenExperiment } from './open-experiment';
import { recordFrom } from './records';
import { buildOn, otherTabs } from './saving';
import { refreshShelf, unsaved } from './shelf';

let announcedFor: string | null = null;

/** Takes in what another tab saved. A change made here meanwhile is left to `saving`, which makes it a copy. */
async function catchUp(): Promise<void> {
  const { id, revision } = useOpenExperiment.getState();
  const stored = unsaved.has(id) ? null : await readStoredExperiment(id);
  const open = useOpenExperiment.getState();
  if (!stored || stored.entry.revision === revision || open.id !== id || open.revision !== revision) return;

  const { experiment, ...record } = recordFrom(stored);
  const { screen } = open.experiment;
  const [ours, theirs] = [open.experiment.screens[screen], experiment.screens[screen]];
  // Each tab keeps its own screen and view.
  const work =
    ours && theirs ? { ...theirs, input: { ...theirs.input, view: ours.input.view } } : (theirs ?? ours);
  const screens = work ? { ...experiment.screens, [screen]: work } : experiment.screens;
  buildOn(stored);
  // But a lesson's step and its scene go together.
  const inLesson = experiment.draft ?? experiment.lesson;
  show({ ...record, experiment: inLesson ? experiment : { ...experiment, screen, screens } });
  if (announcedFor !== id)
    notify(
      'info',
      t('“{name}” was changed in another tab, and this one follows it.', { name: experiment.name }),
    );
  announcedFor = id;
}

export function followOtherTabs(): void {
  // What cannot be read is left alone: the next change here then goes into a copy.
  const follow = (): unknown => Promise.all([refreshShelf(), catchUp().catch(() => null)]);
  otherTabs?.addEventListener('message', ({ data: id }) =>
    id === useOpenExperiment.getState().id ? follow() : refreshShelf(),
  );
  // A page that the browser froze has missed its messages.
  document.addEventListener('visibilitychange', () => document.hidden || follow());
}
