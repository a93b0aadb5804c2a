import { presentGame } from '../../engine/class/classroom';
import type { TeacherEvent } from '../../engine/class/events';
import { advanceLearners } from '../../engine/class/learners-game';
import { gameShown } from '../../engine/class/teacher-view';
import { badInput } from '../../engine/failure';
import type { Request } from '../../formats/class/events';
import { toCsv } from '../../formats/csv';
import { movesTable, votesTable } from '../../studies/class/tables';
import { Audience, type Invitation } from './audience';
import { refused, type Client } from './client';
import type { Ledger } from './ledger';

/** If the timer cannot close a round, as on a full disk, it tries again after this long. */
const RETRY_MS = 2000;
/** Long enough for a round's results to have left. */
const IDLE_MS = 500;

type RequestOf<Type extends Request['type']> = Extract<Request, { type: Type }>;

/** Answers the protocol. It knows nothing of sockets. */
export class Host {
  private readonly ledger: Ledger;
  private readonly audience: Audience;
  /** `of` names the round and the setting that it was started for. */
  private timer: { of: string; endsAt: number; handle: NodeJS.Timeout } | null = null;
  private idling: NodeJS.Timeout | undefined;

  constructor(ledger: Ledger, invitation: Invitation) {
    this.ledger = ledger;
    this.audience = new Audience(ledger, invitation, () => this.secondsLeft());
    this.secondsLeft();
    this.prepareDebrief();
  }

  /** A wrong code, token or key is for the caller to slow down, and so is tested apart. */
  checkSecret(request: Request): void {
    const { ledger } = this;
    if (request.type === 'join' && !ledger.isCode(request.code)) throw badInput({ code: 'class-wrong-code' });
    if (request.type === 'teach' && !ledger.isKey(request.key)) throw badInput({ code: 'class-wrong-key' });
    if (request.type === 'resume' && ledger.studentWith(request.token) === undefined)
      throw badInput({ code: 'class-wrong-token' });
  }

  handle(client: Client, request: Request): void {
    try {
      this.checkSecret(request);
      this.answer(client, request);
    } catch (error) {
      this.refuse(client, error, request.type);
    }
  }

  /** In turn with the other answers to that client. */
  refuse(client: Client, error: unknown, of: string | null): void {
    this.audience.reply(client, refused(error, of), of ?? '');
    if (this.ledger.cannotSave) this.audience.refreshProjector();
  }

  drop(client: Client): void {
    this.audience.drop(client);
  }

  stop(): void {
    this.audience.flush();
    clearTimeout(this.timer?.handle);
    clearTimeout(this.idling);
  }

  private answer(client: Client, request: Request): void {
    switch (request.type) {
      case 'ping':
        return this.audience.reply(client, { type: 'pong' }, 'ping');
      case 'join':
        return this.seat(client, this.joined(client, request), 'join');
      case 'resume':
        return this.seat(client, this.ledger.studentWith(request.token) as number, 'resume');
      case 'teach':
        return this.audience.admitTeacher(client, request.currency);
      case 'move':
        return this.move(client, request);
      case 'vote':
        return this.vote(client, request);
    }
    if (!client.showing) throw badInput({ code: 'class-teacher-only' });
    if (request.type === 'export') return this.export(client, request);
    if (request.type !== 'show') return this.direct(request);
    client.showing = request;
    this.audience.refresh([client]);
  }

  /** A join that is sent again, on the same socket or with the same ticket, takes no second seat. */
  private joined(client: Client, { name, ticket }: RequestOf<'join'>): number {
    const known = client.student ?? this.ledger.ticketHolder(ticket);
    if (known !== undefined) return known;
    this.ledger.record({ type: 'join', name, ticket });
    return this.ledger.room.students.length - 1;
  }

  private seat(client: Client, student: number, of: string): void {
    if (this.ledger.room.students[student].removed) throw badInput({ code: 'class-removed' });
    this.audience.reply(client, { type: 'seat', token: this.ledger.tokenOf(student) }, of);
    this.audience.admitStudent(client, student);
  }

  private move(client: Client, { round, values }: RequestOf<'move'>): void {
    const student = studentAt(client);
    const game = presentGame(this.ledger.room);
    const before = game.seats[game.seatOf.get(student) ?? -1]?.move;
    const isRepeat = game.phase === 'moving' && game.round === round && String(before) === String(values);
    if (!isRepeat) {
      this.ledger.record({ type: 'move', student, round, values });
      this.audience.refresh(this.audience.teammatesOf(client));
      this.audience.refreshProjector();
    }
    this.audience.reply(client, { type: 'accepted', round, values }, 'move');
  }

  private vote(client: Client, { poll, choice }: RequestOf<'vote'>): void {
    this.ledger.record({ type: 'vote', student: studentAt(client), poll, choice });
    this.audience.reply(client, { type: 'voted', poll, choice }, 'vote');
    this.audience.refreshProjector();
  }

  private export(client: Client, { table, game }: RequestOf<'export'>): void {
    const { room } = this.ledger;
    const rows = table === 'votes' ? votesTable(room) : movesTable(room, gameShown(room, { game }));
    this.audience.reply(client, { type: 'csv', table, text: toCsv(rows) }, 'export');
  }

  private direct(event: TeacherEvent): void {
    this.audience.flush();
    this.ledger.record(event);
    try {
      this.ledger.sync();
    } finally {
      this.audience.refreshAll(['next', 'setup', 'finish', 'reopen'].includes(event.type));
      this.prepareDebrief();
    }
  }

  /** A round at a time while the room reads its results, so that the debrief does not hold the server up. */
  private prepareDebrief(): void {
    clearTimeout(this.idling);
    this.idling = setTimeout(() => {
      try {
        if (advanceLearners(this.ledger.solver, presentGame(this.ledger.room))) this.prepareDebrief();
      } catch {
        // The debrief meets the same failure, and tells the teacher.
      }
    }, IDLE_MS).unref();
  }

  /** Starts or stops the timer to suit the state. After a restart a round gets its whole time again. */
  private secondsLeft(): number | null {
    const { room } = this.ledger;
    const { phase, round } = presentGame(room);
    const seconds = phase === 'moving' ? room.timerSeconds : null;
    const of = [room.games.length, round, seconds].join();
    if (this.timer?.of !== of) {
      clearTimeout(this.timer?.handle);
      this.timer = null;
      if (seconds !== null) this.startTimer(of, 1000 * seconds);
    }
    return this.timer && Math.max(0, Math.round(this.timer.endsAt - performance.now()) / 1000);
  }

  private startTimer(of: string, ms: number): void {
    const { round } = presentGame(this.ledger.room);
    const close = (): void => {
      try {
        this.direct({ type: 'next', from: { phase: 'moving', round } });
      } catch {
        this.startTimer(of, RETRY_MS);
        this.audience.refreshProjector();
      }
    };
    this.timer = { of, endsAt: performance.now() + ms, handle: setTimeout(close, ms).unref() };
  }
}

function studentAt({ student }: Client): number {
  if (student === null) throw badInput({ code: 'class-join-first' });
  return student;
}
