import fs, { appendFileSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'd3-array';
import { afterEach, expect, test, vi } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { readLog } from '../../../src/formats/class/log';
import { explainError } from '../../../src/text/explain';
import { BUILT_COMMAND, connect, joinAs, startServer, teach } from '../../support/class-client';
import { commandLine } from '../../support/command-line';
import { scratchFolder, serve } from './support';

const logIn = (folder) => join(folder, 'class.jsonl');
const move = (round, ...values) => ({ type: 'move', round, values });
const failure = (code) => () => {
  throw Object.assign(new Error(code), { code });
};
afterEach(() => vi.restoreAllMocks());

async function resume(server, token) {
  const student = await connect(server.socketUrl);
  await student.ask({ type: 'resume', token });
  return Object.assign(student, { first: await student.state() });
}

test('killed at random moments, twenty times in one game, the server loses no acknowledged move', async () => {
  const folder = scratchFolder();
  const start = () => startServer(['cournot-class', '--port', '0', '--data', folder]);
  const random = seededRandom(11);
  let server = await start();
  const { code, teacherKey, socketUrl } = server;
  try {
    const tokens = [];
    for (const at of range(5)) tokens.push((await joinAs(server, `S${at}`)).token);
    const acknowledged = [];
    let sent = 0;
    for (let kill = 0; kill < 20; kill++) {
      const teacher = await teach(server);
      let state = teacher.first;
      // Other rounds are closed in a race with the kill, which may always win.
      if (kill % 4 === 3) state = await teacher.next();
      while (state.phase !== 'moving') state = await teacher.next();
      const students = await Promise.all(tokens.map((token) => resume(server, token)));
      const killAfter = acknowledged.length + 1 + random.below(60);
      const closesRound = kill % 4 === 1;
      const playing = students.map(async (socket, student) => {
        for (;;) {
          const answer = await socket.ask(move(state.round, 20 + ++sent / 100));
          if (answer.type !== 'accepted') return;
          if (
            acknowledged.push({ type: 'move', student, round: state.round, values: answer.values }) !==
            killAfter
          )
            continue;
          if (closesRound) teacher.send({ type: 'next' });
          setTimeout(server.kill, random.below(4));
        }
      });
      await Promise.allSettled(playing);
      await teacher.closed;
      await server.kill();
      if (kill % 5 === 0) appendFileSync(logIn(folder), '{"type":"move","student":0,"ro');
      server = await start();
      expect(server).toMatchObject({ code, teacherKey, socketUrl });
      // Moves only rise, so the seat must hold the last that was acknowledged, or a later one.
      for (const [student, token] of tokens.entries()) {
        const last = acknowledged.findLast((one) => one.student === student && one.round === state.round);
        if (last) expect((await resume(server, token)).first.move[0]).toBeGreaterThanOrEqual(last.values[0]);
      }
    }
    const logged = new Set(readLog(readFileSync(logIn(folder))).events.map((event) => JSON.stringify(event)));
    expect(acknowledged.length).toBeGreaterThan(200);
    expect(acknowledged.filter((one) => !logged.has(JSON.stringify(one)))).toEqual([]);

    const { seats, debrief } = await (await teach(server)).tell({ type: 'finish' });
    expect(seats[0].score).toBeGreaterThan(0);
    expect((await commandLine('class-game', logIn(folder), '--json')).json()).toMatchObject({
      seats,
      debrief,
    });
    await expect(start()).rejects.toThrow(/Another server .* is hosting/);
  } finally {
    await server.kill();
  }
});

test.skipIf(process.platform === 'win32')(
  'past a real limit on the file’s size, moves are refused and the rest are kept',
  async () => {
    const folder = scratchFolder();
    const args = ['cournot-class', '--port', '0', '--data', folder];
    const server = await startServer(args, ['sh', '-c', 'ulimit -f 2; exec "$@"', 'sh', ...BUILT_COMMAND]);
    let output = 0;
    let ana;
    try {
      ana = await joinAs(server, 'Ana');
      await (await teach(server)).next();
      let answer;
      do answer = await ana.ask(move(1, ++output));
      while (answer.type === 'accepted');
      expect(answer.reason).toMatch(/disk is full/);
    } finally {
      await server.kill();
    }
    expect((await resume(await serve('cournot-class', { folder }), ana.token)).first.move).toEqual([
      output - 1,
    ]);
  },
);

test.each([
  ['writeSync', 'ENOSPC', /disk is full/],
  ['fdatasyncSync', 'ENOSPC', /disk is full/],
  ['fdatasyncSync', 'EIO', /cannot write to its disk \(EIO\)/],
])(
  'when %s fails with %s nothing counts, and play goes on once it works again',
  async (call, code, message) => {
    const server = await serve();
    const [ana, teacher] = [await joinAs(server, 'Ana'), await teach(server)];
    await teacher.next();
    await ana.ask(move(1, 40));
    const broken = vi.spyOn(fs, call).mockImplementation(failure(code));
    expect(await ana.ask(move(1, 50))).toMatchObject({
      type: 'refused',
      reason: expect.stringMatching(message),
    });
    await expect(joinAs(server, 'Ben')).rejects.toThrow(message);
    expect((await teacher.next()).reason).toMatch(message);
    expect(await teacher.tell({ type: 'show' })).toMatchObject({
      phase: 'moving',
      cannotSave: true,
      students: [{ name: 'Ana' }],
    });
    broken.mockRestore();
    const { seats, shown } = await teacher.next();
    expect(shown.seats[0].values).toEqual([40]);
    await server.stop();
    expect((await teach(await serve('cournot-class', { folder: server.folder }))).first.seats).toEqual(seats);
  },
);

test('a log cut anywhere in its last line opens, and takes more', async () => {
  const server = await serve();
  await joinAs(server, 'Ana');
  await joinAs(server, '王');
  await server.stop();
  const whole = readFileSync(logIn(server.folder));
  for (const cut of [1, 2, 4, 5, 20]) {
    writeFileSync(logIn(server.folder), whole.subarray(0, -cut));
    const again = await serve('cournot-class', { folder: server.folder });
    await joinAs(again, 'Cy');
    await again.stop();
    const names = readLog(readFileSync(logIn(server.folder))).events.flatMap(({ name }) => name ?? []);
    expect(names).toEqual(cut === 1 ? ['Ana', '王', 'Cy'] : ['Ana', 'Cy']);
  }
});

const SAMPLE = 'test/unit/class/samples/class.v1.jsonl';

test.each([
  [(text) => text.replace('"version":1', '"version":2'), /format 2, from a newer/],
  [(text) => text.replace('"type":"join"', '"type":"jo'), /Line 3 of the log is damaged/],
  [(text) => text.replace(/\}\n$/, ',}\n'), /Line \d+ of the log is damaged/],
  [() => 'name,mark\n', /not the log of a class/],
])('a log that cannot be used is named, and left as it is', async (spoil, message) => {
  const folder = scratchFolder();
  const text = spoil(readFileSync(SAMPLE, 'utf8'));
  writeFileSync(logIn(folder), text);
  expect(await serve('pool-class', { folder }).catch(explainError)).toMatch(message);
  expect(readFileSync(logIn(folder), 'utf8')).toBe(text);
});

// The sample and its scores are never edited.
test('a log of format 1 gives the scores that it gave on release, and its seats can be resumed', async () => {
  const released = JSON.parse(readFileSync('test/unit/class/samples/class.v1-scores.json', 'utf8'));
  for (const [at, scores] of released.scores.entries()) {
    const { seats } = (await commandLine('class-game', SAMPLE, '--set', `game=${at + 1}`, '--json')).json();
    expect(seats.map(({ score }) => score)).toEqual(scores.map((score) => expect.closeTo(score, 3)));
  }
  const folder = scratchFolder();
  copyFileSync(SAMPLE, logIn(folder));
  expect((await resume(await serve('pool-class', { folder }), released.token)).first).toMatchObject({
    name: 'Ana',
    phase: 'finished',
  });
});
