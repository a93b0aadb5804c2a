import type { Claim } from './lesson';

/** A figure of the dispatch after a step's change. */
export function after(path: string, near: number, within: number = 1e-4): Claim {
  return { study: 'opf', path, near, within };
}

export function before(path: string, near: number): Claim {
  return { ...after(path, near), before: true };
}
