import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src, and the folders that it may import from. */
const MAY_IMPORT = {
  engine: [],
  formats: ['engine'],
  studies: ['formats', 'engine'],
  examples: ['studies', 'formats', 'engine'],
  workers: ['studies', 'formats', 'engine'],
  ui: ['formats'],
  labs: ['ui', 'workers', 'examples', 'studies', 'formats', 'engine'],
  app: ['labs', 'ui', 'workers', 'examples', 'studies', 'formats', 'engine'],
  cli: ['examples', 'studies', 'formats', 'engine'],
};
const DRAWS = ['ui', 'labs', 'app'];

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
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Use seededRandom, so that a run can be repeated.' },
      ],
    },
  },
  {
    files: ['src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // A study that finishes at once is a generator with nothing to yield.
      'require-yield': 'off',
    },
  },
  Object.keys(MAY_IMPORT).map(importDirection),
);
