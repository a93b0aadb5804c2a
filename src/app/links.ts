import { MAX_LINK_CHARACTERS, MAX_LINK_MEGABYTES, packScenario } from '../formats/packed-scenario';
import { addressToShare } from '../ui/page-language';
import { routeTo } from './route';

/** Null if it is too large to be opened again. */
export function packWithin(scenario: object, mostCharacters: number): string | null {
  if (new Blob([JSON.stringify(scenario)]).size > MAX_LINK_MEGABYTES * 2 ** 20) return null;
  const packed = packScenario(scenario);
  return packed.length > mostCharacters ? null : packed;
}

/** Of a scenario or a lesson. */
export function linkTo(scenario: { screen: string }, language?: string): string | null {
  const packed = packWithin(scenario, MAX_LINK_CHARACTERS);
  return packed && addressToShare(routeTo(scenario.screen, packed), language);
}
