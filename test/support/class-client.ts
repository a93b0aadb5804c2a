import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import WebSocket from 'ws';

/** A real socket, with what it has heard. */
export async function connect(url, ...options) {
  const socket = new WebSocket(url, ...options);
  const heard = [];
  let read = 0;
  let wake = () => {};
  socket.on('message', (data) => (heard.push(JSON.parse(data)), wake()));
  const closed = new Promise((resolve) => socket.on('close', (code) => (resolve(code), wake())));
  await once(socket, 'open');
  socket.on('error', () => {});
  const send = (message) => socket.send(JSON.stringify(message));
  /** The next message that fits, skipping any before it. */
  async function until(fits) {
    for (;;) {
      while (read < heard.length) if (fits(heard[read++])) return heard[read - 1];
      if (socket.readyState === WebSocket.CLOSED) throw new Error('The socket closed.');
      await new Promise((resolve) => (wake = resolve));
    }
  }
  return {
    socket,
    heard,
    closed,
    send,
    until,
    /** Sends, and gives the answer that is not a state. */
    ask: (message) => (send(message), until(({ type }) => type !== 'state')),
    state: (fits = () => true) => until((message) => message.type === 'state' && fits(message)),
  };
}

export async function joinAs({ socketUrl, code }, name) {
  const student = await connect(socketUrl);
  const answer = await student.ask({ type: 'join', code, name });
  if (answer.type !== 'seat') throw new Error(answer.reason);
  return Object.assign(student, { token: answer.token, first: await student.state() });
}

export async function teach({ socketUrl, teacherKey }) {
  const teacher = await connect(socketUrl, `teacher.${teacherKey}`);
  teacher.send({ type: 'teach', key: teacherKey });
  const first = await teacher.state();
  /** Gives the state once the message has been dealt with, or else its refusal. */
  async function tell(message) {
    const from = teacher.heard.length;
    teacher.send(message);
    // States follow the answers of their turn, so only a second pong shows that they have all come.
    for (let turn = 0; turn < 2; turn++) {
      teacher.send({ type: 'ping' });
      await teacher.until(({ type }) => type === 'pong');
    }
    const since = teacher.heard.slice(from);
    return since.find(({ type }) => type === 'refused') ?? since.findLast(({ type }) => type === 'state');
  }
  return Object.assign(teacher, { first, tell, next: () => tell({ type: 'next' }) });
}

export const BUILT_COMMAND = [process.execPath, 'dist/cli/main.js'];

/** Runs `class --json` as a process of its own. */
export async function startServer(args, [program, ...start] = BUILT_COMMAND) {
  const child = spawn(program, [...start, 'class', '--json', ...args], { stdio: ['ignore', 'pipe', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  const exited = once(child, 'close');
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited.then(() => [])]);
  if (!line) throw new Error(errors);
  return { ...JSON.parse(line), pid: child.pid, kill: () => (child.kill('SIGKILL'), exited) };
}
