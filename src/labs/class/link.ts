import { SOCKET_PATH, type Answer } from '../../formats/class/answers';
import type { Request } from '../../formats/class/events';

/** A page cannot see the socket's own pings, so it asks after this long without a word. */
const QUIET_MS = 8000;
/** A locked phone or a lost Wi-Fi gives no close event: an answer that takes longer than this is the only sign. */
const PATIENCE_MS = 6000;
const TICK_MS = 1000;

export interface Link {
  /** False if there is no connection just now. */
  send(request: Request): boolean;
  close(): void;
}

interface Listener<State> {
  protocol?: string;
  /** The first message of every connection. */
  greeting(): Request;
  onAnswer(answer: Answer<State>): void;
  onLost(): void;
}

/** A socket to the server that this page came from, which reconnects until it is closed. */
export function openLink<State>({ protocol, greeting, onAnswer, onLost }: Listener<State>): Link {
  const address = new URL(SOCKET_PATH, location.href).href.replace(/^http/, 'ws');
  let socket: WebSocket | null = null;
  let heardAt = 0;
  let askedAt: number | null = null;

  function send(request: Request): boolean {
    if (socket?.readyState !== WebSocket.OPEN) return false;
    askedAt ??= Date.now();
    socket.send(JSON.stringify(request));
    return true;
  }

  function abandon(): void {
    if (!socket) return;
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    socket = null;
  }

  function lose(): void {
    abandon();
    onLost();
  }

  function connect(): void {
    askedAt = Date.now();
    socket = new WebSocket(address, protocol);
    socket.onopen = () => send(greeting());
    socket.onclose = lose;
    socket.onmessage = ({ data }) => {
      [heardAt, askedAt] = [Date.now(), null];
      onAnswer(JSON.parse(data));
    };
  }

  function tick(): void {
    if (socket && askedAt !== null && Date.now() - askedAt > PATIENCE_MS) lose();
    if (!socket) connect();
    else if (askedAt === null && Date.now() - heardAt > QUIET_MS) send({ type: 'ping' });
  }

  const timer = setInterval(tick, TICK_MS);
  window.addEventListener('offline', lose);
  window.addEventListener('online', tick);
  connect();
  return {
    send,
    close() {
      clearInterval(timer);
      window.removeEventListener('offline', lose);
      window.removeEventListener('online', tick);
      abandon();
    },
  };
}
