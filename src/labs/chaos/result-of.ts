import type { InputOf, ResultOf, StudyName } from '../../studies/registry';
import { runStudy } from '../../workers/run-study';

/** Runs a study once, for a button or a CSV file. Throws where there is no result. */
export async function resultOf<Name extends StudyName>(
  name: Name,
  input: InputOf<Name>,
): Promise<ResultOf<Name>> {
  const outcome = await runStudy(name, input);
  if (outcome?.ok) return outcome.result;
  throw new Error(outcome?.failure.message ?? 'The calculation was stopped.');
}
