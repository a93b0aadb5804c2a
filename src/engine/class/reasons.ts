import type { NoValues, Reason } from '../failure';

export interface ClassReasons {
  'class-full': { most: number };
  'class-locked': NoValues;
  'class-name-empty': NoValues;
  'class-name-too-long': { most: number };
  'class-no-such-student': NoValues;
  'class-no-seat': NoValues;
  'class-round-not-open': { round: number };
  'class-move-wrong-length': { wanted: number; given: number };
  'class-move-out-of-range': { least: number; most: number };
  'class-game-over': NoValues;
  'class-game-not-over': NoValues;
  'class-already-moved-on': NoValues;
  'class-too-many-rounds': { most: number };
  'class-not-between-rounds': NoValues;
  'class-not-an-auction': NoValues;
  'class-no-such-line': NoValues;
  'class-no-such-game': NoValues;
  'class-vote-closed': NoValues;
  'class-no-such-choice': NoValues;
  'class-cannot-clear': { round: number };
  'class-firm-without-plant': { firm: number };
  'class-firm-too-large': { firm: number; most: number };
  'class-plant-off-grid': { name: string; bus: number };
  'class-cost-above-demand': NoValues;
  'class-grid-too-large': { mostBuses: number; mostPlants: number };
  'class-grid-without-load': NoValues;
  'class-grid-without-capacity': NoValues;
  'class-wrong-code': NoValues;
  'class-wrong-token': NoValues;
  'class-wrong-key': NoValues;
  'class-removed': NoValues;
  'class-join-first': NoValues;
  'class-teacher-only': NoValues;
  'class-not-json': NoValues;
  'class-too-fast': NoValues;
  'class-not-saved': { isFull: boolean; cause: string };
  'class-log-foreign': NoValues;
  'class-log-newer': { version: number };
  'class-log-damaged': { line: number };
}

export type ClassReason = Reason<keyof ClassReasons>;

declare module '../failure' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Reasons extends ClassReasons {}
}
