import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { MESSAGE_FUNCTIONS } from './lint/messages.mjs';

/** Every message in these source files, in order. */
export function messagesIn(paths) {
  // Loaded here, so that builds which extract nothing do not wait for it.
  const ts = createRequire(import.meta.url)('typescript');
  const messages = new Set();
  function collect(node) {
    if (ts.isCallExpression(node) && MESSAGE_FUNCTIONS.includes(node.expression.text))
      messages.add(node.arguments[0].text);
    ts.forEachChild(node, collect);
  }
  for (const path of paths)
    collect(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return [...messages].sort();
}
