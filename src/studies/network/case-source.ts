import { GRID_FILE } from '../../formats/file-kinds';
import { explain } from '../../text/explain';
import { t } from '../../text/t';
import type { Study } from '../study';

/** Gives a study `network` and `warnings` from grid files on the command line. */
export const caseSource: Study['files'] = {
  kind: GRID_FILE,
  async read(files) {
    const { readGrid } = await import('../../formats/grid-files/read-grid');
    const { network, warnings } = await readGrid(files);
    return { network, warnings: warnings.map(explain) };
  },
};

export function withWarnings(summary: string, warnings: string[]): string {
  return [summary, ...warnings.map((warning) => t('Warning: {warning}', { warning }))].join('\n');
}
