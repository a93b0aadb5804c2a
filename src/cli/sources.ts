import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { checkFileSize, type FileKind, type UserFile } from '../formats/user-file';
import { refusal } from '../text/explain';
import { sentences } from '../text/lists';
import { t } from '../text/t';
import { examplesOf, loadPublicStudy } from './help';

export async function readUserFile(path: string, kind: FileKind, hint: string = ''): Promise<UserFile> {
  const facts = await stat(path).catch(() => null);
  if (!facts?.isFile()) throw refusal(sentences(t('There is no file called "{path}".', { path }), hint));
  const name = basename(path);
  checkFileSize({ name, size: facts.size }, kind);
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw refusal(t('"{path}" cannot be read ({code}).', { path, code: String(error.code) }));
  });
  return { name, bytes };
}

/** The input that an example's id, or one or more files, stands for. */
export async function inputFromSources(
  name: string,
  sources: string[],
  settings: Record<string, unknown>,
): Promise<object> {
  const { files } = await loadPublicStudy(name);
  const own = examplesOf(name);
  const hint = t('The examples for {name} are: {ids}.', { name, ids: own.map(({ id }) => id).join(', ') });
  if (sources.length === 0)
    throw refusal(sentences(files ? t('Name an example or a file.') : t('Name an example.'), hint));

  const example = sources.length === 1 && own.find(({ id }) => id === sources[0]);
  if (example) return example.input;
  const isLikeId = sources.length === 1 && /^[\w-]+$/.test(sources[0]) && !existsSync(sources[0]);
  if (!files || isLikeId)
    throw refusal(sentences(t('There is no example called "{id}".', { id: sources.join(' ') }), hint));
  return files.read(await Promise.all(sources.map((path) => readUserFile(path, files.kind, hint))), settings);
}
