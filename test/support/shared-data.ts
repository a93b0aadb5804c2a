import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

// Other people's case and price files are not part of the project; they are read where they lie.
const folder = resolve(process.env.TEST_DATA ?? '../shared/data');

export const hasSharedData = existsSync(folder);
if (!hasSharedData)
  console.warn(`No test data at ${folder}: whatever needs real files is skipped. Set TEST_DATA.`);

export const sharedPath = (path) => resolve(folder, path);
export const sharedBytes = (path) => new Uint8Array(readFileSync(sharedPath(path)));
export const sharedJson = (path) => JSON.parse(readFileSync(sharedPath(path), 'utf8'));
export const sharedFiles = (path) => (hasSharedData ? readdirSync(sharedPath(path)) : []);
