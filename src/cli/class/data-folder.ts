import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { refusal } from '../../text/explain';
import { t } from '../../text/t';

const CLAIM_FILE = 'server.json';
/** A server that was killed a moment ago may not have gone yet. */
const TRIES = 15;
const PAUSE_MS = 100;
/** The time of booting is known only roughly. */
const SAME_BOOT_MS = 60_000;

/** How a server was started on the folder. */
export interface Start {
  port?: number;
  game?: string;
}

interface Claim extends Start {
  pid?: number;
  bootedAt?: number;
}

const bootedAt = (): number => Math.round(Date.now() - 1000 * uptime());

/** A restart on the day goes on with the class, and next week's lecture starts afresh. */
export function todaysFolder(): string {
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset());
  return join('class-data', local.toISOString().slice(0, 10));
}

function claimOn(folder: string): Claim {
  try {
    return { ...JSON.parse(readFileSync(join(folder, CLAIM_FILE), 'utf8')) };
  } catch {
    return {};
  }
}

function isHeld(claim: Claim): boolean {
  const { pid = 0 } = claim;
  if (!(pid > 0) || pid === process.pid || Math.abs((claim.bootedAt ?? 0) - bootedAt()) > SAME_BOOT_MS)
    return false;
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export function writeClaim(folder: string, { port, game }: Start): void {
  try {
    writeFileSync(
      join(folder, CLAIM_FILE),
      JSON.stringify({ pid: process.pid, bootedAt: bootedAt(), port, game }),
    );
  } catch {
    // On a full disk the class can still be looked at and exported.
  }
}

/** Keeps two servers from writing one log. Returns how the last one was started. */
export async function claimFolder(folder: string): Promise<Start> {
  mkdirSync(folder, { recursive: true });
  for (let tries = 1; isHeld(claimOn(folder)); tries++) {
    if (tries === TRIES)
      throw refusal(
        t(
          'Another server (process {pid}) is hosting the class in "{folder}". Stop it, or give another --data.',
          {
            pid: String(claimOn(folder).pid),
            folder,
          },
        ),
      );
    await pause(PAUSE_MS);
  }
  const { port, game } = claimOn(folder);
  writeClaim(folder, { port, game });
  return { port: Number.isInteger(port) ? port : undefined, game };
}
