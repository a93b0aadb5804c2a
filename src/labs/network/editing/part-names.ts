import { demandName, generatorName, storageName } from '../../../engine/grid/names';
import type { Network } from '../../../engine/grid/network';
import { lineName, linksNamed } from '../../../text/grid-words';
import { t } from '../../../text/t';
import type { GridPart } from '../../shared/network/content';

/** As in the middle of a sentence: "line 1–3", "generator Gas". */
export function partName(network: Network, { kind, index }: GridPart): string {
  if (kind === 'branch') return t('line {line}', { line: lineName(network.branches[index]) });
  if (kind === 'link') return linksNamed(network.links?.slice(index, index + 1) ?? []);
  if (kind === 'generator') return t('generator {name}', { name: generatorName(network, index) });
  if (kind === 'demand') return t('flexible load {name}', { name: demandName(network, index) });
  if (kind === 'storage') return t('battery {name}', { name: storageName(network, index) });
  const { id, name } = network.buses[index];
  const bus = name ? `${id} (${name})` : id;
  return kind === 'load' ? t('load at bus {bus}', { bus }) : t('bus {bus}', { bus });
}
