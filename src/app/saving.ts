import type { Scenario } from '../formats/scenario';
import { download } from '../ui/download';

export function saveScenario(scenario: Scenario): void {
  download(`${scenario.screen}-scenario.json`, `${JSON.stringify(scenario, null, 1)}\n`);
}
