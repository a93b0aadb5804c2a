import { badInput, FailureError } from '../../engine/failure';
import { generatorName } from '../../engine/grid/names';
import type { Network } from '../../engine/grid/network';
import type { UserFile } from '../../formats/user-file';
import { layoutInput } from '../../studies/layout/inputs';
import type { InputOf, ResultOf, StudyName } from '../../studies/registry';
import { download } from '../../ui/download';
import { dismiss, notify } from '../../ui/notices';
import { runStudy } from '../../workers/run-study';
import { chooseTool, select } from './editing/editor';
import { store } from './store';

/** A file this small opens before a notice could be read. */
const QUICK_BYTES = 100_000;

async function resultOf<Name extends StudyName>(name: Name, input: InputOf<Name>): Promise<ResultOf<Name>> {
  const outcome = await runStudy(name, input);
  if (outcome?.ok) return outcome.result;
  throw new FailureError(outcome?.failure.kind ?? 'crashed', outcome?.failure.message ?? 'It was cancelled.');
}

/** The line with the least limit is the likeliest to matter. */
function tightestLine({ branches }: Network): number {
  const limits = branches.map(({ limitMw, inService }) => (inService ? (limitMw ?? Infinity) : Infinity));
  return limits.reduce((best, limit, at) => (limit < limits[best] ? at : best), 0);
}

/** Replaces the grid, at its own load. The view and the model stay. */
export function openNetwork(network: Network, warnings: string[] = []): void {
  store.open({ ...store.get(), network, warnings, loadScale: 1, branch: tightestLine(network) });
  chooseTool('select');
  select(null);
}

let openings = 0;

export async function openFiles(files: UserFile[]): Promise<void> {
  if (files.length !== 1) throw badInput('Open one case file at a time.');
  const [file] = files;
  const opening = ++openings;
  const notice = `Opening ${file.name}…`;
  if (file.bytes.length > QUICK_BYTES) notify('info', notice);
  try {
    const { network, warnings } = await resultOf('read-case', file);
    // The positions are saved with the grid, so that later edits move nothing.
    const { positions } = await resultOf('layout', layoutInput(network));
    const buses = network.buses.map((bus, at) => ({ ...bus, position: positions[at] }));
    if (opening === openings) openNetwork({ ...network, buses }, warnings);
  } finally {
    dismiss(notice);
  }
}

export async function exportCase(network: Network): Promise<void> {
  const { caseFunctionName, writeCase } = await import('../../formats/matpower/write-case');
  download(`${caseFunctionName(network)}.m`, writeCase(network));
  const unpriced = network.generators.findIndex(({ offer, inService }) => inService && offer === null);
  const hasCosts = network.demands.length > 0 || network.generators.some(({ offer }) => offer !== null);
  if (unpriced >= 0 && hasCosts) {
    notify(
      'problem',
      `The file was saved with no offers or bids. MATPOWER needs a cost for every unit or for none, and generator ${generatorName(network, unpriced)} has no offer.`,
    );
  }
}
