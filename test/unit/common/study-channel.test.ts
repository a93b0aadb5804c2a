import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { StudyChannel } from '../../../src/workers/study-channel';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function channelWithRuns() {
  const runs = [];
  const shown = [];
  const run = (input, options) =>
    new Promise((resolve) =>
      runs.push({ input, ...options, finish: () => resolve({ ok: true, result: input }) }),
    );
  const listener = { onStart() {}, onUpdate() {}, onOutcome: ({ result }) => shown.push(result) };
  return { channel: new StudyChannel(run, listener, 50), runs, shown };
}

test('a drag runs the first and the newest input and skips those between', async () => {
  const { channel, runs, shown } = channelWithRuns();
  [1, 2, 3, 4].forEach((input) => channel.request(input));
  runs[0].finish();
  await vi.advanceTimersByTimeAsync(0);
  runs[1].finish();
  await vi.runAllTimersAsync();
  expect(runs.map(({ input }) => input)).toEqual([1, 4]);
  expect(shown).toEqual([1, 4]);
});

test('a slow run is cancelled when patience runs out, and its late result is dropped', async () => {
  const { channel, runs, shown } = channelWithRuns();
  channel.request('old');
  channel.request('new');
  await vi.advanceTimersByTimeAsync(49);
  expect(runs[0].signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(runs[0].signal.aborted).toBe(true);
  runs[1].finish();
  runs[0].finish();
  await vi.runAllTimersAsync();
  expect(shown).toEqual(['new']);
});

test('a run that has shown a coarse picture gives way at once', () => {
  const { channel, runs } = channelWithRuns();
  channel.request('old');
  runs[0].onUpdate(0.1, ['coarse']);
  channel.request('new');
  expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});
