import type { Network } from '../../engine/grid/network';
import type { UserFile } from '../../formats/user-file';
import { layoutInput } from '../../studies/layout/inputs';
import { explain } from '../../text/explain';
import { t } from '../../text/t';
import { download, fileNameFrom } from '../../ui/download';
import { dismiss, notify } from '../../ui/notices';
import { resultOf } from '../../workers/run-study';
import { store, type NetworkState } from './store';

/** A file this small opens before a notice could be read. */
const QUICK_BYTES = 100_000;

/** The line with the least limit is the likeliest to matter. */
function tightestLine({ branches }: Network): number {
  const limits = branches.map(({ limitMw, inService }) => (inService ? (limitMw ?? Infinity) : Infinity));
  return limits.reduce((best, limit, at) => (limit < limits[best] ? at : best), 0);
}

/** The state on another grid, at its own load. The view and the model stay. */
export function stateOn(network: Network, warnings: string[] = []): NetworkState {
  return { ...store.get(), network, warnings, system: null, loadScale: 1, branch: tightestLine(network) };
}

/** Only a power flow and its sensitivities can be had without costs. */
function viewFor({ generators }: Network): NetworkState['view'] {
  const { view } = store.get();
  const hasNoCosts = generators.length > 0 && generators.every(({ offer }) => !offer);
  return hasNoCosts && view !== 'sensitivities' ? 'power-flow' : view;
}

let openings = 0;

export async function openFiles(files: UserFile[]): Promise<void> {
  const [file] = files;
  const opening = ++openings;
  const notice = t('Opening {name}…', { name: file.name });
  if (file.bytes.length > QUICK_BYTES) notify('info', notice);
  try {
    const { network, warnings } = await resultOf('read-case', { files });
    // The positions are saved with the grid, so that later edits move nothing.
    const { positions } = await resultOf('layout', layoutInput(network));
    const buses = network.buses.map((bus, at) => ({ ...bus, position: positions[at] }));
    const state = { ...stateOn({ ...network, buses }, warnings.map(explain)), view: viewFor(network) };
    if (opening === openings) store.openFile(state, file.name.replace(/\.\w+$/, ''));
  } finally {
    dismiss(notice);
  }
}

export async function exportCase(network: Network): Promise<void> {
  const { caseFunctionName, lostCosts, writeCase } = await import('../../formats/matpower/write-case');
  download(`${caseFunctionName(network)}.m`, writeCase(network));
  const loss = lostCosts(network);
  if (loss) notify('problem', explain(loss));
}

export async function exportTables(network: Network, extension: 'xlsx' | 'zip'): Promise<void> {
  const { writeGridArchive, writeGridWorkbook } = await import('../../formats/grid-tables/write-tables');
  const bytes = (extension === 'zip' ? writeGridArchive : writeGridWorkbook)(network);
  download(fileNameFrom(network.name, extension), new Blob([bytes as Uint8Array<ArrayBuffer>]));
}
