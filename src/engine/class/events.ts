import type { Phase } from './game';
import type { Setup, Terms } from './setup';

/** One of the terms. A line's limit is changed by itself, not as the whole list. */
export type Change = Partial<Omit<Terms, 'lineLimits'>> & { lineLimit?: Terms['lineLimits'][number] };

/** What a student does. Students are numbered from 0 in the order in which they join. */
export type StudentEvent =
  | { type: 'join'; name: string; seat?: number; ticket?: string }
  | { type: 'move'; student: number; round: number; values: number[] }
  | { type: 'vote'; student: number; poll: number; choice: number };

export type TeacherEvent =
  | { type: 'setup'; setup: Setup }
  /** With `from`, it counts only there, so that a second click skips nothing. */
  | { type: 'next'; from?: { phase: Phase; round: number } }
  | ({ type: 'change' } & Change)
  | { type: 'finish' }
  | { type: 'reopen'; rounds: number }
  | { type: 'timer'; seconds: number | null }
  | { type: 'lock'; locked: boolean }
  | { type: 'rename'; student: number; name: string }
  | { type: 'remove'; student: number }
  | { type: 'hand-back'; student: number; former: number }
  | { type: 'dismiss' }
  | { type: 'ask'; question: string; choices: string[] }
  | { type: 'answer'; answer: number | null }
  | { type: 'end-poll' };

export type ClassEvent = StudentEvent | TeacherEvent;
