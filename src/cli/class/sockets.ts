import type { IncomingMessage, Server } from 'node:http';
import { WebSocketServer } from 'ws';
import { MOST_STUDENTS } from '../../engine/class/setup';
import { SOCKET_PATH, TEACHER_PROTOCOL } from '../../formats/class/answers';
import { Connection, type Limits } from './connection';
import type { Host } from './host';
import type { Ledger } from './ledger';

/** Room for every student to reconnect before the old sockets are found dead. */
const MOST_SOCKETS = 2 * MOST_STUDENTS + 100;

/** A bot sends no origin. A page must be one of this server's own. */
function isOwnOrigin({ headers: { origin, host } }: IncomingMessage, publicOrigin: string): boolean {
  if (origin === undefined || origin === publicOrigin) return true;
  return URL.canParse(origin) && new URL(origin).host === host;
}

/** Adds the class's socket to a web server. Returns the function that closes every connection. */
export function acceptSockets(
  server: Server,
  host: Host,
  ledger: Ledger,
  publicOrigin: string,
  limits: Limits,
): () => void {
  const [forAnyone, forTeacher] = [limits.messageBytes, limits.teacherMessageBytes].map(
    (maxPayload) => new WebSocketServer({ noServer: true, clientTracking: false, maxPayload }),
  );
  const connections = new Set<Connection>();

  server.on('upgrade', (request, stream, head) => {
    const turnAway = (status: number): void => {
      stream.on('error', () => undefined);
      stream.end([`HTTP/1.1 ${status} `, 'Connection:close', '', ''].join('\r\n'), () => stream.destroy());
    };
    const offered = request.headers['sec-websocket-protocol'] ?? '';
    const isTeacher =
      offered.startsWith(TEACHER_PROTOCOL) && ledger.isKey(offered.slice(TEACHER_PROTOCOL.length));
    if (request.url?.split('?')[0] !== `/${SOCKET_PATH}`) return turnAway(404);
    if (!isOwnOrigin(request, publicOrigin)) return turnAway(403);
    if (connections.size >= MOST_SOCKETS && !isTeacher) return turnAway(503);
    (isTeacher ? forTeacher : forAnyone).handleUpgrade(request, stream, head, (socket) => {
      const connection = new Connection(socket, host, limits);
      connections.add(connection);
      socket.on('close', () => connections.delete(connection));
    });
  });

  // After a long clearing, the pongs that are waiting must be read before anyone is judged silent.
  const beatAll = (): unknown => setImmediate(() => connections.forEach((connection) => connection.beat()));
  const heartbeat = setInterval(beatAll, limits.heartbeatMs);
  return () => {
    clearInterval(heartbeat);
    connections.forEach((connection) => connection.close());
  };
}
