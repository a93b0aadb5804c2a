import type { MAP_LIMITS } from './limits';

/** A stretch of a map's text. Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
  length: number;
}

export type Wanted = 'statement' | 'value' | 'number' | 'operator' | 'opening' | 'bracket' | 'colon' | 'dots';

export type Mistake =
  | { kind: 'empty' | 'chained' | 'size' | 'range' }
  | { kind: 'character'; found: string }
  /** `found` is empty at the end of the line. */
  | { kind: 'unexpected'; wanted: Wanted; found: string }
  | { kind: 'limit'; of: keyof typeof MAP_LIMITS }
  | { kind: 'arguments'; name: string; takesSeveral: boolean }
  | { kind: 'repeated'; name: string; first: number }
  | {
      kind: 'unknown' | 'no-function' | 'next-value' | 'reserved' | 'circular' | 'no-start' | 'no-update';
      name: string;
    };
