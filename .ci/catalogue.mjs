// Writes every message in the source to the catalogue that translations start from. With --check it only compares.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { MESSAGE_FUNCTIONS } from './lint/messages.mjs';

const CATALOGUE = 'src/text/catalogues/en.json';

const messages = new Set();
function collect(node) {
  if (ts.isCallExpression(node) && MESSAGE_FUNCTIONS.includes(node.expression.text))
    messages.add(node.arguments[0].text);
  ts.forEachChild(node, collect);
}
for (const file of readdirSync('src', { recursive: true }).filter((name) => /\.tsx?$/.test(name)))
  collect(ts.createSourceFile(file, readFileSync(`src/${file}`, 'utf8'), ts.ScriptTarget.Latest));

const entries = [...messages].sort().map((message) => [message, message]);
const text = `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
if (!process.argv.includes('--check')) writeFileSync(CATALOGUE, text);
else if (readFileSync(CATALOGUE, 'utf8').replaceAll('\r\n', '\n') !== text) {
  console.error(`${CATALOGUE} is out of date. Run "npm run messages".`);
  process.exitCode = 1;
}
