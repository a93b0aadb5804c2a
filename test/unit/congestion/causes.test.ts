import { range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { PUBLISHED_OVERBID, PUBLISHED_OVERBID_LOSS } from '../../../src/examples/congestion-published';
import { redispatchInput } from '../../../src/studies/congestion/inputs';
import { redispatchSentence } from '../../../src/studies/congestion/sentences';
import { runHere } from '../../../src/studies/run-here';
import { commandLine } from '../../support/command-line';
import { randomGrid } from '../../support/random-grids';

const json = async (...args) => (await commandLine(...args, '--json')).json();

test('the welfare lost to the published overbid is within 0.6 $/h of each published figure', async () => {
  const { rules } = await json(
    'redispatch-rules',
    'ieee14-pool',
    '--set',
    `overbid.markup=${PUBLISHED_OVERBID.markup}`,
  );
  const gaps = Object.entries(PUBLISHED_OVERBID_LOSS).map(([rule, loss]) =>
    Math.abs(rules[rule - 1].overbidLoss - loss),
  );
  expect(gaps).toHaveLength(5);
  expect(Math.max(...gaps)).toBeLessThan(0.6);
});

test('the mean of marginal and incremental costs leaves a residue, which is spread by overload', async () => {
  const { lines, total, averageResidue } = await json('cost-sharing', 'ieee14-pool');
  expect(averageResidue).toBeCloseTo(38.851 - (68.036 + 11.744) / 2, 2);
  for (const { marginal, incremental, average, overload, scaled } of lines) {
    expect(average).toBeCloseTo((marginal + incremental) / 2, 9);
    expect((scaled.average - average) / overload).toBeCloseTo(
      averageResidue / sum(lines, (line) => line.overload),
      9,
    );
  }
  expect(sum(lines, ({ scaled }) => scaled.average)).toBeCloseTo(total, 9);
});

test('a rise in welfare under rule 2 is put down to trading across the contracts', async () => {
  expect((await json('redispatch', 'ieee14-bilateral', '--set', 'rule=2')).message).toMatch(
    /welfare rises by 25\.13 \$\/h\. The rise comes from trading across the contracts/,
  );
});

test('on random grids the sentence follows the welfare, and names every angle limit that is passed', async () => {
  const seen = { rises: 0, falls: 0, angles: 0 };
  for (const seed of range(80)) {
    const network = randomGrid(seed);
    const overbid = { seller: seed % 2, markup: seed % 4 < 2 ? 25 : 0 };
    const input = redispatchInput.parse({ network, rule: 1, market: 'pool', overbid });
    const result = await runHere('redispatch', input);
    if (!result.after) continue;
    const said = redispatchSentence(result, input);
    const change = result.after.welfare - result.before.welfare;
    // An honest pool starts from the best schedule, so only an overbid leaves room for a rise.
    expect(/rises by .* comes from the overbid/.test(said)).toBe(change >= 0.005);
    expect(said.includes('falls by')).toBe(change <= -0.005);
    const isPast = network.branches.some(({ reactancePu, minAngleDeg, maxAngleDeg }, at) => {
      const angleDeg = ((result.after.flowMw[at] / 100) * reactancePu * 180) / Math.PI;
      return angleDeg > (maxAngleDeg ?? 360) + 1e-3 || angleDeg < (minAngleDeg ?? -360) - 1e-3;
    });
    expect(said.includes('Angle limits are not held')).toBe(isPast);
    seen.rises += change > 0.005;
    seen.falls += change < -0.005;
    seen.angles += isPast;
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
});

test.each([
  ['zones', 'ieee14-pool', ['--set', 'targetErrorPercent=20'], 'passes its own in at least one sample'],
  ['zones', 'ieee14-pool', ['--set', 'lines=4-5'], 'passes its own.'],
  ['curtailment', 'ieee14-bilateral', [], 'is past its own'],
  ['cost-sharing', 'ieee14-pool', [], 'is past its own'],
])('%s names an angle limit that it passes, and only then', async (study, example, settings, words) => {
  const said = async (degrees) => {
    const limits = [`minAngleDeg=${-degrees}`, `maxAngleDeg=${degrees}`];
    const sets = limits.flatMap((limit) => ['--set', `network.branches.1.${limit}`]);
    return (await json(study, example, ...settings, ...sets)).message;
  };
  expect(await said(0.01)).toContain(`Angle limits are not held here, and line 1–5 ${words}`);
  expect(await said(60)).not.toContain('Angle');
});
