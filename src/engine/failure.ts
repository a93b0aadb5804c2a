export type FailureKind = 'bad-input' | 'infeasible' | 'not-converged' | 'crashed';

/** Why there is no result, in a sentence meant for the user. */
export interface Failure {
  kind: FailureKind;
  message: string;
}

export class FailureError extends Error {
  readonly kind: FailureKind;

  constructor(kind: FailureKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

export function badInput(message: string): FailureError {
  return new FailureError('bad-input', message);
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return { kind: error.kind, message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return { kind: 'crashed', message: `Something went wrong inside the program: ${cause}` };
}
