import { leafPaths, valueAt, withValueAt } from '../formats/dotted-path';
import { readNumber } from '../formats/numbers';
import type { Study } from '../studies/study';
import { refusal } from '../text/explain';
import { t } from '../text/t';

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return readNumber(text) ?? text;
  }
}

/** Turns each `path=value` into an entry, with the value as it was typed. */
export function splitSettings(assignments: string[]): Record<string, string> {
  return Object.fromEntries(
    assignments.map((assignment) => {
      const split = assignment.indexOf('=');
      if (split < 1) throw refusal(t('--set needs path=value, but got "{assignment}".', { assignment }));
      return [assignment.slice(0, split), assignment.slice(split + 1)];
    }),
  );
}

/** A value is JSON or a number where it can be, and otherwise text. */
export function settingValues(typed: Record<string, string>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(typed).map(([path, text]) => [path, parseValue(text)]));
}

export function knownPaths(study: Study, input: unknown): string[] {
  const aliased = Object.entries(study.aliases ?? {}).flatMap(([start, full]) =>
    valueAt(input, full) === undefined ? [] : leafPaths({ [start]: valueAt(input, full) }),
  );
  return [
    ...new Set([
      ...Object.keys(study.shortcuts ?? {}),
      ...aliased,
      ...leafPaths(input).filter((path) => !study.ignores?.(input, path)),
    ]),
  ];
}

function fieldAt({ aliases = {} }: Study, path: string): string {
  const [start, ...rest] = path.split('.');
  return Object.hasOwn(aliases, start) ? [aliases[start], ...rest].join('.') : path;
}

export function applySettings(study: Study, input: unknown, typed: Record<string, string>): unknown {
  return Object.entries(typed).reduce((changed, [path, text]) => {
    const value = parseValue(text);
    if (study.shortcuts && Object.hasOwn(study.shortcuts, path))
      return study.shortcuts[path].set(changed, value);
    const field = fieldAt(study, path);
    const current = valueAt(changed, field);
    if (current === undefined || study.ignores?.(changed, path)) {
      throw refusal(
        t('There is no setting "{path}". The known ones (N counts from 0) are: {known}.', {
          path,
          known: knownPaths(study, changed).join(', '),
        }),
      );
    }
    return withValueAt(
      changed,
      field,
      typeof current === 'string' && typeof value === 'number' ? text : value,
    );
  }, input);
}
