import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { presentGame } from '../../engine/class/classroom';
import type { Setup } from '../../engine/class/setup';
import { FailureError } from '../../engine/failure';
import { loadSolver } from '../../engine/numerics/solver';
import { JOIN_PATH, SOCKET_PATH } from '../../formats/class/answers';
import { poolClass } from '../../examples/class.examples';
import { explainError, refusal } from '../../text/explain';
import { t } from '../../text/t';
import { DEFAULT_PORT } from '../serve';
import { addressesOf, type Addresses } from './addresses';
import { LIMITS, type Limits } from './connection';
import { claimFolder, writeClaim, type Start } from './data-folder';
import { Host } from './host';
import { Ledger } from './ledger';
import { LogFile } from './log-file';
import { acceptSockets } from './sockets';

export const LOG_NAME = 'class.jsonl';
/** A whole class connects within a second or two. */
const BACKLOG = 4096;

interface Settings {
  site: RequestListener;
  folder: string;
  /** Without it, a class goes on with its game and a new one starts with the pool auction. */
  game?: { id: string; setup: Setup };
  port?: number;
  host?: string;
  publicUrl?: string;
  limits?: Partial<Limits>;
}

export interface RunningClass {
  links: { joinUrl: string; teacherUrl: string; socketUrl: string; code: string; teacherKey: string };
  addresses: Addresses;
  ledger: Ledger;
  isNew: boolean;
  stop(): Promise<void>;
}

/** Takes the first port that is free. */
async function listen(server: Server, host: string, ports: number[]): Promise<AddressInfo> {
  const [port, ...others] = ports;
  try {
    await once(server.listen({ port, host, backlog: BACKLOG }), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const code = String((error as NodeJS.ErrnoException).code);
    if (code !== 'EADDRINUSE' && code !== 'EACCES')
      throw refusal(
        t('--host needs an address of this computer, or 0.0.0.0 for all of them, but got "{host}".', {
          host,
        }),
      );
    if (others.length > 0) return listen(server, host, others);
    throw refusal(
      t('Port {port} {code, select, EADDRINUSE {is in use} other {cannot be opened}}. Choose another.', {
        port: String(port),
        code,
      }),
    );
  }
}

/** A game that is under way is never replaced. */
function offerGame(ledger: Ledger, setup: Setup): void {
  const { phase } = presentGame(ledger.room);
  if (phase === 'lobby' || phase === 'finished') ledger.record({ type: 'setup', setup });
  ledger.sync();
}

async function openLedger(
  folder: string,
  game: Settings['game'],
): Promise<{ log: LogFile; ledger: Ledger; last: Start }> {
  const path = join(folder, LOG_NAME);
  const solver = await loadSolver();
  try {
    const last = await claimFolder(folder);
    const log = new LogFile(path, { type: 'setup', setup: game?.setup ?? poolClass });
    const ledger = new Ledger(solver, log);
    // The same command again is a restart, and must not undo what the teacher has chosen since.
    if (game && !log.isNew && last.port && game.id !== last.game) offerGame(ledger, game.setup);
    return { log, ledger, last };
  } catch (error) {
    if (error instanceof FailureError && error.reason.code === 'worded') throw error;
    const cause =
      error instanceof FailureError
        ? explainError(error)
        : t(
            '{code, select, ENOSPC {The disk is full.} EACCES {Permission was denied.} other {The system answered {code}.}}',
            { code: String((error as NodeJS.ErrnoException).code) },
          );
    throw refusal(
      t('The class cannot be kept in "{path}". {cause} Give another folder with --data.', { path, cause }),
    );
  }
}

export async function startClass(settings: Settings): Promise<RunningClass> {
  const { site, folder, game, port, host = '127.0.0.1', publicUrl } = settings;
  const { log, ledger, last } = await openLedger(folder, game);
  const server = createServer((request, response) => {
    if (request.url?.split('?')[0] === `/${JOIN_PATH}`) request.url = `/${JOIN_PATH}.html`;
    site(request, response);
  });
  // Phones find a restarted server again only on the port that it had.
  const ports =
    port === undefined ? [last.port ?? DEFAULT_PORT, 0] : port === 0 ? [last.port ?? 0, 0] : [port];
  const bound = await listen(server, host, ports);
  writeClaim(folder, { port: bound.port, game: game?.id ?? last.game });
  // Such as running out of file descriptors: that phone tries again, and the rest play on.
  server.on('error', () => undefined);

  const addresses = addressesOf(bound, publicUrl);
  const { code, teacherKey } = ledger;
  const joinUrl = `${addresses.students}${JOIN_PATH}?code=${code}`;
  const hosting = new Host(ledger, { joinUrl, loopbackOnly: addresses.loopbackOnly });
  const limits = { ...LIMITS, ...settings.limits };
  const closeSockets = acceptSockets(server, hosting, ledger, new URL(joinUrl).origin, limits);
  return {
    links: {
      joinUrl,
      teacherUrl: `${addresses.teacher}#/class/live?key=${teacherKey}`,
      socketUrl: addresses.students.replace(/^http/, 'ws') + SOCKET_PATH,
      code,
      teacherKey,
    },
    addresses,
    ledger,
    isNew: log.isNew,
    async stop() {
      hosting.stop();
      closeSockets();
      server.close().closeAllConnections();
      await once(server, 'close');
      log.close();
    },
  };
}
