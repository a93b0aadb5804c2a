import { badInput } from '../failure';
import type { Solver } from '../numerics/solver';
import { checkSetup } from './check-setup';
import type { ClassEvent } from './events';
import { leaveSeat, newGame, passSeat, takeSeat, type Game } from './game';
import {
  prepareChange,
  prepareFinish,
  prepareMove,
  prepareNext,
  type Commit,
  type EventOf,
} from './game-events';
import { LONGEST_NAME, MOST_ROUNDS, MOST_STUDENTS } from './setup';

export interface Student {
  name: string;
  removed: boolean;
}

/** A prediction. Its votes are hidden until the answer is shown. */
export interface Poll {
  question: string;
  choices: string[];
  votes: Map<number, number>;
  stage: 'open' | 'answered' | 'ended';
  answer: number | null;
}

/** Everything that follows from a log of events. The last game and the last poll are the present ones. */
export interface Classroom {
  students: Student[];
  games: Game[];
  polls: Poll[];
  locked: boolean;
  /** How long a round stays open. Null waits for the teacher. */
  timerSeconds: number | null;
}

export const emptyClassroom = (): Classroom => ({
  students: [],
  games: [],
  polls: [],
  locked: false,
  timerSeconds: null,
});

export function presentGame({ games }: Classroom): Game {
  if (games.length === 0) throw badInput({ code: 'class-no-such-game' });
  return games[games.length - 1];
}

export const presentStudents = ({ students }: Classroom): number[] =>
  [...students.keys()].filter((student) => !students[student].removed);

function studentAt({ students }: Classroom, student: number): Student {
  if (students[student]?.removed !== false) throw badInput({ code: 'class-no-such-student' });
  return students[student];
}

/** Without controls and marks that turn the text around it; and numbered, if another student has it. */
function nameFor({ students }: Classroom, typed: string, owner?: Student): string {
  const name = typed
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[\u200b\u202a-\u202e\u2066-\u2069]|\p{Cs}/gu, '')
    .trim();
  if (name === '') throw badInput({ code: 'class-name-empty' });
  if ([...name].length > LONGEST_NAME) throw badInput({ code: 'class-name-too-long', most: LONGEST_NAME });
  const alike = students.filter((other) => other !== owner && !other.removed && other.name.startsWith(name));
  const taken = new Set(alike.map((other) => other.name));
  let unique = name;
  for (let count = 2; taken.has(unique); count++) unique = `${name} (${count})`;
  return unique;
}

/** Brings the seats of a game that is not over into line with the list of students. */
function reseat(room: Classroom): void {
  const game = presentGame(room);
  if (game.phase === 'finished') return;
  room.students.forEach(({ removed }, student) => removed && leaveSeat(game, student));
  for (const student of presentStudents(room)) if (!game.seatOf.has(student)) takeSeat(game, student);
}

function prepareJoin(room: Classroom, event: EventOf<'join'>): Commit {
  const game = presentGame(room);
  if (room.locked) throw badInput({ code: 'class-locked' });
  if (room.students.length >= MOST_STUDENTS && presentStudents(room).length >= MOST_STUDENTS)
    throw badInput({ code: 'class-full', most: MOST_STUDENTS });
  const name = nameFor(room, event.name);
  return () => {
    const student = room.students.push({ name, removed: false }) - 1;
    if (game.phase !== 'finished') takeSeat(game, student, event.seat);
  };
}

function prepareSetup(solver: Solver | null, room: Classroom, { setup }: EventOf<'setup'>): Commit {
  checkSetup(solver, setup);
  return () => {
    const last = room.games.at(-1);
    if (last?.history.length === 0) room.games.pop();
    else if (last && last.phase !== 'finished') prepareFinish(last)();
    room.games.push(newGame(setup));
    reseat(room);
  };
}

function prepareReopen(room: Classroom, { rounds }: EventOf<'reopen'>): Commit {
  const game = presentGame(room);
  if (game.phase !== 'finished') throw badInput({ code: 'class-game-not-over' });
  if (game.round + rounds > MOST_ROUNDS) throw badInput({ code: 'class-too-many-rounds', most: MOST_ROUNDS });
  return () => {
    game.setup = { ...game.setup, rounds: game.round + rounds };
    game.phase = game.round === 0 ? 'lobby' : 'results';
    reseat(room);
  };
}

function prepareHandBack(room: Classroom, { student, former }: EventOf<'hand-back'>): Commit {
  const [now, before] = [studentAt(room, student), studentAt(room, former)];
  if (now === before) throw badInput({ code: 'class-no-such-student' });
  return () => {
    passSeat(presentGame(room), former, student);
    now.name = before.name;
    before.removed = true;
  };
}

function openPoll({ polls }: Classroom, choice: number | null, number: number = polls.length): Poll {
  const poll = polls.at(-1);
  if (poll?.stage !== 'open' || number !== polls.length) throw badInput({ code: 'class-vote-closed' });
  if (choice !== null && choice >= poll.choices.length) throw badInput({ code: 'class-no-such-choice' });
  return poll;
}

function removal(room: Classroom, students: Student[]): Commit {
  return () => {
    for (const student of students) student.removed = true;
    reseat(room);
  };
}

/**
 * The rules. Throws a FailureError if the event cannot happen now, and otherwise changes nothing until the returned
 * function is called, so that a host can write the event down in between. Only an auction needs the solver.
 */
export function prepare(solver: Solver | null, room: Classroom, event: ClassEvent): Commit {
  const setting =
    <Target extends object>(target: Target | undefined, fields: Partial<Target>): Commit =>
    () =>
      void Object.assign(target ?? {}, fields);
  switch (event.type) {
    case 'setup':
      return prepareSetup(solver, room, event);
    case 'join':
      return prepareJoin(room, event);
    case 'move':
      studentAt(room, event.student);
      return prepareMove(presentGame(room), event);
    case 'next':
      return prepareNext(solver, presentGame(room), event);
    case 'change':
      return prepareChange(solver, presentGame(room), event);
    case 'finish':
      return prepareFinish(presentGame(room));
    case 'reopen':
      return prepareReopen(room, event);
    case 'timer':
      return setting(room, { timerSeconds: event.seconds });
    case 'lock':
      return setting(room, { locked: event.locked });
    case 'rename': {
      const student = studentAt(room, event.student);
      return setting(student, { name: nameFor(room, event.name, student) });
    }
    case 'remove':
      return removal(room, [studentAt(room, event.student)]);
    case 'hand-back':
      return prepareHandBack(room, event);
    case 'dismiss': {
      const { history, phase } = presentGame(room);
      if (history.length > 0 && phase !== 'finished') throw badInput({ code: 'class-game-not-over' });
      return removal(room, room.students);
    }
    case 'ask': {
      const { question, choices } = event;
      return () => void room.polls.push({ question, choices, votes: new Map(), stage: 'open', answer: null });
    }
    case 'vote': {
      studentAt(room, event.student);
      const { votes } = openPoll(room, event.choice, event.poll);
      return () => void votes.set(event.student, event.choice);
    }
    case 'answer':
      return setting(openPoll(room, event.answer), { stage: 'answered', answer: event.answer });
    case 'end-poll':
      return setting(room.polls.at(-1), { stage: 'ended' });
  }
}

export function replay(solver: Solver | null, events: Iterable<ClassEvent>): Classroom {
  const room = emptyClassroom();
  for (const event of events) prepare(solver, room, event)();
  return room;
}
