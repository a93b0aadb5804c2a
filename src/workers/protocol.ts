import { FailureError, type Failure, type NoValues } from '../engine/failure';
import type { Share } from '../studies/study';

export type Outcome<Result> = { ok: true; result: Result } | { ok: false; failure: Failure };

declare module '../engine/failure' {
  interface Reasons {
    'crashed-every-time': NoValues;
    cancelled: NoValues;
  }
}

/** The result, or the failure thrown. Null stands for a run that was cancelled. */
export function unwrap<Result>(outcome: Outcome<Result> | null): Result {
  if (outcome?.ok) return outcome.result;
  throw new FailureError(
    outcome?.failure.kind ?? 'crashed',
    outcome?.failure.reason ?? { code: 'cancelled' },
  );
}

export interface Update {
  job: number;
  progress: number;
  partials: unknown[];
}

/** What a worker offers to the pool. */
export interface StudyHost {
  splits(name: string): Promise<Outcome<boolean>>;
  /** An only share comes back merged. Null if the job was cancelled. */
  run(job: number, name: string, input: unknown, share: Share): Promise<Outcome<unknown> | null>;
  merge(name: string, input: unknown, pieces: unknown[]): Promise<Outcome<unknown>>;
  cancel(job: number): void;
}

/** Smaller arrays are cheaper to copy. */
const TRANSFER_FROM_BYTES = 16_384;

/** The buffers of the large typed arrays near the top of a value. */
export function largeBuffers(
  value: unknown,
  depth: number = 4,
  found: Set<ArrayBuffer> = new Set(),
): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) {
    const ownsBuffer = value.byteLength === value.buffer.byteLength;
    if (ownsBuffer && value.byteLength >= TRANSFER_FROM_BYTES) found.add(value.buffer as ArrayBuffer);
  } else if (
    depth > 0 &&
    typeof value === 'object' &&
    value !== null &&
    !(Array.isArray(value) && value.length > 256)
  ) {
    for (const item of Object.values(value)) largeBuffers(item, depth - 1, found);
  }
  return [...found];
}
