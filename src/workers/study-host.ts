import { transfer } from 'comlink';
import { toFailure } from '../engine/failure';
import { parseWith } from '../formats/parse-with';
import type { Study } from '../studies/study';
import { largeBuffers, type Outcome, type StudyHost, type Update } from './protocol';

/** How long a job works before it reports and lets a cancellation or another job in. */
const SLICE_MS = 6;

/**
 * Lets waiting messages run. A timer alone would be held back by 4 ms. A message alone would wait for a busy page in
 * WebKit, which passes it through the page's thread.
 */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    const timer = setTimeout(resume, 2);
    function resume(): void {
      clearTimeout(timer);
      port1.close();
      resolve();
    }
    port1.onmessage = resume;
    port2.postMessage(null);
  });
}

async function attempt<Result>(work: () => Promise<Result>): Promise<Outcome<Result>> {
  try {
    const result = await work();
    return transfer({ ok: true, result }, largeBuffers(result));
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function createStudyHost(
  loadStudy: (name: string) => Promise<Study>,
  send: (update: Update, buffers: ArrayBuffer[]) => void,
): StudyHost {
  const wanted = new Set<number>();

  async function drive(job: number, steps: ReturnType<Study['run']>): Promise<unknown> {
    while (wanted.has(job)) {
      const update: Update = { job, progress: 0, partials: [] };
      const buffers: ArrayBuffer[] = [];
      const deadline = performance.now() + SLICE_MS;
      let next = await steps.next();
      for (; !next.done; next = await steps.next()) {
        update.progress = next.value.progress;
        if (next.value.partial !== undefined) update.partials.push(next.value.partial);
        buffers.push(...(next.value.transfer ?? []));
        if (next.value.flush || performance.now() > deadline) break;
      }
      if (!next.done || update.partials.length > 0) send(update, buffers);
      if (next.done) return next.value;
      await nextTask();
    }
    // Runs the study's `finally` blocks, which free solver memory.
    await steps.return(undefined);
  }

  return {
    splits: (name) => attempt(async () => (await loadStudy(name)).merge !== undefined),
    async run(job, name, input, share) {
      wanted.add(job);
      const outcome = await attempt(async () => {
        const study = await loadStudy(name);
        const parsed = parseWith(study.input, input);
        const piece = await drive(job, study.run(parsed, share));
        return study.merge && share.count === 1 && wanted.has(job) ? study.merge([piece], parsed) : piece;
      });
      return wanted.delete(job) ? outcome : null;
    },
    merge: (name, input, pieces) =>
      attempt(async () => {
        const study = await loadStudy(name);
        return study.merge?.(pieces, parseWith(study.input, input));
      }),
    cancel: (job) => void wanted.delete(job),
  };
}
