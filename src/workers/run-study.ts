import { releaseProxy, transfer } from 'comlink';
import type { InputOf, PartialOf, ResultOf, StudyName } from '../studies/registry';
import type { Easel, Paint } from './diagram-painter';
import { lendHighsTo } from './lend-highs';
import { Pool, type RunOptions } from './pool';
import { unwrap, type Outcome } from './protocol';
import { spawnWorker } from './spawn';

/** Each worker holds its own solver, so many cores would cost more memory than they save time. */
const MAX_WORKERS = 12;
/** Several embeds may stand on one page. */
const MAX_WORKERS_IN_FRAME = 4;

const pool = new Pool(
  () => lendHighsTo(spawnWorker()),
  Math.min(
    self === top ? MAX_WORKERS : MAX_WORKERS_IN_FRAME,
    Math.max(2, navigator.hardwareConcurrency || 2),
  ),
);

export const prepareStudy = (name: StudyName): void => pool.prepare(name);

export interface Painter {
  paint: Paint;
  close(): void;
}

/** Hands the canvases to a worker, until `close`. If that worker is lost, nothing is painted. */
export function openPainter(easel: Easel): Painter {
  const opened = pool
    .idlest()
    .call((host) => host.openPainter(transfer(easel, [easel.density, easel.exponents])))
    .catch(() => null);
  return {
    paint: (input, scales) => opened.then((paint) => paint && paint(input, scales)),
    close: () => void opened.then((paint) => paint?.[releaseProxy]()),
  };
}

/** Runs a study in the workers. Resolves to null if cancelled, and never rejects. */
export function runStudy<Name extends StudyName>(
  name: Name,
  input: InputOf<Name>,
  options?: RunOptions<PartialOf<Name>>,
): Promise<Outcome<ResultOf<Name>> | null> {
  return pool.run(name, input, options as RunOptions<unknown>) as Promise<Outcome<ResultOf<Name>> | null>;
}

/** As `runStudy`, but throws a FailureError where there is no result. */
export async function resultOf<Name extends StudyName>(
  name: Name,
  input: InputOf<Name>,
  options?: RunOptions<PartialOf<Name>>,
): Promise<ResultOf<Name>> {
  return unwrap(await runStudy(name, input, options));
}
