import { badInput } from '../engine/failure';
import { leafPaths, valueAt, withValueAt } from '../formats/dotted-path';
import { parseTypedNumber } from '../formats/numbers';
import type { Study } from '../studies/study';

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return parseTypedNumber(text) ?? text;
  }
}

/** Turns each `path=value` into an entry. A value is JSON or a number where it can be, and otherwise text. */
export function parseSettings(assignments: string[]): Record<string, unknown> {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const split = assignment.indexOf('=');
      if (split < 1) throw badInput(`--set needs path=value, but got "${assignment}".`);
      return [assignment.slice(0, split), parseValue(assignment.slice(split + 1))];
    }),
  );
}

export function knownPaths(study: Study, input: unknown): string[] {
  return [...new Set([...Object.keys(study.shortcuts ?? {}), ...leafPaths(input)])];
}

export function applySettings(study: Study, input: unknown, settings: Record<string, unknown>): unknown {
  return Object.entries(settings).reduce((changed, [path, value]) => {
    if (study.shortcuts && Object.hasOwn(study.shortcuts, path))
      return study.shortcuts[path].set(changed, value);
    const current = valueAt(changed, path);
    if (current === undefined) {
      throw badInput(
        `There is no setting "${path}". The known ones (N counts from 0) are: ${knownPaths(study, changed).join(', ')}.`,
      );
    }
    return withValueAt(
      changed,
      path,
      typeof current === 'string' && typeof value === 'number' ? String(value) : value,
    );
  }, input);
}
