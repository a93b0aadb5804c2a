import { lineName } from '../../../engine/grid/elements';
import { demandName, generatorName } from '../../../engine/grid/names';
import type { Network } from '../../../engine/grid/network';
import type { GridPart } from '../../shared/network/content';

/** As in the middle of a sentence: "line 1–3", "generator Gas". */
export function partName(network: Network, { kind, index }: GridPart): string {
  if (kind === 'branch') return `line ${lineName(network.branches[index])}`;
  if (kind === 'generator') return `generator ${generatorName(network, index)}`;
  if (kind === 'demand') return `flexible load ${demandName(network, index)}`;
  const { id, name } = network.buses[index];
  return `${kind === 'load' ? 'load at ' : ''}bus ${id}${name && ` (${name})`}`;
}
