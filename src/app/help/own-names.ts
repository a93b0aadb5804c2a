/** The fields of a screen's state that hold what a user has typed, or a file has brought. */
const NAME_FIELDS = new Set(['name', 'trade', 'column', 'zone', 'inputs', 'teams']);

const known = new WeakMap<object, string[]>();

function namesAt(field: string, value: unknown): string[] {
  if (typeof value === 'string' && field === 'equations')
    return value.replace(/#.*/g, '').match(/\w+/g) ?? [];
  if (typeof value === 'string') return NAME_FIELDS.has(field) ? [value] : [];
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
  // An edit leaves most parts of a state as they were, and a grid has thousands.
  if (!known.has(value))
    known.set(
      value,
      Array.isArray(value)
        ? value.flatMap((item) => namesAt(field, item))
        : Object.entries(value).flatMap(([key, item]) => namesAt(key, item)),
    );
  return known.get(value) as string[];
}

/** The names of buses, units, trades, columns, teams and typed variables, which are never terms. */
export const ownNamesIn = (state: unknown): string[] => namesAt('', state);
