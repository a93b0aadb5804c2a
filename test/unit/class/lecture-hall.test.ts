import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { once } from 'node:events';
import { range } from 'd3-array';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { addressesOf } from '../../../src/cli/class/addresses';
import { poolClass } from '../../../src/examples/class.examples';
import { connect, joinAs, teach } from '../../support/class-client';
import { commandLine } from '../../support/command-line';
import { serve } from './support';

const move = (round, ...values) => ({ type: 'move', round, values });
const refusal = (code) => ({
  type: 'refused',
  reason: expect.any(String),
  cause: expect.objectContaining({ code }),
});

async function inRoundOne(id, settings) {
  const server = await serve(id, settings);
  const [ana, ben, teacher] = [await joinAs(server, 'Ana'), await joinAs(server, 'Ben'), await teach(server)];
  await teacher.next();
  return { server, ana, ben, teacher };
}

test('the protocol, from the lobby to the end', async () => {
  const { ana, ben, teacher } = await inRoundOne();
  expect(ana.first).toMatchObject({
    type: 'state',
    phase: 'lobby',
    round: 0,
    move: null,
    profit: null,
    secondsLeft: null,
  });
  await ana.ask(move(1, 99));
  expect(await ana.ask(move(1, 40))).toMatchObject({ type: 'accepted', round: 1 });
  await ben.ask(move(1, 60));
  await teacher.next();
  expect(await ana.state()).toMatchObject({ phase: 'results', round: 1, move: [40], profit: 600 });
  expect(await ben.ask(move(1, 50))).toMatchObject(refusal('class-round-not-open'));
  range(29).forEach(() => teacher.send({ type: 'next' }));
  await ana.state(({ phase }) => phase === 'finished');
  const phases = ana.heard.filter(({ type }) => type === 'state').map(({ phase }) => phase);
  expect(phases).toEqual(['lobby', ...range(15).flatMap(() => ['moving', 'results']), 'finished']);
  expect(await teacher.next()).toMatchObject(refusal('class-game-over'));
});

test.each(['cournot-class', 'pool-class'])('the bot on the protocol’s page plays %s', async (id) => {
  const server = await serve(id);
  const teacher = await teach(server);
  const [, source] = /```js\n(.*?)```/s.exec(readFileSync('docs/class-protocol.md', 'utf8'));
  const args = ['--input-type=module', '-e', source, 'bot.mjs', server.socketUrl, server.code];
  const bot = promisify(execFile)(process.execPath, args);
  await teacher.state(({ students }) => students.length === 1);
  for (let round = 1; round <= 2; round++) {
    teacher.send({ type: 'next' });
    await teacher.state((state) => state.round === round && state.seats[0].moved);
    expect((await teacher.next()).shown.seats[0].by).toBe('student');
  }
  await teacher.tell({ type: 'finish' });
  expect((await bot).stderr).toBe('');
});

describe('a phone locks, reloads or loses Wi-Fi', () => {
  test('its token regains the seat and the state, and a move sent twice counts once', async () => {
    const { server, ana, ben, teacher } = await inRoundOne();
    await Promise.all([ana.ask(move(1, 40)), ben.ask(move(1, 60))]);
    ana.socket.terminate();
    const back = await connect(server.socketUrl);
    expect(await back.ask({ type: 'resume', token: ana.token })).toEqual({ type: 'seat', token: ana.token });
    expect(await back.state()).toMatchObject({ name: 'Ana', phase: 'moving', move: [40] });
    expect(await back.ask(move(1, 40))).toMatchObject({ type: 'accepted' });
    expect((await teacher.next()).seats.map(({ score }) => score)).toEqual([600, 900]);
  });

  test('a join whose answer was lost takes no second seat', async () => {
    const server = await serve();
    const join = { type: 'join', code: server.code.toLowerCase(), name: 'Ana', ticket: '0123456789abcdef' };
    const [first, second] = [await connect(server.socketUrl), await connect(server.socketUrl)];
    expect(await first.ask(join)).toEqual(await second.ask(join));
    expect((await teach(server)).first.students).toHaveLength(1);
  });

  test('heartbeats find a dead socket', async () => {
    const server = await serve('cournot-class', { limits: { heartbeatMs: 300 } });
    const silent = await connect(server.socketUrl, { autoPong: false });
    await silent.ask({ type: 'join', code: server.code, name: 'Gone' });
    await joinAs(server, 'Here');
    await silent.closed;
    expect((await (await teach(server)).tell({ type: 'show' })).away).toEqual([0]);
  });
});

test('a student changes device, and the teacher hands the seat back with its score', async () => {
  const { server, ana, ben, teacher } = await inRoundOne();
  await Promise.all([ana.ask(move(1, 40)), ben.ask(move(1, 60))]);
  await teacher.next();
  const tablet = await joinAs(server, 'Ana');
  expect(tablet.first).toMatchObject({ name: 'Ana (2)', seat: { market: 1 }, standing: null });
  expect((await teacher.tell({ type: 'hand-back', student: 2, former: 0 })).seats).toHaveLength(2);
  expect(await tablet.state()).toMatchObject({
    name: 'Ana',
    seat: { market: 0, firm: 0 },
    standing: { score: 600 },
  });
  expect(await ana.until(({ type }) => type === 'refused')).toMatchObject(refusal('class-removed'));
  expect(await ana.ask({ type: 'resume', token: ana.token })).toMatchObject(refusal('class-removed'));
});

test('the teacher’s tab closes, and the key resumes elsewhere; a second click skips nothing', async () => {
  const { server, teacher } = await inRoundOne();
  teacher.socket.terminate();
  const again = await teach(server);
  expect(again.first).toMatchObject({ phase: 'moving', round: 1, code: server.code });
  const click = { type: 'next', from: { phase: 'moving', round: 1 } };
  expect(await again.tell(click)).toMatchObject({ phase: 'results' });
  expect(await again.tell(click)).toMatchObject(refusal('class-already-moved-on'));
});

test('a timer closes the round', async () => {
  const { ana, teacher } = await inRoundOne();
  teacher.send({ type: 'timer', seconds: 1 });
  expect((await ana.state(({ secondsLeft }) => secondsLeft !== null)).secondsLeft).toBeLessThanOrEqual(1);
  expect(await ana.state(({ phase }) => phase === 'results')).toMatchObject({ round: 1, secondsLeft: null });
});

describe('mischief', () => {
  test('no student hears another’s move, token or costs, nor does the projector before the close', async () => {
    const server = await serve('pool-class');
    const teacher = await teach(server);
    const plants = poolClass.plants.map((plant) =>
      plant.firm === 1 ? { ...plant, cost: plant.cost + 0.4321 } : plant,
    );
    await teacher.tell({ type: 'setup', setup: { ...poolClass, plants } });
    const [ana, ben] = [await joinAs(server, 'Ana'), await joinAs(server, 'Ben')];
    await teacher.next();
    await ben.ask(move(1, 11.9876, 147.9876));
    expect(JSON.stringify(await teacher.tell({ type: 'show' }))).not.toContain('.9876');
    await teacher.next();
    await ana.state(({ phase }) => phase === 'results');
    for (const secret of ['11.9876', '147.9876', '10.4321', '52.4321', ben.token]) {
      expect(JSON.stringify(ben.heard)).toContain(secret);
      expect(JSON.stringify(ana.heard)).not.toContain(secret);
    }
    expect(JSON.stringify([ana.heard, ben.heard])).not.toContain(server.teacherKey);
    for (const secret of [ana.token, server.teacherKey]) expect(secret).toMatch(/^[0-9a-f]{32}$/);
    expect((await serve()).teacherKey).not.toBe(server.teacherKey);
  });

  test('the teacher, and nobody else, renames, removes and locks; names stay text in the CSV', async () => {
    const { server, ana, ben, teacher } = await inRoundOne();
    for (const message of [
      { type: 'next' },
      { type: 'remove', student: 1 },
      { type: 'export' },
      { type: 'show' },
    ])
      expect(await ana.ask(message)).toMatchObject(refusal('class-teacher-only'));
    await ana.ask({ ...move(1, 40), student: 1 });
    await teacher.tell({ type: 'rename', student: 0, name: '=1+1,"x"' });
    await teacher.next();
    const { data } = Papa.parse((await teacher.ask({ type: 'export' })).text, {
      header: true,
      skipEmptyLines: true,
    });
    expect(data).toMatchObject([
      { Students: `'=1+1,"x"`, 'Output (MWh)': '40' },
      { Students: 'Ben', 'Moved by': 'Default' },
    ]);
    await teacher.tell({ type: 'lock', locked: true });
    await teacher.tell({ type: 'remove', student: 1 });
    await ben.until(({ type }) => type === 'refused');
    expect(await ben.ask(move(2, 1))).toMatchObject(refusal('class-join-first'));
    await expect(joinAs(server, 'Ben')).rejects.toThrow('locked');
    expect(await ana.ask({ type: 'resume', token: ana.token })).toMatchObject({ type: 'seat' });
  });

  test('bad messages are refused, and large or endless ones close only that socket', async () => {
    const { server, ana, ben } = await inRoundOne();
    const bad = [
      '',
      '{',
      'null',
      '[]',
      '7',
      Buffer.from('{}'),
      '{"type":"__proto__"}',
      '{"type":"move","round":1,"values":[1e999]}',
    ];
    for (const text of [
      ...bad,
      ...[move(1), move(1, 1, 2), move(1, -1), move(1, 241), move(1, '5'), move(2, 5)].map((one) =>
        JSON.stringify(one),
      ),
    ]) {
      ana.socket.send(text);
      expect((await ana.until(({ type }) => type !== 'state')).type, String(text)).toBe('refused');
    }
    ana.send({ type: 'ping', padding: 'x'.repeat(5000) });
    expect(await ana.closed).toBe(1009);
    const flood = await joinAs(server, 'Flood');
    range(2000).forEach(() => flood.send({ type: 'ping' }));
    expect(await flood.closed).toBe(1008);
    expect(flood.heard).toContainEqual(expect.objectContaining(refusal('class-too-fast')));
    expect(await ben.ask(move(1, 5))).toMatchObject({ type: 'accepted' });
  });

  test('wrong secrets are slowed and cut off, while the right code from the same address is not', async () => {
    const server = await serve('cournot-class', { limits: { wrongWaitMs: 10 } });
    const guesser = await connect(server.socketUrl);
    const began = performance.now();
    const guesses = [
      { type: 'join', code: 'NOPE', name: 'x' },
      { type: 'teach', key: 'nope' },
      { type: 'resume', token: 'nope' },
    ];
    range(20).forEach((at) => guesser.send(guesses[at % 3]));
    await guesser.closed;
    expect(performance.now() - began).toBeGreaterThan(290);
    expect(guesser.heard.map(({ cause }) => cause.code.slice(12))).toEqual([
      'code',
      'key',
      'token',
      'code',
      'key',
    ]);
    expect(await Promise.all(range(150).map((at) => joinAs(server, `S${at}`)))).toHaveLength(150);
  });

  test('a page from another origin is refused', async () => {
    const { socketUrl, joinUrl } = await serve();
    for (const origin of ['http://127.0.0.1:1', 'https://elsewhere.invalid', 'null'])
      await expect(connect(socketUrl, { origin })).rejects.toThrow('403');
    const { socket } = await connect(socketUrl, { origin: new URL(joinUrl).origin });
    await once((socket.ping(), socket), 'pong');
  });
});

describe('addresses', () => {
  test.skipIf(process.platform !== 'linux')('--host listens there and nowhere else', async () => {
    const server = await serve('cournot-class', { host: '127.0.0.2' });
    expect(server.joinUrl).toMatch(/^http:\/\/127\.0\.0\.2:\d+\/join\?code=/);
    expect(await (await fetch(server.joinUrl)).text()).toBe('/join.html');
    await joinAs(server, 'Ana');
  });

  test('--public-url gives every link, and its pages may connect through the proxy', async () => {
    const server = await serve('cournot-class', { publicUrl: 'https://campus.invalid/lab/' });
    expect(server.links).toMatchObject({
      socketUrl: 'wss://campus.invalid/lab/socket',
      joinUrl: `https://campus.invalid/lab/join?code=${server.code}`,
    });
    expect(server.addresses.proxied).toMatch(/^http:\/\/127\.0\.0\.1:/);
    await connect(`${server.addresses.proxied}socket`, { origin: 'https://campus.invalid' });
  });

  test('open to the room, it names the Wi-Fi before a virtual adapter', () => {
    const one = (address, internal = false) => [{ family: 'IPv4', address, internal }];
    const adapters = () => ({
      lo: one('127.0.0.1', true),
      docker0: one('198.51.100.1'),
      wlan0: one('192.0.2.7'),
    });
    expect(addressesOf({ address: '0.0.0.0', port: 80 }, undefined, adapters)).toMatchObject({
      students: 'http://192.0.2.7:80/',
      teacher: 'http://127.0.0.1:80/',
      others: ['http://198.51.100.1:80/'],
      loopbackOnly: false,
    });
  });

  test.each([
    [['class', 'chess'], /no game called "chess".*pool-class/],
    [['class', '--port', 'x'], /--port needs/],
    [['class', '--public-url', 'campus'], /--public-url needs/],
    [['class', '--data', ''], /--data needs a value/],
    [['list', '--data', 'x'], /belongs to "power-market-lab class"/],
  ])('%j is bad input', async (args, message) => {
    expect(await commandLine(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});
