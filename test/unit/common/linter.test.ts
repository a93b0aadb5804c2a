import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/engine/grid/a.ts', "import '../../studies/study';", 'no-restricted-imports'],
  ['src/engine/a.ts', "import 'react';", 'no-restricted-imports'],
  ['src/ui/a.ts', "void import('../labs/chaos/absent');", 'no-restricted-syntax'],
  ['src/cli/a.ts', "import '../workers/pool';", 'no-restricted-imports'],
  ['src/studies/a.ts', 'void document.title;', 'no-restricted-globals'],
  ['src/labs/a.ts', 'Math.random();', 'no-restricted-properties'],
  ['src/labs/a.ts', 'void (1).toLocaleString();', 'no-restricted-properties'],
  ['src/engine/a.ts', "export const why = 'The line is full.';", 'project/no-loose-text'],
  ['src/engine/a.ts', 'export const why = `line ${1} is full`;', 'project/no-loose-text'],
  ['src/formats/a.ts', "export const why = { label: 'missing' };", 'project/no-loose-text'],
  ['src/engine/a.ts', "import '../text/t';", 'no-restricted-imports'],
  ['src/labs/a.tsx', 'export const a = <p>none</p>;', 'project/no-loose-text'],
  ['src/labs/a.tsx', 'export const a = <input aria-label="limit" />;', 'project/no-loose-text'],
  ['src/labs/a.tsx', "export const a = <p>{self.name ? 'yes' : null}</p>;", 'project/no-loose-text'],
  ['src/labs/a.ts', "export const title = 'Prices';", 'project/no-loose-text'],
  ['src/labs/a.ts', "export const choice = 'Everyone’s';", 'project/no-loose-text'],
  ['src/labs/a.ts', "export const field = { unit: '$/MWh' };", 'project/no-loose-figures'],
  ['src/labs/a.ts', 'export const cost = `${1} k$`;', 'project/no-loose-figures'],
  ['src/labs/a.ts', "export const choice = '0.5 MW';", 'project/no-loose-figures'],
  ['src/labs/a.tsx', 'export const a = <p>{self.length.toFixed(1)}</p>;', 'project/no-loose-figures'],
  ['src/labs/a.ts', 't(self.name);', 'project/valid-messages'],
  ['src/labs/a.ts', "t('Bus {bus');", 'project/valid-messages'],
  ['src/labs/a.ts', "t('Bus {bus}', { id: 1 });", 'project/valid-messages'],
  [
    'src/formats/crc32.ts',
    "export type { packScenario } from './packed-scenario';",
    'project/no-import-circles',
  ],
])('the linter refuses in %s: %s', async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});

test('the linter lets messages, units, ids and class names through', async () => {
  const code = `export const a = <p className="row hint" id="line-limit">{t('Bus {bus}', { bus: 1 })} MW</p>;`;
  const [{ messages }] = await eslint.lintText(code, { filePath: 'src/labs/a.tsx' });
  expect(messages).toEqual([]);
});
