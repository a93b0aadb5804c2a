import { group, sum } from 'd3-array';
import { badInput, FailureError, type Reason } from '../../engine/failure';
import { topologyOf } from '../../engine/grid/islands';
import { linksInService } from '../../engine/grid/links';
import { demandName, endsOf, generatorName } from '../../engine/grid/names';
import type { Network } from '../../engine/grid/network';
import { decodeText } from '../decode-text';
import { GRID_FILE } from '../file-kinds';
import { networkSchema } from '../network-schema';
import { parseWith } from '../parse-with';
import { checkFileSize, type UserFile } from '../user-file';

export interface GridContents {
  network: Network;
  /** What the file holds that the models leave out, or take in a way of their own. */
  warnings: Reason[];
}

/** What stands for no upper limit on a voltage. */
export const UNLIMITED_VOLTAGE_PU = 10;
/** Files write no limit as Inf, or as a number past this. */
const ENDLESS_MW = 1e7;
const MAX_NAMED = 12;

/** Names the file in whatever `read` refuses. */
export function inFile<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof FailureError
      ? badInput({ code: 'case-unreadable', file: name, fault: error.reason })
      : error;
  }
}

export function readGridText({ name, bytes }: UserFile, read: (text: string) => GridContents): GridContents {
  checkFileSize({ name, size: bytes.length }, GRID_FILE);
  return inFile(name, () => {
    const text = decodeText(bytes);
    if (!/\S/.test(text)) throw badInput({ code: 'case-empty', line: 1 });
    return read(text);
  });
}

/** Where the network type has no way to say "no limit", puts a round figure past all the power that the grid has. */
function limitTheEndless(network: Network): Reason[] {
  const { buses, generators, demands, links = [] } = network;
  for (const bus of buses) if (bus.maxVoltagePu === Infinity) bus.maxVoltagePu = UNLIMITED_VOLTAGE_PU;
  const size = (mw: number | null): number => (Math.abs(mw ?? 0) < ENDLESS_MW ? Math.abs(mw ?? 0) : 0);
  const allMw =
    sum(buses, ({ loadMw, shuntMw }) => size(loadMw) + size(shuntMw)) +
    sum([...generators, ...demands], ({ minMw, maxMw }) => Math.max(size(minMw), size(maxMw)));
  const mw = 10 ** Math.ceil(Math.log10(Math.max(1.1 * allMw, 100)));
  const limit = (part: { minMw: number; maxMw: number | null }, needsMaximum: boolean): boolean => {
    const [low, high] = [part.minMw <= -ENDLESS_MW, needsMaximum && (part.maxMw ?? 0) >= ENDLESS_MW];
    if (low) part.minMw = -mw;
    if (high) part.maxMw = mw;
    return low || high;
  };
  const names = [
    ...generators.flatMap((unit, at) => (limit(unit, false) ? generatorName(network, at) : [])),
    ...demands.flatMap((demand, at) => (limit(demand, true) ? demandName(network, at) : [])),
  ];
  const endless = links.filter((link) => limit(link, true)).map(endsOf);
  return names.length + endless.length > 0
    ? [
        {
          code: 'grid-limits-stand-in',
          names: names.slice(0, MAX_NAMED),
          links: endless.slice(0, MAX_NAMED),
          mw,
        },
      ]
    : [];
}

function extraReferences(network: Network): Reason[] {
  const { islands, islandOf } = topologyOf(network);
  const marked = [...network.buses.keys()].filter(
    (at) => islandOf[at] >= 0 && network.buses[at].kind === 'reference',
  );
  return [...group(marked, (at) => islandOf[at])]
    .filter(([, buses]) => buses.length > 1)
    .slice(0, MAX_NAMED)
    .map(([island, buses]) => ({
      code: 'grid-several-references',
      buses: buses.map((at) => network.buses[at].id),
      used: network.buses[islands[island].reference].id,
    }));
}

/** What every reader does last. Its `network` may hold infinite limits and empty optional lists, and is changed. */
export function finishGrid(network: Network, warnings: Reason[]): GridContents {
  if (!network.links?.length) delete network.links;
  if (!network.storage?.length) delete network.storage;
  const notes = [...warnings, ...limitTheEndless(network), ...extraReferences(network)];
  const { generators } = network;
  if (generators.length > 0 && generators.every(({ offer }) => !offer))
    notes.unshift({ code: 'case-without-costs' });
  const gaining = linksInService(network).filter(({ minMw, lossShare }) => minMw < 0 && lossShare > 0);
  if (gaining.length > 0) notes.push({ code: 'grid-links-gain-backwards', links: gaining.map(endsOf) });
  parseWith(networkSchema, network);
  return { network, warnings: notes };
}
