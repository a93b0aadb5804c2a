import { badInput } from '../engine/failure';
import { decodeText } from './decode-text';
import { SCENARIO_FILE } from './file-kinds';
import { refuseForeignGrid } from './grid-files/recognise';
import { unpackJson } from './packed-scenario';
import { isPng, packedScenarioInPng, packedScenarioInSvg } from './picture-metadata';
import { parseJson, readScenario, type OpenedScenario } from './scenario';

function fromPicture(packed: string | null): unknown {
  if (packed !== null) return unpackJson(packed, SCENARIO_FILE.maxMegabytes);
  throw badInput({ code: 'picture-without-scenario' });
}

/** What a saved file holds, or an exported PNG or SVG: a scenario or a lesson, unchecked. */
export function jsonInFile(bytes: Uint8Array, name: string = ''): unknown {
  if (isPng(bytes)) return fromPicture(packedScenarioInPng(bytes));
  const text = decodeText(bytes).trim();
  if (!/"type"\s*:/.test(text.slice(0, 100))) refuseForeignGrid(name, text.slice(0, 1000));
  return text.startsWith('<') ? fromPicture(packedScenarioInSvg(text)) : parseJson(text);
}

export function readScenarioFile(bytes: Uint8Array, name: string = ''): OpenedScenario {
  return readScenario(jsonInFile(bytes, name));
}
