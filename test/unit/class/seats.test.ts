import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { MOST_STUDENTS } from '../../../src/engine/class/setup';
import { cournotClass, poolClass } from '../../../src/examples/class.examples';
import { table } from './support';

test('a large class plays in parallel markets, or in even teams whose last move counts', () => {
  expect(table(poolClass, 14).play().markets).toHaveLength(3);
  const { teacher, play, student } = table({ ...cournotClass, markets: 1 }, 5);
  expect(teacher().seats.map(({ names }) => names)).toEqual([
    ['S0', 'S2', 'S4'],
    ['S1', 'S3'],
  ]);
  play([[10], [60], [40]]);
  expect(range(5).map((at) => student(at).profit)).toEqual([600, 900, 600, 900, 600]);
});

test('a latecomer takes a learner’s seat but not its score, and the next one opens a market', () => {
  const { play, apply, student, teacher } = table(cournotClass, 1);
  expect(play([[40]]).markets[0].seats[1].by).toBe('learner');
  apply({ type: 'join', name: 'Late' });
  expect(student(1)).toMatchObject({
    seat: { market: 0, firm: 1 },
    result: null,
    standing: null,
    profit: null,
  });
  apply({ type: 'join', name: 'Later' });
  play([[40], [60]]);
  expect(student(1).standing.score).toBe(900);
  expect(teacher().seats.map(({ names }) => names)).toEqual([['S0'], ['Late'], ['Later'], []]);
});

test('a seat goes back to a learner when its student is removed, and an empty market stops', () => {
  const { play, apply } = table(cournotClass, 3);
  play();
  apply({ type: 'remove', student: 1 });
  apply({ type: 'remove', student: 2 });
  expect(play().markets).toMatchObject([{ seats: [{ by: 'opening' }, { by: 'learner' }] }, null]);
  expect(() => apply({ type: 'move', student: 1, round: 2, values: [1] })).toThrow('not in the class');
});

test('a finished game can be played on, and stays to be looked at after the next has begun', () => {
  const { play, apply, teacher, student } = table({ ...cournotClass, rounds: 1 }, 2);
  play([[40], [60]]);
  apply({ type: 'next' });
  apply({ type: 'join', name: 'After' });
  expect(student(2)).toMatchObject({ phase: 'finished', seat: null });
  apply({ type: 'reopen', rounds: 1 });
  play();
  expect([student(0).standing.score, student(2).result.round]).toEqual([1200, 2]);
  apply({ type: 'setup', setup: poolClass });
  expect(teacher()).toMatchObject({ phase: 'lobby', game: 2 });
  expect(student(2).plants).toHaveLength(2);
  apply({ type: 'dismiss' });
  expect(teacher().students).toEqual([]);
  expect(teacher({ game: 1 }).seats[1]).toMatchObject({ names: ['S1'], score: 1800 });
  expect(teacher({ game: 1 }).debrief.groups[0].totals).toEqual([100, 100]);
});

test('names are cleaned and told apart', () => {
  const { apply, room } = table(cournotClass, 0);
  for (const name of ['Ana', ' Ana\n', '\u202eAna', '王小明 🙂']) apply({ type: 'join', name });
  expect(room.students.map(({ name }) => name)).toEqual(['Ana', 'Ana (2)', 'Ana (3)', '王小明 🙂']);
  expect(() => apply({ type: 'join', name: ' \u200b' })).toThrow('Enter a name');
  expect(() => apply({ type: 'join', name: 'x'.repeat(25) })).toThrow('up to 24');
});

test('joins past the limit are refused until someone leaves', () => {
  const { apply } = table(cournotClass, MOST_STUDENTS);
  expect(() => apply({ type: 'join', name: 'One more' })).toThrow('limit is 3,000');
  apply({ type: 'remove', student: 7 });
  apply({ type: 'join', name: 'One more' });
});

test('votes are hidden until the answer is shown, and each student’s last one counts', () => {
  const { apply, teacher, student } = table(cournotClass, 3);
  apply({ type: 'ask', question: 'Up or down?', choices: ['Up', 'Down'] });
  for (const [who, choice] of [
    [0, 0],
    [1, 1],
    [0, 1],
  ])
    apply({ type: 'vote', student: who, poll: 1, choice });
  expect(() => apply({ type: 'vote', student: 2, poll: 1, choice: 2 })).toThrow('no such choice');
  expect([teacher().poll, student(0).poll]).toMatchObject([
    { voted: 2, counts: null },
    { vote: 1, counts: null, answer: null },
  ]);
  apply({ type: 'answer', answer: 0 });
  expect(student(2).poll).toMatchObject({ vote: null, counts: [0, 2], answer: 0 });
  expect(() => apply({ type: 'vote', student: 2, poll: 1, choice: 0 })).toThrow('vote is closed');
});
