import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './.ci/lint/import-circles.mjs';
import { noLooseFigures } from './.ci/lint/loose-figures.mjs';
import { noLooseText } from './.ci/lint/loose-text.mjs';
import { validMessages } from './.ci/lint/messages.mjs';

/** Each folder of src, and the folders that it may import from. */
const MAY_IMPORT = {
  engine: [],
  formats: ['engine'],
  text: ['formats', 'engine'],
  studies: ['text', 'formats', 'engine'],
  examples: ['studies', 'text', 'formats', 'engine'],
  workers: ['studies', 'formats', 'engine'],
  ui: ['text', 'formats'],
  workspace: ['ui', 'text', 'formats', 'engine'],
  labs: ['workspace', 'ui', 'workers', 'examples', 'studies', 'text', 'formats', 'engine'],
  app: ['labs', 'workspace', 'ui', 'workers', 'examples', 'studies', 'text', 'formats', 'engine'],
  cli: ['examples', 'studies', 'text', 'formats', 'engine'],
};
const DRAWS = ['ui', 'workspace', 'labs', 'app'];

const NO_UNSEEDED_RANDOM = {
  object: 'Math',
  property: 'random',
  message: 'Use seededRandom, so that a run can be repeated.',
};
const ONE_NUMBER_FORMAT = 'Numbers are written by formats/numbers.ts.';

function importDirection(folder) {
  const forbidden = Object.keys(MAY_IMPORT).filter(
    (other) => other !== folder && !MAY_IMPORT[folder].includes(other),
  );
  const bans = [
    [
      `^(\\.\\./)+(${forbidden.join('|')})/`,
      `src/${folder} may import only: ${MAY_IMPORT[folder].join(', ')}.`,
    ],
    ...(DRAWS.includes(folder)
      ? []
      : [['^(react|recharts|zustand)', `src/${folder} has no user interface.`]]),
    ...(folder === 'cli' ? [] : [['^node:', `src/${folder} also runs in a browser.`]]),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'project/no-loose-text': [
        'error',
        folder === 'text' || MAY_IMPORT[folder].includes('text')
          ? 'Text for a user goes through t(), so that it can be translated.'
          : `src/${folder} writes no sentences. Return a code with its values, and word it in src/text.`,
      ],
      'no-restricted-imports': ['error', { patterns: bans.map(([regex, message]) => ({ regex, message })) }],
      'no-restricted-syntax': [
        'error',
        ...bans.map(([regex, message]) => ({
          selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002f')}/]`,
          message,
        })),
      ],
      ...(!DRAWS.includes(folder) && {
        'no-restricted-globals': ['error', 'window', 'document', 'localStorage'],
      }),
    },
  };
}

export default typescript.config(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-restricted-properties': ['error', NO_UNSEEDED_RANDOM],
    },
  },
  {
    files: ['src/**'],
    plugins: {
      'react-hooks': reactHooks,
      project: {
        rules: {
          'no-import-circles': noImportCircles,
          'no-loose-figures': noLooseFigures,
          'no-loose-text': noLooseText,
          'valid-messages': validMessages,
        },
      },
    },
    rules: {
      'project/no-import-circles': 'error',
      'project/valid-messages': 'error',
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // A study that finishes at once is a generator with nothing to yield.
      'require-yield': 'off',
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/formats/numbers.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        NO_UNSEEDED_RANDOM,
        { property: 'toLocaleString', message: ONE_NUMBER_FORMAT },
        { object: 'Intl', property: 'NumberFormat', message: ONE_NUMBER_FORMAT },
      ],
    },
  },
  {
    files: ['src/{text,studies,examples,ui,workspace,labs,app}/**'],
    ignores: ['src/text/{language,quantities}.ts', 'src/studies/prices/released-names.ts'],
    rules: { 'project/no-loose-figures': 'error' },
  },
  Object.keys(MAY_IMPORT).map(importDirection),
);
