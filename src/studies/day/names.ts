import { generatorName, storageName } from '../../engine/grid/names';
import type { Network } from '../../engine/grid/network';
import type { ProfileName } from '../../engine/market/day/market';
import { t } from '../../text/t';
import { TECHNOLOGY_NAMES } from '../../text/technologies';

export const PROFILE_TITLES: Record<ProfileName, string> = {
  load: t('Load'),
  wind: t('Wind'),
  solar: t('Solar'),
};

/** A name that several units share gets its bus, and a unit with no name its technology. */
export function unitLabel(network: Network, position: number): string {
  const { name, bus, plant } = network.generators[position];
  if (!name && plant) return `${generatorName(network, position)} (${TECHNOLOGY_NAMES[plant.technology]})`;
  const isShared = name && network.generators.some((other, at) => other.name === name && at !== position);
  return isShared ? t('{name} at bus {bus}', { name, bus }) : generatorName(network, position);
}

export function batteryLabel(network: Network, position: number): string {
  return network.storage?.[position].name || `${storageName(network, position)} (${t('Battery')})`;
}

/** To stand by itself, as in a legend. */
export function busTitle({ buses }: Network, position: number): string {
  const { id, name } = buses[position];
  return name ? `${id} ${name}` : t('Bus {bus}', { bus: id });
}

/** To stand inside a sentence. */
export function busCalled({ buses }: Network, position: number): string {
  const { id, name } = buses[position];
  return name ? t('bus {bus} ({name})', { bus: id, name }) : t('bus {bus}', { bus: id });
}
