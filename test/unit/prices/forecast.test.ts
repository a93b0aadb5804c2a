import { expect, test } from 'vitest';
import { seededRandom } from '../../../src/engine/numerics/random';
import { backtest } from '../../../src/engine/series/forecast/backtest';
import { SIMULATED_CLOCK, simulatedYear } from '../../../src/engine/series/simulated-year';
import { saysForecast } from '../../../src/formats/series/column-names';
import { commandLine } from '../../support/command-line';

const [price, load, capacity] = simulatedYear(seededRandom(1)).map(({ values }) => values.slice(0, 80 * 24));
const TEST_START = 60 * 24;

/** Forecasts with everything changed that is unknown at step `from`; the load forecast is known until `loadFrom`. */
function forecastWith(from, loadFrom) {
  const changed = (values, start) =>
    values.map((value, at) => (at >= start ? 7 * value + at : at % 24 === 23 && at % 5 === 4 ? NaN : value));
  const drivers = [
    { values: changed(load, loadFrom), knownAhead: true },
    { values: changed(capacity, from), knownAhead: false },
  ];
  const steps = backtest(changed(price, from), drivers, SIMULATED_CLOCK, 1);
  let next = steps.next();
  while (!next.done) next = steps.next();
  return next.value;
}

const unchanged = forecastWith(Infinity, Infinity);

// Days 60 and 67 are refitted, and days 60 and 70 follow a gap.
test.each([
  ['dayAhead', 0, 24],
  ['dayAhead', 7 * 24, 24],
  ['dayAhead', 10 * 24, 24],
  ['nextStep', 0, 1],
  ['nextStep', 7 * 24 + 9, 1],
])('no future value reaches a %s forecast made at test step %i', (key, origin, length) => {
  const altered = forecastWith(TEST_START + origin, TEST_START + origin + length);
  const models = ({ global, local, naive }) => [global, local, ...naive].map(({ values }) => values);
  // The last of them, the training median, never moves.
  models(unchanged[key]).forEach((values, at) => {
    const other = models(altered[key])[at];
    expect(values.every(Number.isFinite)).toBe(true);
    expect(other.slice(0, origin + length)).toEqual(values.slice(0, origin + length));
    if (at < models(unchanged[key]).length - 1) expect(other).not.toEqual(values);
  });
});

test('both models beat the naive forecasts on a simulated year', async () => {
  const found = (await commandLine('forecast', 'simulated-year', '--json')).json();
  expect(Math.max(found.mae, found.local.mae)).toBeLessThan(
    0.8 * Math.min(...Object.values(found.baselines)),
  );
  expect(found.nextStep.mae).toBeLessThan(0.8 * found.nextStep.baselines['last value']);
  expect(found).toMatchObject({ skill: true, unit: '$/MWh' });
  expect(found.explanation).toMatch(/misses by [\d.]+ \$\/MWh on average, \d+% less/);
  expect(found.inputs.map(({ knownAhead }) => knownAhead)).toEqual([true, false]);
});

test('a chaotic map is predictable one step ahead, and noise is not', async () => {
  const errorOn = async (source) =>
    (await commandLine('forecast', source, '--set', 'points=2000', '--json')).json().mae;
  expect(await errorOn('henon')).toBeLessThan(0.1);
  // The mean size of a standard normal draw is 0.8.
  expect(await errorOn('noise')).toBeGreaterThan(0.72);
});

test('a misspelt "forecast" still counts', () => {
  expect(['Load foecast', 'Wind Forecast', 'Load', 'Forest'].map(saysForecast)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('built-in columns are chosen and reported by their released headers', async () => {
  const settings = ['column=load', 'inputs=Available capacity (MW)'].flatMap((one) => ['--set', one]);
  const series = await commandLine('series', 'simulated-year', ...settings.slice(0, 2), '--json');
  expect(series.json().column).toBe('Load forecast (MW)');
  const found = (await commandLine('forecast', 'simulated-year', ...settings, '--json')).json();
  expect(found.inputs).toEqual([{ name: 'Available capacity (MW)', knownAhead: false }]);
  expect(Object.keys(found.baselines)).toEqual([
    'same hour yesterday',
    'same hour last week',
    'last known price',
    'training median',
  ]);
});
