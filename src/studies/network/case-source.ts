import { CASE_FILE } from '../../formats/file-kinds';
import { readOneCase } from '../../formats/matpower/read-case';
import { explain } from '../../text/explain';
import { t } from '../../text/t';
import type { Study } from '../study';

/** Gives a study `network` and `warnings` from a MATPOWER file on the command line. */
export const caseSource: Study['files'] = {
  kind: CASE_FILE,
  read(files) {
    const { network, warnings } = readOneCase(files);
    return { network, warnings: warnings.map(explain) };
  },
};

export function withWarnings(summary: string, warnings: string[]): string {
  return [summary, ...warnings.map((warning) => t('Warning: {warning}', { warning }))].join('\n');
}
