import { badInput } from '../engine/failure';

/** A file that the user chose, in the browser or on the command line. */
export interface UserFile {
  name: string;
  bytes: Uint8Array;
}

export interface FileKind {
  /** Lower case, with the dot. */
  extensions: string[];
  maxMegabytes: number;
}

export function hasKind(name: string, kind: FileKind): boolean {
  return kind.extensions.some((extension) => name.toLowerCase().endsWith(extension));
}

/** Call before reading, so that a file past the limit is refused at once. */
export function checkFileSize(file: { name: string; size: number }, kind: FileKind): void {
  if (file.size <= kind.maxMegabytes * 2 ** 20) return;
  const megabytes = Math.ceil((10 * file.size) / 2 ** 20) / 10;
  throw badInput({ code: 'file-too-large', name: file.name, megabytes, limit: kind.maxMegabytes });
}
