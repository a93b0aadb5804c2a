import type * as z from 'zod';
import { isContainer } from './dotted-path';
import { parseWith } from './parse-with';

export interface Parsed<Value> {
  value: Value;
  /** The dotted path of each field that the schema does not know, with N for a position in a list. */
  unknown: string[];
}

/** As `parseWith`, but fields from a newer release stay in the value, so that saving it again loses none. */
export function parseKeepingUnknown<Value>(schema: z.ZodType<Value>, raw: unknown): Parsed<Value> {
  const unknown = new Set<string>();
  function merged(known: unknown, given: unknown, path: string): unknown {
    if (!isContainer(known) || !isContainer(given) || known === given) return known;
    if (Array.isArray(known)) return known.map((item, at) => merged(item, given[at], `${path}N.`));
    const added = Object.entries(given).filter(([key]) => !Object.hasOwn(known, key));
    for (const [key] of added) unknown.add(path + key);
    return Object.fromEntries([
      ...Object.entries(known).map(([key, item]) => [key, merged(item, given[key], `${path}${key}.`)]),
      ...added,
    ]);
  }
  const value = merged(parseWith(schema, raw), raw, '') as Value;
  return { value, unknown: [...unknown] };
}
