import { toFailure } from '../engine/failure';
import { MAX_NAME_LENGTH } from '../formats/experiment';
import { GRID_FILE, SCENARIO_FILE } from '../formats/file-kinds';
import { fingerprintOf } from '../formats/fingerprint';
import { readScenario, type OpenedScenario } from '../formats/scenario';
import { checkFileSize, extensionsOf, hasKind, type FileKind, type UserFile } from '../formats/user-file';
import { takeTeacherKey } from '../labs/class/live/teacher-key';
import { explain, refusal } from '../text/explain';
import { shortList } from '../text/lists';
import { t } from '../text/t';
import { notify } from '../ui/notices';
import { receive } from '../workspace/library';
import { edit, openExperiment, useOpenExperiment } from '../workspace/open-experiment';
import { UPDATE, updateFor } from '../workspace/updating';
import { goTo, readRoute, withoutMoving } from './route';
import { findListing, listings, loadScreen } from './screens';

const KINDS = [SCENARIO_FILE, ...listings.flatMap(({ files }) => files ?? [])];
/** With those that can only be named, so that the chooser lets them be picked. */
export const KNOWN_EXTENSIONS: string[] = KINDS.flatMap(extensionsOf);

/** Checks every screen's state, and returns the fields that this release does not know. */
async function checkScreens({ experiment }: OpenedScenario): Promise<string[]> {
  const unknown = Object.entries(experiment.screens).map(async ([id, { input, pinned, setAside }]) => {
    if (id !== experiment.screen && !findListing(id)) return [id];
    const { store } = await loadScreen(id);
    return [input, pinned, setAside].flatMap((state) => (state ? store.read(state).unknown : []));
  });
  return (await Promise.all(unknown)).flat();
}

/** True if there are none. */
function reportUnknown(fields: string[]): boolean {
  const unknown = [...new Set(fields)].sort();
  if (unknown.length > 0) {
    const text = t(
      'This version does not know {count, plural, one {the field} other {the fields}} {fields}, perhaps from a newer one. Nothing was dropped, but the results here take no account of {count, plural, one {it} other {them}}.',
      { count: unknown.length, fields: shortList(unknown.map((path) => path.slice(0, MAX_NAME_LENGTH))) },
    );
    notify('problem', text, UPDATE);
  }
  return unknown.length === 0;
}

/** Null if it is no lesson, and otherwise whether every field was understood. */
async function openIfLesson(json: unknown): Promise<boolean | null> {
  if (!(await import('../formats/lesson')).isLesson(json)) return null;
  return reportUnknown(await (await import('./lessons/receiving')).receiveLesson(json));
}

/** True if every field was understood. `asScene` puts it on the screens of the lesson that is being written. */
async function openScenario(
  opened: OpenedScenario,
  name: string,
  asScene: boolean = false,
): Promise<boolean> {
  const unknown = [...opened.unknown, ...(await checkScreens(opened))];
  const { screens } = opened.experiment;
  const allWork = Object.entries(screens).map(([id, work]) => [
    id,
    { ...work, edited: Object.keys(work.input) },
  ]);
  const experiment = {
    ...opened.experiment,
    name,
    screens: Object.fromEntries(allWork),
    lesson: null,
  };
  if (asScene) edit({ ...openExperiment(), screen: experiment.screen, screens: experiment.screens });
  else await receive(experiment, fingerprintOf(opened.experiment));
  return reportUnknown(unknown);
}

async function readAll(files: File[], kind: FileKind): Promise<UserFile[]> {
  for (const file of files) checkFileSize(file, kind);
  return Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
}

async function openOn({ id }: { id: string }, files: UserFile[]): Promise<void> {
  await (await loadScreen(id)).openFiles?.(files);
  return goTo(id);
}

async function openKnownFiles(files: File[]): Promise<void> {
  const allOf = (kind?: FileKind): boolean => !!kind && files.every((file) => hasKind(file.name, kind));
  const listing = listings.find((candidate) => allOf(candidate.files));
  if (listing?.files) {
    const contents = await readAll(files, listing.files);
    // The tables of a grid come in the same kinds of file as prices do. Only reading them tells which they are.
    return openOn(listing, contents).catch((error) => {
      const grids = listings.find((candidate) => candidate.files === GRID_FILE);
      if (!grids || toFailure(error).reason.code !== 'file-is-a-grid') throw error;
      return openOn(grids, contents);
    });
  }
  if (!allOf(SCENARIO_FILE))
    throw refusal(
      t('Open one kind of file at a time, out of: {kinds}.', {
        kinds: KINDS.flatMap(({ extensions }) => extensions).join(', '),
      }),
    );
  if (files.length > 1) throw refusal(t('Open one scenario at a time.'));
  const [{ jsonInFile }, [{ name, bytes }]] = await Promise.all([
    import('../formats/scenario-file'),
    readAll(files, SCENARIO_FILE),
  ]);
  const json = jsonInFile(bytes, name);
  if ((await openIfLesson(json)) !== null) return;
  const opened = readScenario(json);
  // A picture is known by its file's name, which may be the student's.
  const ownName = name.toLowerCase().endsWith('.json') && opened.experiment.name;
  await openScenario(
    opened,
    ownName || name.replace(/\.\w+$/, ''),
    !!openExperiment().draft && !opened.experiment.draft,
  );
}

function refuse(what: string, error: unknown): void {
  const { reason } = toFailure(error);
  notify(
    'problem',
    t('{what} was not opened. {cause} Your work is unchanged.', { what, cause: explain(reason) }),
    ...updateFor(reason),
  );
}

/** Opens files as a new experiment, on the screen that they belong to. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  await openKnownFiles(files).catch((error) => refuse(files.map((file) => file.name).join(', '), error));
}

/** True if the link has given all that it holds, and can leave the address. */
async function openLink(packed: string): Promise<boolean> {
  const { MAX_LINK_CHARACTERS, MAX_LINK_MEGABYTES, unpackJson } = await import('../formats/packed-scenario');
  if (packed.length > MAX_LINK_CHARACTERS)
    throw refusal(
      t('It is longer than the limit of {limit, number} characters.', { limit: MAX_LINK_CHARACTERS }),
    );
  const json = unpackJson(packed, MAX_LINK_MEGABYTES);
  const asLesson = await openIfLesson(json);
  if (asLesson !== null) return asLesson;
  const opened = readScenario(json);
  const { name, screen } = opened.experiment;
  // A link that stayed in the address must not take a reload away from the edits made since.
  if (history.state?.openedAs === useOpenExperiment.getState().id)
    return opened.unknown.length + (await checkScreens(opened)).length === 0;
  const understood = await openScenario(
    opened,
    t('{name}, from a link', { name: name || (findListing(screen)?.title ?? screen) }),
  );
  history.replaceState({ openedAs: useOpenExperiment.getState().id }, '');
  return understood;
}

/** True until the address has been followed once. */
let isReloading =
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)?.type === 'reload';

export async function followAddress(): Promise<void> {
  takeTeacherKey();
  const { listing, view, packedScenario } = readRoute();
  const { draft, lesson, screen } = openExperiment();
  // A lesson that is under way comes back on its own screen, which the address may not yet have caught up with.
  const isBehind = isReloading && !!lesson && packedScenario === null;
  isReloading = false;
  if (isBehind || ((draft ?? lesson) && location.hash.length <= 2))
    return goTo(screen, undefined, 'replaceState');
  if (packedScenario === null) return goTo(listing.id, view, 'replaceState');
  try {
    const understood = await withoutMoving(() => openLink(packedScenario));
    await goTo(openExperiment().screen, undefined, understood ? 'replaceState' : 'keep');
  } catch (error) {
    refuse(t('The link'), error);
    await goTo(listing.id, view, 'keep');
  }
}
