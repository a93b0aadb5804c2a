import { badInput } from '../engine/failure';
import { decodeText } from './decode-text';
import { SCENARIO_FILE } from './file-kinds';
import { unpackScenario } from './packed-scenario';
import { isPng, packedScenarioInPng, packedScenarioInSvg } from './picture-metadata';
import { parseScenario, type Scenario } from './scenario';

function fromPicture(packed: string | null): Scenario {
  if (packed !== null) return unpackScenario(packed, SCENARIO_FILE.maxMegabytes);
  throw badInput(
    'This picture carries no scenario. Only a PNG or SVG exported by Power Market Lab does, and editing may remove it.',
  );
}

/** The scenario in a saved file, or in an exported PNG or SVG. */
export function readScenarioFile(bytes: Uint8Array): Scenario {
  if (isPng(bytes)) return fromPicture(packedScenarioInPng(bytes));
  const text = decodeText(bytes).trim();
  return text.startsWith('<') ? fromPicture(packedScenarioInSvg(text)) : parseScenario(text);
}
