import { explainError } from '../../text/explain';
import { notify } from '../../ui/notices';

/** Runs what a button does, and says why if it cannot be done. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notify('problem', explainError(error));
  }
}
