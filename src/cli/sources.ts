import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { badInput } from '../engine/failure';
import { checkFileSize, type FileKind, type UserFile } from '../formats/user-file';
import { examplesOf, loadPublicStudy } from './help';

export async function readUserFile(path: string, kind: FileKind, hint: string = ''): Promise<UserFile> {
  const facts = await stat(path).catch(() => null);
  if (!facts?.isFile()) throw badInput(`There is no file called "${path}". ${hint}`.trim());
  const name = basename(path);
  checkFileSize({ name, size: facts.size }, kind);
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw badInput(`"${path}" cannot be read (${error.code}).`);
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
  const hint = `The examples for ${name} are: ${own.map((example) => example.id).join(', ')}.`;
  if (sources.length === 0) throw badInput(`Name an example${files ? ' or a file' : ''}. ${hint}`);

  const example = sources.length === 1 && own.find(({ id }) => id === sources[0]);
  if (example) return example.input;
  if (!files) throw badInput(`There is no example called "${sources.join(' ')}". ${hint}`);
  return files.read(await Promise.all(sources.map((path) => readUserFile(path, files.kind, hint))), settings);
}
