import { parseWith } from '../formats/parse-with';
import { loadStudy, type ResultOf, type StudyName } from './registry';
import type { Step } from './study';

interface Options {
  onStep?: (step: Step<unknown>) => void;
  /** Splits the work as that many workers would, one share after another. */
  shares?: number;
}

/** Runs a study on this thread, as the command line does. Throws a FailureError where there is no result. */
export async function runHere<Name extends StudyName>(
  name: Name,
  input: unknown,
  options?: Options,
): Promise<ResultOf<Name>>;
export async function runHere(name: string, input: unknown, options?: Options): Promise<unknown>;
export async function runHere(
  name: string,
  rawInput: unknown,
  { onStep, shares = 1 }: Options = {},
): Promise<unknown> {
  const study = await loadStudy(name);
  const input = parseWith(study.input, rawInput);
  const count = study.merge ? shares : 1;
  const pieces: unknown[] = [];
  for (let index = 0; index < count; index++) {
    const steps = study.run(input, { index, count });
    let next = await steps.next();
    for (; !next.done; next = await steps.next()) onStep?.(next.value);
    pieces.push(next.value);
  }
  return study.merge ? study.merge(pieces, input) : pieces[0];
}
