import { randomBytes, randomInt } from 'node:crypto';
import fs from 'node:fs';
import { dirname } from 'node:path';
import type { ClassEvent } from '../../engine/class/events';
import { badInput, type FailureError } from '../../engine/failure';
import { logHeader, logLine, readLog, type ClassLog, type Secrets } from '../../formats/class/log';

/** Without the letters and digits that are mistaken for each other from the back row. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';
const CODE_LENGTH = 6;
const OWNER_ONLY = 0o600;

export function notSaved(error: unknown): FailureError {
  const cause = String((error as NodeJS.ErrnoException).code);
  return badInput({ code: 'class-not-saved', isFull: ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(cause), cause });
}

function newSecrets(): Secrets {
  const letters = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]);
  return { code: letters.join(''), teacherKey: randomBytes(16).toString('hex') };
}

/** By way of another name, so that a log exists whole or not at all. */
function create(path: string, first: ClassEvent): void {
  const draft = fs.openSync(`${path}.new`, 'w', OWNER_ONLY);
  try {
    fs.writeFileSync(draft, logHeader(newSecrets()) + logLine(first));
    fs.fsyncSync(draft);
  } finally {
    fs.closeSync(draft);
  }
  fs.renameSync(`${path}.new`, path);
  // Windows cannot open a folder, and needs no such step.
  if (process.platform === 'win32') return;
  const folder = fs.openSync(dirname(path), 'r');
  fs.fsyncSync(folder);
  fs.closeSync(folder);
}

/** The class's log on disk. An event is safe once `append` and then `sync` have returned. */
export class LogFile {
  readonly isNew: boolean;
  /** As it was on opening. */
  readonly opened: ClassLog;
  private readonly path: string;
  private readonly file: number;
  private length: number;
  private syncedLength: number;

  /** `first` begins the log, if there is none yet. */
  constructor(path: string, first: ClassEvent) {
    this.path = path;
    this.isNew = !fs.existsSync(path);
    if (this.isNew) create(path, first);
    const bytes = fs.readFileSync(path);
    this.opened = readLog(bytes);
    this.file = fs.openSync(path, 'r+');
    this.length = this.opened.wholeBytes;
    fs.ftruncateSync(this.file, this.length);
    if (bytes.toString('utf8', this.length - 1, this.length) !== '\n') this.write('\n');
    this.syncedLength = this.length;
  }

  append(event: ClassEvent): void {
    try {
      this.write(logLine(event));
    } catch (error) {
      this.cutTo(this.length);
      throw notSaved(error);
    }
  }

  /** If it throws, whatever was appended since the last call is gone from the log. */
  sync(): void {
    if (this.length === this.syncedLength) return;
    try {
      fs.fdatasyncSync(this.file);
      this.syncedLength = this.length;
    } catch (error) {
      this.cutTo(this.syncedLength);
      throw notSaved(error);
    }
  }

  read(): ClassEvent[] {
    return readLog(fs.readFileSync(this.path).subarray(0, this.length)).events;
  }

  close(): void {
    fs.closeSync(this.file);
  }

  private write(text: string): void {
    const bytes = Buffer.from(text);
    for (let done = 0; done < bytes.length;)
      done += fs.writeSync(this.file, bytes, done, bytes.length - done, this.length + done);
    this.length += bytes.length;
  }

  private cutTo(length: number): void {
    this.length = length;
    try {
      fs.ftruncateSync(this.file, length);
    } catch {
      // The next event is written over what is left.
    }
  }
}
