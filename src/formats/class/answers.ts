import type { StudentView } from '../../engine/class/student-view';
import type { TeacherView } from '../../engine/class/teacher-view';
import type { Reason } from '../../engine/failure';

/** Beside the pages. */
export const SOCKET_PATH = 'socket';
export const JOIN_PATH = 'join';
/** Offered as a subprotocol, with the key after it, this lifts the limit on a message's size. */
export const TEACHER_PROTOCOL = 'teacher.';

interface Timed {
  type: 'state';
  /** Null without a timer. */
  secondsLeft: number | null;
}

export interface StudentState extends StudentView, Timed {
  /** The label that the teacher's page gives money, once one has said. */
  currency?: string;
}

export interface TeacherState extends TeacherView, Timed {
  move: null;
  profit: null;
  code: string;
  joinUrl: string;
  /** Whether only the server's own computer can reach it. */
  loopbackOnly: boolean;
  /** The students with no live socket. */
  away: number[];
  /** Whether the last attempt to write to the disk failed. */
  cannotSave: boolean;
}

/** Whatever the server sends. Released: add to it, and rename nothing. */
export type Answer<State> =
  | State
  | { type: 'seat'; token: string }
  | { type: 'accepted'; round: number; values: number[] }
  | { type: 'voted'; poll: number; choice: number }
  | { type: 'csv'; table: string; text: string }
  | { type: 'pong' }
  /** `reason` is an English sentence, `cause` the same as data, and `of` the type of the message refused. */
  | { type: 'refused'; reason: string; cause: Reason; of: string | null };
