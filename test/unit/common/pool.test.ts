import { expose } from 'comlink';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { FailureError } from '../../../src/engine/failure';
import { positionsIn } from '../../../src/studies/study';
import { explain } from '../../../src/text/explain';
import { Pool } from '../../../src/workers/pool';
import { createStudyHost } from '../../../src/workers/study-host';

let endlessRuns = 0;
const studies = {
  squares: {
    input: z.object({ count: z.int().max(100) }),
    *run({ count }, share) {
      const own = positionsIn(share, count);
      for (const [done, position] of own.entries())
        yield { progress: (done + 1) / own.length, partial: position };
      return own.map((position) => position ** 2);
    },
    merge: (pieces) => pieces.flat().sort((a, b) => a - b),
  },
  endless: {
    input: z.object({}),
    *run() {
      endlessRuns++;
      try {
        for (;;) yield { progress: 0 };
      } finally {
        endlessRuns--;
      }
    },
  },
  impossible: {
    input: z.object({}),
    *run() {
      yield { progress: 0 };
      throw new FailureError('infeasible', { code: 'day-not-cleared' });
    },
  },
};

let workers = [];

/** The real host behind a message channel, in place of a thread. */
function spawn() {
  const { port1: outside, port2: inside } = new MessageChannel();
  expose(
    createStudyHost(
      async (name) => studies[name],
      (update) => inside.postMessage({ update }),
    ),
    inside,
  );
  const worker = Object.assign(outside, {
    terminated: false,
    terminate() {
      worker.terminated = true;
      outside.close();
    },
    crash: () => outside.dispatchEvent(new Event('error')),
  });
  workers.push(worker);
  return worker;
}

afterEach(() => {
  vi.useRealTimers();
  workers.forEach((worker) => worker.terminate());
  workers = [];
});

describe('the pool', () => {
  test.each([1, 2, 5])('streams every partial and merges the same result on %i workers', async (size) => {
    const seen = [];
    const onUpdate = (_, partials) => seen.push(...partials);
    const outcome = await new Pool(spawn, size).run('squares', { count: 6 }, { onUpdate });
    expect(outcome).toEqual({ ok: true, result: [0, 1, 4, 9, 16, 25] });
    expect(seen.sort()).toEqual([0, 1, 2, 3, 4, 5]);
    expect(workers).toHaveLength(size);
  });

  test('names the cause of a failure', async () => {
    const pool = new Pool(spawn, 2);
    expect((await pool.run('impossible', {})).failure).toEqual({
      kind: 'infeasible',
      reason: { code: 'day-not-cleared' },
    });
    const { kind, reason } = (await pool.run('squares', { count: 101 })).failure;
    expect([kind, explain(reason)]).toEqual(['bad-input', 'count must be at most 100.']);
  });

  test('a cancelled run goes silent and cleans up, while other work gets past it', async () => {
    const pool = new Pool(spawn, 1);
    const abort = new AbortController();
    const onUpdate = vi.fn();
    const endless = pool.run('endless', {}, { signal: abort.signal, onUpdate });
    await vi.waitFor(() => expect(onUpdate).toHaveBeenCalled());
    expect((await pool.run('squares', { count: 2 })).result).toEqual([0, 1]);

    abort.abort();
    onUpdate.mockClear();
    expect(await endless).toBeNull();
    expect(onUpdate).not.toHaveBeenCalled();
    expect(endlessRuns).toBe(0);
    expect(workers[0].terminated).toBe(false);
  });

  test('replaces a crashed worker and finishes the run', async () => {
    const onRestart = vi.fn();
    const run = new Pool(spawn, 1).run('squares', { count: 3 }, { onRestart });
    workers[0].crash();
    expect((await run).result).toEqual([0, 1, 4]);
    expect(onRestart).toHaveBeenCalledOnce();
    expect(workers.map((worker) => worker.terminated)).toEqual([true, false]);
  });

  test('gives up with a message when every worker crashes', async () => {
    const doomed = () => {
      const worker = spawn();
      queueMicrotask(worker.crash);
      return worker;
    };
    expect((await new Pool(doomed, 2).run('squares', { count: 3 })).failure.kind).toBe('crashed');
    expect(workers).toHaveLength(3);
  });

  test('replaces a worker that ignores a cancellation', async () => {
    const pool = new Pool(spawn, 1);
    await pool.run('impossible', {});
    workers[0].postMessage = () => {};
    vi.useFakeTimers();
    const abort = new AbortController();
    const stuck = pool.run('impossible', {}, { signal: abort.signal });
    abort.abort();
    await vi.runAllTimersAsync();
    expect(await stuck).toBeNull();
    expect(workers[0].terminated).toBe(true);
  });
});
