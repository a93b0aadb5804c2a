import { MAX_LINK_CHARACTERS, MAX_LINK_MEGABYTES, packScenario } from '../formats/packed-scenario';
import type { Scenario } from '../formats/scenario';
import { addressToShare } from '../ui/page-language';
import { routeTo } from './route';

/** Null if it is too large to be opened again. */
export function packWithin(scenario: Scenario, mostCharacters: number): string | null {
  if (new Blob([JSON.stringify(scenario)]).size > MAX_LINK_MEGABYTES * 2 ** 20) return null;
  const packed = packScenario(scenario);
  return packed.length > mostCharacters ? null : packed;
}

export function linkTo(scenario: Scenario, language?: string): string | null {
  const packed = packWithin(scenario, MAX_LINK_CHARACTERS);
  return packed && addressToShare(routeTo(scenario.screen, packed), language);
}
