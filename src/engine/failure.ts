export type FailureKind = 'bad-input' | 'infeasible' | 'not-converged' | 'crashed';

/**
 * Each code, with the values that go with it. An area adds its own by `declare module`, and `text/reasons` words
 * them. The values cross from a worker to the page, so they are plain data.
 */
export interface Reasons {
  'internal-error': { cause: string };
}

/** Why something failed or deserves a warning, as data. */
export type Reason<Code extends keyof Reasons = keyof Reasons> = {
  [One in Code]: { code: One } & Reasons[One];
}[Code];

/** For a code that needs no values. */
export type NoValues = Record<never, never>;

/** Why there is no result. */
export interface Failure {
  kind: FailureKind;
  reason: Reason;
}

export class FailureError extends Error implements Failure {
  readonly kind: FailureKind;
  readonly reason: Reason;

  constructor(kind: FailureKind, reason: Reason) {
    super();
    this.kind = kind;
    this.reason = reason;
  }

  /** For a stack trace. Users get `explain(reason)`. */
  override get message(): string {
    return JSON.stringify(this.reason);
  }
}

export function badInput(reason: Reason): FailureError {
  return new FailureError('bad-input', reason);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return { kind: error.kind, reason: error.reason };
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'crashed', reason: { code: 'internal-error', cause } };
}
