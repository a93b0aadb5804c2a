import type * as z from 'zod';
import type { Table } from '../formats/table';
import type { FileKind, UserFile } from '../formats/user-file';

/** Yield one at least every few milliseconds of work: a study can be cancelled only where it yields. */
export interface Step<Partial> {
  /** 0 to 1, of this share of the work. */
  progress: number;
  partial?: Partial;
  /** Sends what has gathered at once, because the next step may be one long call. */
  flush?: boolean;
  /** Buffers in `partial` to hand over without copying. The study must not use them again. */
  transfer?: ArrayBuffer[];
}

export type Steps<Partial, Result> =
  Generator<Step<Partial>, Result, void> | AsyncGenerator<Step<Partial>, Result, void>;

/** Which part of the work one worker does. */
export interface Share {
  index: number;
  count: number;
}

/** What the command line prints. */
export interface Report {
  /** For --json. Released keys never change. */
  json: Record<string, unknown>;
  /** One or two sentences on what the result means. */
  summary: string;
  tables: Table[];
  /** Infeasible or not converged: exit status 1. */
  failed?: boolean;
}

export interface Study<Input = unknown, Partial = unknown, Result = unknown, Piece = Result> {
  /** One line for `list` and `--help`. */
  summary: string;
  /** Bounds every field, and the total work, because links and files come from anywhere. */
  input: z.ZodType<Input>;
  /** Throws a FailureError where there is no result. Typed arrays in the returned value are handed over. */
  run(input: Input, share: Share): Steps<Partial, Piece>;
  /** A study with `merge` is split across the workers. Its result must not depend on the number of shares. */
  merge?(pieces: Piece[], input: Input): Result;
  /** A study without `report` serves a screen only, and the command line does not offer it. */
  report?(result: Result, input: Input): Report;
  /** Makes an input from files named on the command line. `settings` holds the raw --set values. */
  files?: {
    kind: FileKind;
    read(files: UserFile[], settings: Record<string, unknown>): Promise<object> | object;
  };
  /** For --set: a short start of a path, and the start that it stands for. */
  aliases?: Record<string, string>;
  /** Says of a field that this input never reads it, so that --set neither offers nor takes it. */
  ignores?(input: NoInfer<Input>, path: string): boolean;
  /** --set paths that are not plain fields. */
  shortcuts?: Record<string, { set(input: Input, value: unknown): Input }>;
}

export function defineStudy<Input, Partial, Result>(
  study: Omit<Study<Input, Partial, Result>, 'merge'>,
): Study<Input, Partial, Result> {
  return study;
}

export function defineSplitStudy<Input, Partial, Piece, Result>(
  study: Study<Input, Partial, Result, Piece> & { merge: unknown },
): Study<Input, Partial, Result, Piece> {
  return study;
}

/** The positions, out of `total`, that fall to a share. They interleave, so that the shares take equally long. */
export function positionsIn(share: Share, total: number): number[] {
  const positions: number[] = [];
  for (let position = share.index; position < total; position += share.count) positions.push(position);
  return positions;
}
