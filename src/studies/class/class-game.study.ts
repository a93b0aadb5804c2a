import { emptyClassroom, prepare, presentGame, type Classroom } from '../../engine/class/classroom';
import { studentViews, type StudentView } from '../../engine/class/student-view';
import { teacherView, type TeacherView } from '../../engine/class/teacher-view';
import { badInput } from '../../engine/failure';
import { loadSolver } from '../../engine/numerics/solver';
import { readLog } from '../../formats/class/log';
import { refusal } from '../../text/explain';
import { t } from '../../text/t';
import { defineStudy, type Step } from '../study';
import { classGameInput, MOST_TEAMS, openingLog } from './inputs';
import { debriefSentence, roundSentence } from './sentences';
import { debriefTables, scoresTable } from './tables';

export interface PlayedClass {
  room: Classroom;
  teacher: TeacherView;
  /** Of as many as can play by hand, by student. */
  students: StudentView[];
}

const classGame = defineStudy({
  summary: t('Replay the log of a class game to its scores and its debrief'),
  input: classGameInput,
  async *run(input): AsyncGenerator<Step<never>, PlayedClass> {
    const own = input.view === 'live' ? [] : input[input.view];
    const events = own.length > 0 ? own : openingLog(input);
    const hasAuction = events.some((event) => event.type === 'setup' && event.setup.kind === 'pool');
    const solver = hasAuction ? await loadSolver() : null;
    const room = emptyClassroom();
    for (const [at, event] of events.entries()) {
      prepare(solver, room, event)();
      if (event.type === 'next') yield { progress: at / events.length };
    }
    presentGame(room);
    const viewOf = studentViews(room);
    const students = room.students.slice(0, MOST_TEAMS).map((_, student) => viewOf(student));
    return { room, students, teacher: teacherView(solver, room, input.showing) };
  },
  report({ teacher }) {
    const { phase, round, game, games, seats, shown, debrief } = teacher;
    return {
      json: { game, games, phase, round, seats, debrief },
      summary: debrief
        ? debriefSentence(debrief)
        : shown
          ? roundSentence(shown, teacher)
          : t(
              'No round has been played. "power-market-lab class" hosts a game, and this replays its class.jsonl.',
            ),
      tables: shown ? [scoresTable(teacher), ...debriefTables(teacher)] : [],
    };
  },
  files: {
    kind: { extensions: ['.jsonl'], maxMegabytes: 64 },
    read(files) {
      if (files.length > 1) throw refusal(t('Name one log at a time.'));
      const { events } = readLog(files[0].bytes);
      if (events[0]?.type !== 'setup') throw badInput({ code: 'class-no-such-game' });
      return { view: 'hand', setup: events[0].setup, hand: events };
    },
  },
  shortcuts: {
    game: { set: (input, game) => ({ ...input, showing: { game: game as number } }) },
  },
});

export default classGame;

declare module '../registry' {
  interface Studies {
    'class-game': typeof classGame;
  }
}
