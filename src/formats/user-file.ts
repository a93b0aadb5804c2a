import { badInput } from '../engine/failure';
import type { ForeignFormat } from './grid-files/reasons';

/** A file that the user chose, in the browser or on the command line. */
export interface UserFile {
  name: string;
  bytes: Uint8Array;
}

export interface FileKind {
  /** Lower case, with the dot. */
  extensions: string[];
  maxMegabytes: number;
  /** By extension: files that belong here, but can only be named. */
  toConvert?: Record<string, ForeignFormat>;
}

export const extensionsOf = ({ extensions, toConvert = {} }: FileKind): string[] => [
  ...extensions,
  ...Object.keys(toConvert),
];

export function hasKind(name: string, kind: FileKind): boolean {
  return extensionsOf(kind).some((extension) => name.toLowerCase().endsWith(extension));
}

/** Call before reading, so that a file past the limit, or in a format that is not read, is refused at once. */
export function checkFileSize(file: { name: string; size: number }, kind: FileKind): void {
  const format = kind.toConvert?.[/\.\w+$/.exec(file.name.toLowerCase())?.[0] ?? ''];
  if (format) throw badInput({ code: 'grid-file-foreign', name: file.name, format });
  if (file.size <= kind.maxMegabytes * 2 ** 20) return;
  const megabytes = Math.ceil((10 * file.size) / 2 ** 20) / 10;
  throw badInput({ code: 'file-too-large', name: file.name, megabytes, limit: kind.maxMegabytes });
}
