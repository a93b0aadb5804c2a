import { describe, expect, test } from 'vitest';
import { findCycle } from '../../../src/engine/series/chaos/cycle';
import { commandLine } from '../../support/command-line';
import { KINDS, seriesOf, testForChaos } from '../../support/series-panel';
import { hasSharedData, sharedPath } from '../../support/shared-data';

// `npm run bench verdicts` runs the whole panel, at three lengths and with all the surrogates.
const verdictOn = (nature, kind, length = 800) => testForChaos(seriesOf(KINDS[nature][kind], length, 1), 4);

test.each([
  'noise with one spike',
  'AR(1) with Cauchy shocks',
  'AR(1), coarsely rounded',
  'random walk',
  'trend and noise',
  'random steps',
  'flat with spikes',
  'calendar, AR(1) and spikes',
])('%s shows no evidence of chaos', (kind) => expect(verdictOn('random', kind).verdict).toBe('no-evidence'));

test('patterns in random order pass every sign of chaos but the steady parting and the dimension', () => {
  expect(verdictOn('random', 'three days in random order', 2000)).toMatchObject({
    verdict: 'nonlinear',
    signs: { surrogates: true, prediction: true, stretching: false, plateau: false },
  });
});

test('a day’s shape that drifts off the clock has a plateau and parting neighbours, but is not chaos', () => {
  const make = KINDS.random['days through the seasons, with rows lost at random'];
  expect(testForChaos(seriesOf(make, 1300, 10), 4)).toMatchObject({
    curves: { followsCalendar: true },
    signs: { plateau: true, stretching: true, prediction: false },
  });
});

test.each(['an exact week', 'one spike a day', 'a repeated piece of chaos', 'a week with a long gap'])(
  '%s is periodic, with an exponent of zero',
  (kind) => {
    const { verdict, exponent, dimension } = verdictOn('periodic', kind);
    expect(verdict).toBe('periodic');
    expect(dimension.dimension).toBeLessThan(1.25);
    expect(exponent.slope).toBeCloseTo(0, 9);
  },
);

test.each([
  'Hénon, to two decimals',
  'Hénon on a heavy-tailed scale',
  'logistic, in two bands',
  'tent',
  'cubic map',
])('%s is found', (kind) => expect(verdictOn('chaotic', kind, 1000).verdict).toBe('consistent-with-chaos'));

test('every periodic kind has a cycle, and no random one', () => {
  for (const nature of ['random', 'periodic'])
    for (const [kind, make] of Object.entries(KINDS[nature]))
      for (const seed of [1, 2]) {
        // Spikes are ranked before a cycle is sought; the tests above cover that.
        if (/spikes/.test(kind)) continue;
        expect([kind, findCycle(seriesOf(make, 1000, seed)) !== null]).toEqual([kind, nature === 'periodic']);
      }
});

test('two equal spikes are no cycle, and a period need not be whole', () => {
  expect(findCycle(new Float64Array(1000).fill(9, 300, 301).fill(9, 700, 701))).toBeNull();
  expect(findCycle(new Float64Array(1000).map((_, at) => Math.sin(at / 5))).period).toBeCloseTo(
    10 * Math.PI,
    1,
  );
});

describe.skipIf(!hasSharedData)('files', () => {
  const run = (files, ...settings) =>
    commandLine('chaos-test', ...files.map(sharedPath), '--json', '--set', 'surrogates=4', ...settings);

  test.each([
    [['unusual-series/noise_one_spike.csv'], 'No evidence of chaos'],
    [['unusual-series/exact_weekly_cycle.csv'], 'Periodic: the series repeats exactly every 168 hours.'],
    [['series/DATA200801_SA1.csv', 'series/DATA200802_SA1.csv'], 'No evidence of chaos'],
  ])('%s: %s', async (files, words) => expect((await run(files)).json().explanation).toContain(words));

  test('New England’s dear winter makes no plateau', async () => {
    const found = (
      await run(
        ['series/2015_smd_hourly_ISONE_CA.csv'],
        '--set',
        'column=DA_LMP',
        '--set',
        'removeCycles=true',
      )
    ).json();
    expect(found).toMatchObject({ verdict: 'no evidence of chaos', dimension: null });
    expect(found.dimensions[9]).toBeGreaterThan(Math.max(5, found.dimensions[8]));
  });

  test('an exact week leaves nothing once its cycle is removed', async () => {
    const { stderr } = await run(['unusual-series/exact_weekly_cycle.csv'], '--set', 'removeCycles=true');
    expect(stderr).toContain('nothing but its daily and weekly cycle');
  });
});
