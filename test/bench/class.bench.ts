import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { quantile, range } from 'd3-array';
import { MOST_STUDENTS } from '../../src/engine/class/setup';
import { seededRandom } from '../../src/engine/numerics/random';
import { connect, joinAs, startServer, teach } from '../support/class-client';
import { report } from './measure';

const ROUNDS = 8;
const TARGETS = { 300: { joinMs: 5000, resultMs: 300, megabytes: 200 } };

/** Greets each socket, and sends whatever one of them says to all the others. */
const BARE_SERVER = `
  const server = new (require('ws').WebSocketServer)({ host: '127.0.0.1', port: 0, backlog: 4096 });
  server.on('listening', () => console.log(server.address().port));
  server.on('connection', (socket) => {
    socket.send('{}');
    socket.on('message', (data) => server.clients.forEach((other) => other !== socket && other.send(data, { binary: false })));
  });`;

/** The most that the process has held, where the system records that, and otherwise what it holds now. */
function megabytesOf(pid) {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1]
    : execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' });
  return (Number(kilobytes) * 1024) / 1e6;
}

async function timed(work) {
  const began = performance.now();
  return [await work(), performance.now() - began];
}

/** For each student, the time from the teacher's message to the one that they are waiting for. */
function delays(students, wait, send) {
  const began = performance.now();
  const waits = students.map((student) => wait(student).then(() => performance.now() - began));
  send();
  return Promise.all(waits);
}

async function playClass(game, count) {
  const folder = mkdtempSync(join(tmpdir(), 'market-class-'));
  const server = await startServer([game, '--port', '0', '--data', folder]);
  try {
    const teacher = await teach(server);
    const [students, joinMs] = await timed(() =>
      Promise.all(range(count).map((at) => joinAs(server, `Student ${at}`))),
    );
    if (count === MOST_STUDENTS && (await joinAs(server, 'One more').catch(() => null)))
      throw new Error('The limit did not hold.');
    const random = seededRandom(1);
    const waits = [];
    for (let round = 1; round <= ROUNDS; round++) {
      teacher.send({ type: 'next' });
      const moves = students.map(async (student) => {
        const { plants } = await student.state(({ phase }) => phase === 'moving');
        // Round numbers, as students choose them, make many ties.
        const offers = plants.map(({ cost }) => 10 * (Math.ceil(cost / 10) + random.below(5)));
        const answer = await student.ask({
          type: 'move',
          round,
          values: plants.length > 0 ? offers : [30 + random.below(40)],
        });
        if (answer.type !== 'accepted') throw new Error(answer.reason);
      });
      await Promise.all(moves);
      const result = (student) => student.state(({ phase }) => phase === 'results');
      waits.push(...(await delays(students, result, () => teacher.send({ type: 'next' }))));
    }
    return {
      joinMs,
      resultMs: quantile(waits, 0.95),
      megabytes: megabytesOf(server.pid),
      sample: students[0].heard.at(-1),
    };
  } finally {
    await server.kill();
    rmSync(folder, { recursive: true });
  }
}

async function broadcast(count, sample) {
  const server = spawn(process.execPath, ['--input-type=commonjs', '-e', BARE_SERVER], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const url = `ws://127.0.0.1:${Number(await once(server.stdout, 'data'))}`;
    const greeted = async () => {
      const socket = await connect(url);
      await socket.until(() => true);
      return socket;
    };
    const teacher = await greeted();
    const [students, joinMs] = await timed(() => Promise.all(range(count).map(greeted)));
    const waits = [];
    for (let round = 1; round <= ROUNDS; round++)
      waits.push(
        ...(await delays(
          students,
          (student) => student.state(),
          () => teacher.send(sample),
        )),
      );
    return { joinMs, resultMs: quantile(waits, 0.95), megabytes: megabytesOf(server.pid) };
  } finally {
    server.kill();
    await once(server, 'close');
  }
}

function print(name, figures, targets = {}) {
  report(`${name}: all have joined`, figures.joinMs, 'ms', { atMost: targets.joinMs });
  report(`${name}: result, 95th percentile`, figures.resultMs, 'ms', { atMost: targets.resultMs });
  report(`${name}: server's peak memory`, figures.megabytes, 'MB', { atMost: targets.megabytes });
}

// An older build would measure older code.
for (const part of ['site', 'cli']) execFileSync('npm', ['run', '-s', `build:${part}`], { stdio: 'ignore' });
report('The phones’ page, gzipped', gzipSync(readFileSync('dist/site/join.html')).length / 1000, 'kB', {
  atMost: 120,
});

for (const count of [300, MOST_STUDENTS]) {
  let sample;
  for (const game of ['cournot-class', 'pool-class', 'congested-class']) {
    const figures = await playClass(game, count);
    print(`${count} in ${game}`, figures, TARGETS[count]);
    ({ sample } = figures);
  }
  print(`  baseline, bare ws to ${count}`, await broadcast(count, sample));
}
