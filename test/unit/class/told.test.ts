import { expect, test } from 'vitest';
import { advanceLearners } from '../../../src/engine/class/learners-game';
import { poolClass } from '../../../src/examples/class.examples';
import { plantSentence } from '../../../src/labs/class/seat/sentences';
import { roundSentence } from '../../../src/studies/class/sentences';
import { solver, table } from './support';

const under = (terms, share) => ({
  ...poolClass,
  loadShares: [share],
  terms: { ...poolClass.terms, ...terms },
});

function projected(setup, students, showing) {
  const { play, teacher } = table(setup, students);
  play();
  return roundSentence(teacher(showing).shown, teacher(showing));
}

test('the projector says which market it shows, if there are several', () => {
  expect(projected(poolClass, 6)).toMatch(/^Round 1: consumers paid 28 /);
  expect(projected(poolClass, 12, { market: 1 })).toMatch(/^Round 1, market 2 of 2: consumers paid 28 /);
});

test('shed load is put down to the plants or to the grid', () => {
  // Bus 3 takes 1,000 MW of the 1,600, makes up to 450, and can import 200.
  const lineLimits = [1, 2].map((line) => ({ line, limitMw: 100 }));
  expect(projected(under({}, 1.25), 6)).toMatch(
    /cost. The plants on offer fell 200 MW short of the load. Every/,
  );
  expect(projected(under({ lineLimits }, 1), 6)).toContain('cost. The grid could not deliver 350 MW');
  expect(projected(under({ lineLimits }, 1.25), 6)).toContain(
    'fell 200 MW short of the load. The grid could not deliver another 400 MW',
  );
});

test('a phone tells pay as bid from a price, and a plant next in line from one that ran', () => {
  // 800 MW fills the four cheapest plants exactly, and Firm E's first is the fifth.
  const { play, student } = table(under({ pricing: 'payAsBid' }, 0.5), 6);
  play();
  const told = (at) => plantSentence(student(at).result.auction.plants[0], student(at).result.auction);
  expect(told(0)).toContain('Your offer of 5 was below the cut-off, 28 $/MWh');
  expect(told(4)).toBe('Your offer of 28 was next in line, but the load was met without it.');
});

test('a plant that the cap shuts has no mark-up', () => {
  const { play, apply, teacher } = table(under({ priceCap: 60 }, 0.55), 1);
  play([[9, 60]]);
  apply({ type: 'finish' });
  const { firms } = teacher().debrief;
  expect(firms[0].markUp).toBe(4);
  for (const { learnersMarkUp } of firms) expect(learnersMarkUp).toBeGreaterThanOrEqual(0);
});

test('a debrief prepared between the rounds is the one made at the end', () => {
  const [early, late] = [true, false].map((prepares) => {
    const { play, apply, teacher, game } = table(poolClass, 2);
    for (const carbonPrice of [0, 30, 10]) {
      apply({ type: 'change', carbonPrice });
      play();
      if (prepares) expect([1, 2].map(() => advanceLearners(solver, game()))).toEqual([true, false]);
    }
    apply({ type: 'finish' });
    return teacher().debrief;
  });
  expect(early).toEqual(late);
});
