import { withoutLinks } from '../../engine/grid/links';
import type { Network } from '../../engine/grid/network';
import { GRID_FILE } from '../../formats/file-kinds';
import type { UserFile } from '../../formats/user-file';
import { explain } from '../../text/explain';
import { linksLeftOut } from '../../text/link-notes';
import { t } from '../../text/t';
import type { Study } from '../study';

async function readFiles(files: UserFile[]): Promise<{ network: Network; warnings: string[] }> {
  const { readGrid } = await import('../../formats/grid-files/read-grid');
  const { network, warnings } = await readGrid(files);
  return { network, warnings: warnings.map(explain) };
}

/** Gives a study `network` and `warnings` from a grid's files on the command line. */
export const caseSource: Study['files'] = { kind: GRID_FILE, read: readFiles };

/** The same, for a study that does not model DC links. */
export const caseSourceWithoutLinks: Study['files'] = {
  kind: GRID_FILE,
  async read(files) {
    const { network, warnings } = await readFiles(files);
    return { network: withoutLinks(network), warnings: [...warnings, linksLeftOut(network)].filter(Boolean) };
  },
};

export function withWarnings(summary: string, warnings: string[]): string {
  return [summary, ...warnings.map((warning) => t('Warning: {warning}', { warning }))].join('\n');
}
