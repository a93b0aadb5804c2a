import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { startClass } from '../../../src/cli/class/server';
import { emptyClassroom, prepare, presentGame } from '../../../src/engine/class/classroom';
import { studentViews } from '../../../src/engine/class/student-view';
import { teacherView } from '../../../src/engine/class/teacher-view';
import { loadSolver } from '../../../src/engine/numerics/solver';
import { CLASS_GAMES } from '../../../src/examples/class.examples';

export const solver = await loadSolver();

/** The rules alone, with `count` students called S0, S1 and so on. */
export function table(setup, count) {
  const room = emptyClassroom();
  const events = [];
  const apply = (event) => (prepare(solver, room, event)(), events.push(event));
  apply({ type: 'setup', setup });
  for (let at = 0; at < count; at++) apply({ type: 'join', name: `S${at}` });
  const game = () => presentGame(room);
  /** Opens a round, makes the moves that are given by student, and closes it. */
  function play(moves = []) {
    apply({ type: 'next' });
    moves.forEach(
      (values, student) => values && apply({ type: 'move', student, round: game().round, values }),
    );
    apply({ type: 'next' });
    return game().history.at(-1);
  }
  const student = (at) => studentViews(room)(at);
  return {
    room,
    events,
    apply,
    game,
    play,
    student,
    teacher: (showing) => teacherView(solver, room, showing),
  };
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'market-class-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The server in this process, on loopback, until the test ends. */
export async function serve(id = 'cournot-class', settings = {}) {
  const folder = settings.folder ?? scratchFolder();
  const game = CLASS_GAMES.find((one) => one.id === id);
  const site = (request, response) => response.end(request.url);
  const running = await startClass({ site, game, port: 0, ...settings, folder });
  let stopped;
  const stop = () => (stopped ??= running.stop());
  onTestFinished(stop);
  return { ...running, ...running.links, folder, stop };
}
