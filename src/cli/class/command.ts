import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { presentGame, presentStudents } from '../../engine/class/classroom';
import { MOST_STUDENTS, type Setup } from '../../engine/class/setup';
import { CLASS_GAMES } from '../../examples/class.examples';
import { JOIN_PATH } from '../../formats/class/answers';
import { formatNumber } from '../../formats/numbers';
import { refusal } from '../../text/explain';
import { t } from '../../text/t';
import { builtSite, readPort } from '../serve';
import { readPublicUrl } from './addresses';
import { todaysFolder } from './data-folder';
import { startClass, type RunningClass } from './server';

export interface ClassOptions {
  port?: string;
  host?: string;
  'public-url'?: string;
  data?: string;
  json?: boolean;
  help?: boolean;
}

const GAME_IDS = CLASS_GAMES.map(({ id }) => id).join(', ');

/** Recompiling the solver costs 50 MB and gains nothing on such small programmes; a large nursery costs 25 MB more. */
const THRIFTY_FLAGS = ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering', '--semi-space-growth-factor=1'];

const HELP = t(
  `Hosts a live game for up to {most} students, who play from their phones.

Usage: power-market-lab class [GAME] [options]

GAME is one of: {games}. The teacher's page can choose another.

Options:
  --host ADDRESS     listen there, not on 127.0.0.1; 0.0.0.0 opens the class to the room
  --port N           4173 unless given or in use
  --public-url URL   the address that students see, behind an HTTPS proxy
  --data DIR         where the class is kept; class-data/DATE unless given
  --json             print one line: joinUrl, teacherUrl, socketUrl, code, teacherKey

Started again on the same folder, it goes on with the same code, seats and moves.`,
  { most: formatNumber(MOST_STUDENTS), games: GAME_IDS },
);

function gameCalled(names: string[]): { id: string; setup: Setup } | undefined {
  if (names.length === 0) return undefined;
  const game = CLASS_GAMES.find(({ id }) => id === names.join(' '));
  if (!game)
    throw refusal(
      t('There is no game called "{name}". The games are: {games}.', {
        name: names.join(' '),
        games: GAME_IDS,
      }),
    );
  return game;
}

function welcome({ links, addresses, ledger, isNew }: RunningClass, folder: string): string {
  const { phase, round } = presentGame(ledger.room);
  const lines = [
    !isNew &&
      t(
        'Going on with the class in this folder: {students, plural, one {# student} other {# students}}, {phase, select, lobby {in the lobby} finished {game over} other {round {round}}}.',
        { students: presentStudents(ledger.room).length, phase, round },
      ),
    t('Open this link and project it. Keep it to yourself, since it controls the game:\n  {link}', {
      link: links.teacherUrl,
    }),
    t('Students join with the code {code} at:\n  {link}', { code: links.code, link: links.joinUrl }),
    addresses.proxied &&
      t('The proxy must pass requests and WebSocket upgrades on to {address}', {
        address: addresses.proxied,
      }),
    addresses.others.length > 0 &&
      t(
        'If phones cannot reach that, start again with --host and one of this computer’s other addresses:\n  {links}',
        {
          links: addresses.others.map((other) => other + JOIN_PATH).join('\n  '),
        },
      ),
    addresses.loopbackOnly &&
      t(
        'Only this computer can reach the class. To open it to the room, connect to the room’s network and start with:\n  power-market-lab class --host 0.0.0.0      (in a checkout: npm run class -- --host 0.0.0.0)',
      ),
    t('Every move is kept in {folder}. Ctrl+C stops the server.', { folder }),
  ];
  return lines.filter(Boolean).join('\n\n');
}

export async function runClass(
  games: string[],
  options: ClassOptions,
  terminal: { print(text: string): void },
): Promise<number> {
  if (options.help) {
    terminal.print(HELP);
    return 0;
  }
  // An empty address would mean every address.
  const empty = (['host', 'data'] as const).find((option) => options[option]?.trim() === '');
  if (empty) throw refusal(t('--{option} needs a value.', { option: empty }));
  const folder = resolve(options.data ?? todaysFolder());
  const settings = {
    game: gameCalled(games),
    port: readPort(options.port),
    host: options.host,
    publicUrl: options['public-url'] === undefined ? undefined : readPublicUrl(options['public-url']),
    site: builtSite(),
    folder,
  };
  THRIFTY_FLAGS.forEach((flag) => setFlagsFromString(flag));
  const running = await startClass(settings);
  terminal.print(options.json ? JSON.stringify(running.links) : welcome(running, folder));
  return 0;
}
