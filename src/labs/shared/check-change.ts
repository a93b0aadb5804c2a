import * as z from 'zod';
import { parseWith } from '../../formats/parse-with';

/**
 * Makes a check for a state of which only `fields` have changed since it last passed: those fields, and the rules that
 * tie fields together. A drag then never parses a grid that it did not touch. The check throws a FailureError.
 */
export function changeChecker<State extends object>(
  schema: z.ZodType<State>,
): (next: State, fields: string[]) => void {
  if (!(schema instanceof z.ZodObject)) return (next) => void parseWith(schema, next);
  const rules = z.any().check(...((schema.def.checks ?? []) as z.core.$ZodCheck<unknown>[]));
  const parts = new Map<string, z.ZodType<object>>();
  return (next, fields) => {
    const key = fields.join();
    const part =
      parts.get(key) ??
      z.object(Object.fromEntries(Object.entries(schema.shape).filter(([field]) => fields.includes(field))));
    parts.set(key, part);
    parseWith(rules, { ...next, ...parseWith(part, next) });
  };
}
