import { expect, test } from 'vitest';
import { examples } from '../../../src/examples/catalog';
import { studyNames } from '../../../src/studies/registry';
import { runHere } from '../../../src/studies/run-here';

function stringsIn(node, found = new Set()) {
  if (typeof node === 'string') found.add(node);
  else if (typeof node === 'object' && node !== null && !ArrayBuffer.isView(node))
    for (const item of Object.values(node)) stringsIn(item, found);
  return found;
}

/** Short runs, and with `loadScale` one that fails. */
const SETTINGS = { trials: 1, samples: 100, surrogates: 4 };
const cases = studyNames.flatMap((name) => {
  const example = examples.find(({ studies }) => studies.includes(name));
  const variants = ['opf', 'power-flow'].includes(name) ? [{}, { loadScale: 9 }] : [{}];
  return example ? variants.map((variant) => [name, { ...example.input, ...SETTINGS, ...variant }]) : [];
});

// A worker has no language. The linter cannot see a message that a study words with `t` and then returns.
test.each(cases)('what %s sends from a worker holds no words but the user’s own', async (name, input) => {
  const sent = [];
  sent.push(await runHere(name, input, { onStep: ({ partial }) => sent.push(partial) }));
  const given = stringsIn(input);
  const words = [...stringsIn(sent)].filter(
    (text) => /[a-z]{2} [a-z]{2}|^[A-Z][a-z]{2}/.test(text) && !given.has(text),
  );
  expect(words).toEqual([]);
});
