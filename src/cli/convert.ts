import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Network } from '../engine/grid/network';
import { writeGridArchive, writeGridWorkbook } from '../formats/grid-tables/write-tables';
import { lostCosts, writeCase } from '../formats/matpower/write-case';
import { withWarnings } from '../studies/network/case-source';
import { explain, refusal } from '../text/explain';
import { t } from '../text/t';
import { inputFromSources } from './sources';

const WRITERS = new Map<string, (network: Network) => string | Uint8Array>([
  ['.m', writeCase],
  ['.xlsx', writeGridWorkbook],
  ['.zip', writeGridArchive],
]);

/** Saves a built-in system, or a grid's files, in another format. Returns what to print. No file is overwritten. */
export async function convert(sources: string[], path: string = ''): Promise<string> {
  const write = WRITERS.get(extname(path).toLowerCase());
  if (!write)
    throw refusal(t('Name the new file with --out. It must end in .m, .xlsx or .zip (CSV tables).'));
  const { network, warnings = [] } = (await inputFromSources('opf', sources, {})) as {
    network: Network;
    warnings?: string[];
  };
  await writeFile(path, write(network), { flag: 'wx' }).catch(({ code }: NodeJS.ErrnoException) => {
    throw refusal(
      code === 'EEXIST'
        ? t('"{path}" exists already, and was left as it is.', { path })
        : t('"{path}" cannot be written ({code}).', { path, code: String(code) }),
    );
  });
  const loss = write === writeCase && lostCosts(network);
  return withWarnings(t('Saved {path}.', { path }), loss ? [...warnings, explain(loss)] : warnings);
}
