import type { CournotMarket } from '../../engine/dynamics/market';
import { badInput } from '../../engine/failure';
import { decodeText } from '../../formats/decode-text';
import { MAP_FILE } from '../../formats/file-kinds';
import { parseWith } from '../../formats/parse-with';
import type { UserFile } from '../../formats/user-file';
import { MARKET_KEYS, marketSchema } from './market-schema';
import { fieldsOfMap, usualChoices } from './usual-choices';

/** The firms that wait behind a map, for when the user goes back to a market. */
const RESTING_FIRMS = [
  { cost: 20, speed: 0.03, area: 1, bus: 1, start: 40 },
  { cost: 30, speed: 0.08, area: 2, bus: 2, start: 20 },
];

/** The input that a map's text stands for, in every study. Throws its first mistake. */
export function mapInput(equations: string): object {
  const fields = { firms: RESTING_FIRMS, ...fieldsOfMap(equations) };
  return { ...fields, ...usualChoices(parseWith(marketSchema, fields)) };
}

export function textOfMapFile(files: UserFile[]): string {
  if (files.length !== 1) throw badInput({ code: 'map-one-file' });
  return decodeText(files[0].bytes);
}

const MAP_KEYS = ['equations', 'parameters', 'starts', 'startRule'];

/** What a study needs to take a .map file. */
export const takesMaps = {
  files: { kind: MAP_FILE, read: (files: UserFile[]): object => mapInput(textOfMapFile(files)) },
  ignores({ equations }: CournotMarket, path: string): boolean {
    const [field] = path.split('.');
    return equations !== null && !MAP_KEYS.includes(field) && ['reach', ...MARKET_KEYS].includes(field);
  },
};
