import { createHash, createHmac, timingSafeEqual } from 'node:crypto';
import { emptyClassroom, prepare, type Classroom } from '../../engine/class/classroom';
import type { ClassEvent } from '../../engine/class/events';
import { badInput } from '../../engine/failure';
import type { Solver } from '../../engine/numerics/solver';
import type { LogFile } from './log-file';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The classroom, kept in step with its log, and the secrets that open it. */
export class Ledger {
  readonly solver: Solver;
  readonly code: string;
  readonly teacherKey: string;
  room: Classroom = emptyClassroom();
  /** Whether the last attempt to write failed. */
  cannotSave = false;
  private readonly log: LogFile;
  private readonly byToken = new Map<string, number>();
  private readonly byTicket = new Map<string, number>();

  constructor(solver: Solver, log: LogFile) {
    this.solver = solver;
    this.log = log;
    this.code = log.opened.code;
    this.teacherKey = log.opened.teacherKey;
    this.replay(log.opened.events.splice(0));
  }

  /** Throws, having changed nothing, if the rules or the disk refuse. Tell nobody before `sync` has returned. */
  record(event: ClassEvent): void {
    const commit = prepare(this.solver, this.room, event);
    this.cannotSave = true;
    this.log.append(event);
    this.cannotSave = false;
    commit();
    this.index(event);
  }

  /** If it throws, the classroom is back where it was after the last call. */
  sync(): void {
    try {
      this.log.sync();
    } catch (error) {
      this.cannotSave = true;
      this.replay(this.log.read());
      throw error;
    }
  }

  /** Derived from the key, so that the log holds no tokens. */
  tokenOf(student: number): string {
    return createHmac('sha256', this.teacherKey).update(String(student)).digest('hex').slice(0, 32);
  }

  studentWith(token: string): number | undefined {
    return this.byToken.get(token);
  }

  /** Who has already joined with this ticket, and may not have heard the answer. */
  ticketHolder(ticket: string | undefined): number | undefined {
    const student = ticket === undefined ? undefined : this.byTicket.get(ticket);
    return student !== undefined && !this.room.students[student].removed ? student : undefined;
  }

  isCode(typed: string): boolean {
    return timingSafeEqual(digest(typed.replace(/[\s-]/g, '').toUpperCase()), digest(this.code));
  }

  isKey(key: string): boolean {
    return timingSafeEqual(digest(key), digest(this.teacherKey));
  }

  private index(event: ClassEvent): void {
    if (event.type !== 'join') return;
    const student = this.room.students.length - 1;
    this.byToken.set(this.tokenOf(student), student);
    if (event.ticket) this.byTicket.set(event.ticket, student);
  }

  private replay(events: ClassEvent[]): void {
    this.room = emptyClassroom();
    this.byToken.clear();
    this.byTicket.clear();
    events.forEach((event, at) => {
      try {
        prepare(this.solver, this.room, event)();
      } catch {
        throw badInput({ code: 'class-log-damaged', line: at + 2 });
      }
      this.index(event);
    });
  }
}
