import type { WebSocket } from 'ws';
import { badInput } from '../../engine/failure';
import { requestSchema, type Request } from '../../formats/class/events';
import { parseWith } from '../../formats/parse-with';
import type { Client } from './client';
import type { Host } from './host';

/** All are for each socket, since a whole class may share one address. */
export const LIMITS = {
  messageBytes: 4096,
  /** For a socket that opened with the teacher's key. A game may hold a grid. */
  teacherMessageBytes: 2 ** 21,
  burst: 100,
  teacherBurst: 1000,
  perSecond: 20,
  /** The first wrong code, token or key waits this long for its answer, and each further one twice as long. */
  wrongWaitMs: 500,
  wrongTries: 5,
  /** A socket is dropped that misses one ping, or has not joined after this many. */
  heartbeatMs: 10_000,
  beatsToJoin: 12,
  /** Unsent bytes, past which a socket is not reading. */
  backlogBytes: 2 ** 20,
};
export type Limits = typeof LIMITS;

const POLICY_VIOLATION = 1008;

function jsonOf(data: Buffer, isBinary: boolean): { type?: unknown } {
  try {
    const value = JSON.parse(isBinary ? '' : data.toString());
    if (typeof value === 'object' && value !== null) return value;
  } catch {
    // Refused below.
  }
  throw badInput({ code: 'class-not-json' });
}

/** One socket: it checks and rations what comes in, and notices when the other end has gone. */
export class Connection implements Client {
  student: Client['student'] = null;
  showing: Client['showing'] = null;
  private readonly socket: WebSocket;
  private readonly host: Host;
  private readonly limits: Limits;
  private spent = 0;
  private spentAt = performance.now();
  private wrongTries = 0;
  /** What has come in while a wrong secret waits for its answer. */
  private held: Request[] | null = null;
  private heard = true;
  private idleBeats = 0;

  constructor(socket: WebSocket, host: Host, limits: Limits) {
    this.socket = socket;
    this.host = host;
    this.limits = limits;
    socket.on('message', (data, isBinary) => this.receive(data as Buffer, isBinary));
    socket.on('pong', () => (this.heard = true));
    socket.on('ping', () => this.isOverRate());
    socket.on('close', () => host.drop(this));
    // `ws` closes the socket itself, with the code that says why.
    socket.on('error', () => undefined);
  }

  send(answer: object): void {
    if (!this.showing && this.socket.bufferedAmount > this.limits.backlogBytes) this.close();
    else this.socket.send(JSON.stringify(answer));
  }

  close(): void {
    this.socket.terminate();
  }

  beat(): void {
    this.idleBeats = this.student === null && !this.showing ? this.idleBeats + 1 : 0;
    if (!this.heard || this.idleBeats > this.limits.beatsToJoin) return this.close();
    this.heard = false;
    this.socket.ping();
  }

  /** A socket that goes on regardless, for as much again, is closed. */
  private isOverRate(): boolean {
    const { perSecond, burst, teacherBurst } = this.limits;
    const allowed = this.showing ? teacherBurst : burst;
    const now = performance.now();
    this.spent = 1 + Math.max(0, this.spent - (perSecond * (now - this.spentAt)) / 1000);
    this.spentAt = now;
    if (this.spent > 2 * allowed) this.closeSoon();
    return this.spent > allowed;
  }

  /** After the answers that are waiting. */
  private closeSoon(): void {
    this.socket.removeAllListeners('message');
    setImmediate(() => this.socket.close(POLICY_VIOLATION));
  }

  private receive(data: Buffer, isBinary: boolean): void {
    this.heard = true;
    let of: string | null = null;
    try {
      const isOverRate = this.isOverRate();
      const value = jsonOf(data, isBinary);
      if (typeof value.type === 'string') of = value.type.slice(0, 20);
      if (isOverRate) throw badInput({ code: 'class-too-fast' });
      this.take(parseWith(requestSchema, value));
    } catch (error) {
      this.host.refuse(this, error, of);
    }
  }

  private take(request: Request): void {
    if (this.held) {
      if (this.held.push(request) > this.limits.burst) this.closeSoon();
      return;
    }
    try {
      this.host.checkSecret(request);
    } catch (error) {
      return this.refuseSlowly(error, request.type);
    }
    this.host.handle(this, request);
  }

  private refuseSlowly(error: unknown, of: string): void {
    const held: Request[] = (this.held = []);
    const answer = (): void => {
      this.host.refuse(this, error, of);
      if (this.wrongTries >= this.limits.wrongTries) return this.closeSoon();
      if (this.socket.readyState !== this.socket.OPEN) return;
      this.held = null;
      for (const request of held) this.take(request);
    };
    setTimeout(answer, this.limits.wrongWaitMs * 2 ** this.wrongTries++).unref();
  }
}
