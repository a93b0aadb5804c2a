import { presentGame, presentStudents } from '../../engine/class/classroom';
import { studentViews } from '../../engine/class/student-view';
import { teacherView } from '../../engine/class/teacher-view';
import { badInput } from '../../engine/failure';
import type { Answer, TeacherState } from '../../formats/class/answers';
import { refused, type Client } from './client';
import type { Ledger } from './ledger';

const MOST_SOCKETS_A_STUDENT = 4;
/** The projector follows joins and moves this often, and less often in a large class. */
const LEAST_GAP_MS = 50;
const GAP_MS_A_STUDENT = 0.2;

export type Invitation = Pick<TeacherState, 'joinUrl' | 'loopbackOnly'>;

/** Who is listening, and what they have yet to be told. Nothing is sent until the log is on the disk. */
export class Audience {
  private readonly ledger: Ledger;
  private readonly invitation: Invitation;
  private readonly students = new Map<number, Client[]>();
  private readonly teachers = new Set<Client>();
  private readonly stale = new Set<Client>();
  private replies: { client: Client; answer: Answer<never>; of: string }[] = [];
  private currency: string | undefined;
  private flushing: NodeJS.Immediate | null = null;
  private projecting: NodeJS.Timeout | null = null;
  /** Asked once the log is synced, since a failure may have taken the round back. */
  private readonly secondsLeft: () => number | null;

  constructor(ledger: Ledger, invitation: Invitation, secondsLeft: () => number | null) {
    this.ledger = ledger;
    this.invitation = invitation;
    this.secondsLeft = secondsLeft;
  }

  admitStudent(client: Client, student: number): void {
    this.drop(client);
    const sockets = [...(this.students.get(student) ?? []), client];
    this.students.set(student, sockets);
    if (sockets.length > MOST_SOCKETS_A_STUDENT) sockets[0].close();
    client.student = student;
    this.refresh([client]);
    this.refreshProjector();
  }

  admitTeacher(client: Client, currency: string | undefined = this.currency): void {
    if (currency !== this.currency) this.refresh([...this.students.values()].flat());
    this.currency = currency;
    this.drop(client);
    client.showing = {};
    this.teachers.add(client);
    this.refresh([client]);
  }

  drop(client: Client): void {
    if (client.student !== null) {
      const others = this.socketsOf([client.student]).filter((other) => other !== client);
      if (others.length > 0) this.students.set(client.student, others);
      else this.students.delete(client.student);
      this.refreshProjector();
    }
    this.teachers.delete(client);
    this.stale.delete(client);
    client.student = client.showing = null;
  }

  socketsOf(students: number[]): Client[] {
    return students.flatMap((student) => this.students.get(student) ?? []);
  }

  reply(client: Client, answer: Answer<never>, of: string): void {
    this.replies.push({ client, answer, of });
    this.refresh([]);
  }

  /** Sends them the state. */
  refresh(clients: Iterable<Client>): void {
    for (const client of clients) this.stale.add(client);
    // All that arrives in one turn of the event loop shares one wait for the disk.
    this.flushing ??= setImmediate(() => this.flush());
  }

  /** `toPresent` takes the teachers' screens back from an earlier round or game. */
  refreshAll(toPresent: boolean = false): void {
    if (toPresent) for (const teacher of this.teachers) teacher.showing = { market: teacher.showing?.market };
    this.refresh([...[...this.students.values()].flat(), ...this.teachers]);
  }

  refreshProjector(): void {
    this.projecting ??= setTimeout(
      () => {
        this.projecting = null;
        this.refresh(this.teachers);
      },
      Math.max(LEAST_GAP_MS, GAP_MS_A_STUDENT * this.students.size),
    ).unref();
  }

  /** Also called before an event that hides the present state, so that everybody sees each phase. */
  flush(): void {
    const { replies } = this;
    this.replies = [];
    try {
      this.ledger.sync();
    } catch (error) {
      for (const reply of replies) reply.answer = refused(error, reply.of);
      for (const [student, sockets] of this.students)
        if (student >= this.ledger.room.students.length) sockets.forEach((client) => this.drop(client));
      this.refreshAll();
    }
    if (this.flushing) clearImmediate(this.flushing);
    this.flushing = null;
    for (const { client, answer } of replies) client.send(answer);
    const stale = [...this.stale];
    this.stale.clear();
    const secondsLeft = this.secondsLeft();
    this.tellStudents(
      stale.filter(({ student }) => student !== null),
      secondsLeft,
    );
    for (const client of stale) if (client.showing) this.tellTeacher(client, secondsLeft);
  }

  private tellStudents(clients: Client[], secondsLeft: number | null): void {
    if (clients.length === 0) return;
    const { room } = this.ledger;
    const viewOf = studentViews(room);
    for (const client of clients) {
      const student = client.student as number;
      if (room.students[student].removed) {
        client.send(refused(badInput({ code: 'class-removed' }), null));
        this.drop(client);
      } else client.send({ type: 'state', ...viewOf(student), secondsLeft, currency: this.currency });
    }
  }

  private tellTeacher(client: Client, secondsLeft: number | null): void {
    const { room, solver, code, cannotSave } = this.ledger;
    try {
      const view = teacherView(solver, room, client.showing ?? {});
      const away = presentStudents(room).filter((student) => !this.students.has(student));
      const own = { move: null, profit: null, code, away, cannotSave, secondsLeft, ...this.invitation };
      client.send({ type: 'state', ...view, ...own });
    } catch (error) {
      client.send(refused(error, 'show'));
    }
  }

  /** The other sockets of a student's seat. */
  teammatesOf(client: Client): Client[] {
    const { seats, seatOf } = presentGame(this.ledger.room);
    const members = seats[seatOf.get(client.student as number) as number].members;
    return this.socketsOf(members).filter((other) => other !== client);
  }
}
