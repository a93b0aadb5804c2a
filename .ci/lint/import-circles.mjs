import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import ts from 'typescript';

const read = new Map();

function importsIn(file, text) {
  return ts
    .preProcessFile(text.replace(/^declare module .*/gm, ''))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) =>
      ['.ts', '.tsx'].map((end) => resolve(dirname(file), fileName) + end).find(existsSync),
    )
    .filter(Boolean);
}

function wayBack(file, home, seen) {
  if (file === home) return [file];
  if (seen.has(file)) return null;
  seen.add(file);
  if (!read.has(file)) read.set(file, importsIn(file, readFileSync(file, 'utf8')));
  for (const next of read.get(file)) {
    const way = wayBack(next, home, seen);
    if (way) return [file, ...way];
  }
  return null;
}

/** Counts imports of types and lazy imports too, which the usual plugins pass over. */
export const noImportCircles = {
  create: (context) => ({
    Program(node) {
      const seen = new Set();
      for (const file of importsIn(context.filename, context.sourceCode.text)) {
        const way = wayBack(file, context.filename, seen);
        if (way)
          context.report({
            node,
            message: `Imports run in a circle: ${way.map((one) => basename(one)).join(' → ')}.`,
          });
      }
    },
  }),
};
