// Writes every message in the source to the catalogue that translations start from. With --check it only compares.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { messagesIn } from './extract-messages.mjs';

const CATALOGUE = 'src/text/catalogues/en.json';

const sources = readdirSync('src', { recursive: true }).filter((name) => /\.tsx?$/.test(name));
const entries = messagesIn(sources.map((name) => `src/${name}`)).map((message) => [message, message]);
const text = `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
if (!process.argv.includes('--check')) writeFileSync(CATALOGUE, text);
else if (readFileSync(CATALOGUE, 'utf8').replaceAll('\r\n', '\n') !== text) {
  console.error(`${CATALOGUE} is out of date. Run "npm run messages".`);
  process.exitCode = 1;
}
