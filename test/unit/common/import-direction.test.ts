import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/engine/grid/a.ts', "import '../../studies/study';", 'no-restricted-imports'],
  ['src/engine/a.ts', "import 'react';", 'no-restricted-imports'],
  ['src/ui/a.ts', "void import('../labs/chaos/store');", 'no-restricted-syntax'],
  ['src/cli/a.ts', "import '../workers/pool';", 'no-restricted-imports'],
  ['src/studies/a.ts', 'void document.title;', 'no-restricted-globals'],
  ['src/labs/a.ts', 'Math.random();', 'no-restricted-properties'],
])('the linter refuses in %s: %s', async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([rule]);
});
