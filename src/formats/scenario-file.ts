import { badInput } from '../engine/failure';
import { decodeText } from './decode-text';
import { SCENARIO_FILE } from './file-kinds';
import { refuseForeignGrid } from './grid-files/recognise';
import { unpackScenario } from './packed-scenario';
import { isPng, packedScenarioInPng, packedScenarioInSvg } from './picture-metadata';
import { parseScenario, type OpenedScenario } from './scenario';

function fromPicture(packed: string | null): OpenedScenario {
  if (packed !== null) return unpackScenario(packed, SCENARIO_FILE.maxMegabytes);
  throw badInput({ code: 'picture-without-scenario' });
}

/** The scenario in a saved file, or in an exported PNG or SVG. */
export function readScenarioFile(bytes: Uint8Array, name: string = ''): OpenedScenario {
  if (isPng(bytes)) return fromPicture(packedScenarioInPng(bytes));
  const text = decodeText(bytes).trim();
  if (!/"type"\s*:/.test(text.slice(0, 100))) refuseForeignGrid(name, text.slice(0, 1000));
  return text.startsWith('<') ? fromPicture(packedScenarioInSvg(text)) : parseScenario(text);
}
