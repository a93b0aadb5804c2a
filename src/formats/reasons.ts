import type { NoValues, Reason } from '../engine/failure';

/** A bound that a field broke. `field` is a dotted path, empty for the whole input. */
export interface BrokenBound {
  field: string;
  of: 'number' | 'entries' | 'characters';
  side: 'atMost' | 'under' | 'atLeast' | 'over';
  bound: number;
}

declare module '../engine/failure' {
  interface Reasons {
    'bad-fields': { faults: Reason[] };
    'field-out-of-bounds': BrokenBound;
    'field-not-a-choice': { field: string; choices: string[] };
    'field-of-wrong-type': { field: string; expected: string };
    'field-malformed': { field: string };
    'file-too-large': { name: string; megabytes: number; limit: number };
    'not-a-scenario': NoValues;
    'scenario-not-json': { cause: string };
    'scenario-damaged': NoValues;
    'scenario-too-large': { limit: number };
    'scenario-from-newer-version': { version: number; newestKnown: number };
    'no-such-screen': { screen: string };
    'picture-without-scenario': NoValues;
  }
}
