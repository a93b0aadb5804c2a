import type { Showing } from '../../engine/class/teacher-view';
import { toFailure } from '../../engine/failure';
import type { Answer, StudentState, TeacherState } from '../../formats/class/answers';
import { explain } from '../../text/explain';

/** One socket, and who has proved to be at it. */
export interface Client {
  student: number | null;
  /** Null unless it is the teacher's. */
  showing: Showing | null;
  send(answer: Answer<StudentState | TeacherState>): void;
  close(): void;
}

export function refused(error: unknown, of: string | null): Answer<never> {
  const { reason } = toFailure(error);
  return { type: 'refused', reason: explain(reason), cause: reason, of };
}
