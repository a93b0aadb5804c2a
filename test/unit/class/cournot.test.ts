import { mean, range } from 'd3-array';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { replay } from '../../../src/engine/class/classroom';
import { fitSpeed, isStable, rivalsLimit } from '../../../src/engine/class/speed-fit';
import { seededRandom } from '../../../src/engine/numerics/random';
import { cournotClass } from '../../../src/examples/class.examples';
import { table } from './support';

const marginalProfit = (own, all) => 40 - 0.25 * (own + all.reduce((a, b) => a + b));

test('outputs of 40 and 60 earn 600 and 900, in groups formed in order of joining', () => {
  const { play, student } = table(cournotClass, 4);
  play([[40], [60], [10], [20]]);
  expect(range(4).map((at) => student(at).profit)).toEqual([600, 900, 325, 650]);
  expect(range(4).map((at) => student(at).standing.rank)).toEqual([3, 1, 4, 2]);
});

test('a missing move is the Nash output at first, and then the last one made', () => {
  const { play, student, apply } = table(cournotClass, 2);
  play([[40]]);
  expect(student(1).result).toMatchObject({ by: 'opening', values: [160 / 3] });
  play([null, [70]]);
  expect(student(0).result).toMatchObject({ by: 'repeat', values: [40], profit: 500 });
  apply({ type: 'next' });
  expect(student(0)).toMatchObject({ phase: 'moving', round: 3, move: null, profit: null });
});

test.each([
  [2, [0.02, 0.055]],
  [3, [0.01, 0.03, 0.05]],
  [5, [0.01, 0.02, 0.03, 0.04, 0.06]],
])('in a group of %i, players of known speed get it back from the debrief', (groupSize, speeds) => {
  const { play, apply, teacher, student } = table({ ...cournotClass, groupSize }, groupSize);
  let outputs = speeds.map((_, at) => 90 / groupSize + 2 * at);
  for (let round = 0; round < 15; round++) {
    play(outputs.map((output) => [output]));
    outputs = outputs.map((own, at, all) => own + speeds[at] * own * marginalProfit(own, all));
  }
  apply({ type: 'next' });
  teacher().debrief.groups[0].speeds.forEach((fit, at) => {
    expect(fit.speed).toBeCloseTo(speeds[at], 10);
    expect(fit.margin).toBeLessThan(1e-9);
    expect(student(at).speed).toEqual(fit);
  });
});

test('the 95% interval holds the speed of a noisy player about 95 times in 100', () => {
  const hits = range(2000).map((trial) => {
    const random = seededRandom(3, trial);
    let outputs = [30, 70];
    const steps = range(9).map(() => {
      const [output, rivals] = outputs;
      outputs = outputs.map(
        (own, _, all) => own + 0.03 * own * marginalProfit(own, all) + 2 * random.normal(),
      );
      return { output, rivals, next: outputs[0] };
    });
    const { speed, margin } = fitSpeed(cournotClass, steps);
    return Number(Math.abs(speed - 0.03) <= margin);
  });
  expect(Math.abs(mean(hits) - 0.95)).toBeLessThan(0.02);
});

test('no speed is claimed for a player who never moved, or who sat at the Nash point', () => {
  const { play, apply, teacher } = table({ ...cournotClass, rounds: 6 }, 2);
  range(6).forEach(() => play([[160 / 3]]));
  apply({ type: 'next' });
  expect(teacher().debrief.groups[0]).toMatchObject({ speeds: [null, null], stable: null });
});

test('the verdict on stability agrees with the eigenvalues of the map', () => {
  const random = seededRandom(5);
  for (const groupSize of range(200).map((at) => 2 + (at % 4))) {
    const setup = { ...cournotClass, groupSize };
    const nash = 160 / (groupSize + 1);
    const radius = (speeds) => {
      const rows = speeds.map((speed, i) =>
        speeds.map((_, j) => Number(i === j) - speed * nash * (i === j ? 0.5 : 0.25)),
      );
      return Math.max(...new EigenvalueDecomposition(new Matrix(rows)).realEigenvalues.map(Math.abs));
    };
    const speeds = range(groupSize).map(() => 0.1 * random.uniform() - 0.005);
    expect(isStable(setup, speeds)).toBe(radius(speeds) < 1);
    const own = 0.001 + 0.07 * random.uniform();
    expect(radius([own, ...range(groupSize - 1).map(() => rivalsLimit(setup, own))])).toBeCloseTo(1, 8);
  }
});

test.each([2, 3, 4, 5])('%i learners come near the Nash point', (groupSize) => {
  const { play } = table({ ...cournotClass, groupSize, rounds: 40 }, 0);
  const prices = range(40).map(() => play().markets[0].price);
  expect(Math.abs(mean(prices.slice(-10)) - (20 + 40 / (groupSize + 1)))).toBeLessThan(1);
});

test('the same log gives the same game, and another seed other learners', () => {
  const [one, other] = [1, 2].map((seed) => table({ ...cournotClass, seed }, 3));
  for (const { play } of [one, other]) range(4).forEach((round) => play([[30 + round], null, [60]]));
  expect(replay(null, JSON.parse(JSON.stringify(one.events)))).toEqual(one.room);
  expect(other.student(2).standing.profit).not.toBe(one.student(2).standing.profit);
});
