import { badInput, toFailure } from '../engine/failure';
import { SCENARIO_FILE } from '../formats/file-kinds';
import type { Scenario } from '../formats/scenario';
import { checkFileSize, hasKind, type FileKind, type UserFile } from '../formats/user-file';
import { notify } from '../ui/notices';
import { labCalled, labs } from './labs';
import { endLesson } from './lessons/lesson-state';
import { goTo, readRoute, routeTo, showRoutedLab } from './route';

export const KNOWN_EXTENSIONS: string[] = [SCENARIO_FILE, ...labs.map((lab) => lab.files)].flatMap(
  (kind) => kind?.extensions ?? [],
);

async function openScenario({ screen, input }: Pick<Scenario, 'screen' | 'input'>): Promise<void> {
  const lab = labCalled(screen);
  (await lab.load()).store.open(input);
  await goTo(lab);
}

async function readAll(files: File[], kind: FileKind): Promise<UserFile[]> {
  for (const file of files) checkFileSize(file, kind);
  return Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
}

async function openKnownFiles(files: File[]): Promise<void> {
  const allOf = (kind?: FileKind): boolean => !!kind && files.every((file) => hasKind(file.name, kind));
  const lab = labs.find((candidate) => allOf(candidate.files));
  if (lab?.files) {
    const [module, contents] = await Promise.all([lab.load(), readAll(files, lab.files)]);
    await module.openFiles?.(contents);
    return goTo(lab);
  }
  if (!allOf(SCENARIO_FILE))
    throw badInput(`Open one kind of file at a time, out of: ${KNOWN_EXTENSIONS.join(', ')}.`);
  if (files.length > 1) throw badInput('Open one scenario at a time.');
  const [{ readScenarioFile }, [{ bytes }]] = await Promise.all([
    import('../formats/scenario-file'),
    readAll(files, SCENARIO_FILE),
  ]);
  await openScenario(readScenarioFile(bytes));
}

function refuse(what: string, error: unknown): void {
  notify('problem', `${what} was not opened. ${toFailure(error).message} Your work is unchanged.`);
}

/** Opens files on the screen that they belong to. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  endLesson();
  await openKnownFiles(files).catch((error) => refuse(files.map((file) => file.name).join(', '), error));
}

async function openLink(packed: string): Promise<void> {
  const { MAX_LINK_CHARACTERS, MAX_LINK_MEGABYTES, unpackScenario } =
    await import('../formats/packed-scenario');
  if (packed.length > MAX_LINK_CHARACTERS)
    throw badInput(`It is longer than the limit of ${MAX_LINK_CHARACTERS} characters.`);
  await openScenario(unpackScenario(packed, MAX_LINK_MEGABYTES));
}

export async function followAddress(): Promise<void> {
  const { lab, packedScenario } = readRoute();
  if (packedScenario !== null) {
    endLesson();
    // Left in the address, the link would overwrite later edits at each reload.
    history.replaceState(null, '', routeTo(lab.id));
    await openLink(packedScenario).catch((error) => refuse('The link', error));
  }
  await showRoutedLab();
}
