/* eslint-disable project/no-loose-text -- These are words of Python. */
import { INDEX_FUNCTIONS } from '../matpower/columns';
import { withoutPart } from '../matpower/parts';
import { errorAtLine, type Scanner } from '../matpower/scanner';
import {
  CELL_FUNCTIONS,
  CONSTANTS,
  join,
  mapNumbers,
  repeat,
  single,
  stack,
  type CellMatrix,
} from '../matpower/values';

/** A number or a text (rank 0), a row (1) or a table (2). */
export interface PythonArray extends CellMatrix {
  rank: number;
  /** Written in brackets, and not yet made an array. */
  isList?: boolean;
  /** A slice shares its cells with the array that it came from, which then had `cells`. */
  source?: { array: PythonArray; cells: CellMatrix['cells'] };
  /** The arrays in a list of tables. */
  parts?: PythonArray[];
}

/** These are codes. All other names of `idx_bus` and its kin are columns, which PYPOWER counts from 0. */
const CODES = ['PQ', 'PV', 'REF', 'NONE', 'PW_LINEAR', 'POLYNOMIAL'];

const NAMED_NUMBERS = new Map<string, number>([
  ...[...INDEX_FUNCTIONS.values()]
    .flat()
    .map(([name, value]) => [name, CODES.includes(name) ? value : value - 1] as const),
  ...CONSTANTS,
  ['Infinity', Infinity],
]);

const withoutModule = (name: string): string => name.replace(/^(np|numpy|math|idx_\w+)\./, '');

export function numpyConstant(name: string): number | undefined {
  return NAMED_NUMBERS.get(withoutModule(name));
}

function filled(scanner: Scanner, shape: PythonArray | undefined, cell: number): PythonArray | undefined {
  const sizes = shape?.cells.map(Number) ?? [];
  if (![1, 2].includes(sizes.length) || !sizes.every((size) => Number.isInteger(size) && size >= 0))
    return undefined;
  return {
    ...repeat(scanner, single(cell, scanner.line), sizes.length === 1 ? [1, ...sizes] : sizes),
    rank: sizes.length,
  };
}

type Call = (scanner: Scanner, values: PythonArray[], axis: unknown) => PythonArray | undefined;

const asNumpyArray: Call = (_, [value]) =>
  value?.parts ? undefined : value && { ...value, isList: false, source: undefined };

const stacked = (scanner: Scanner, parts: PythonArray[]): PythonArray => ({
  ...stack(scanner, parts),
  rank: 2,
});

/** Of tables only: NumPy joins rows end to end. */
const joined = (
  scanner: Scanner,
  parts: PythonArray[] | undefined,
  axis: unknown,
): PythonArray | undefined =>
  parts?.every(({ rank }) => rank === 2) && (axis === 0 || axis === 1)
    ? { ...(axis ? join : stack)(scanner, parts), rank: 2 }
    : undefined;

const CALLS = new Map<string, Call>([
  ...[...CELL_FUNCTIONS]
    .filter(([name]) => name !== 'round')
    .map(([name, change]): [string, Call] => [
      name,
      (scanner, [value]) => value && { ...mapNumbers(scanner, value, change), rank: value.rank },
    ]),
  ...Object.entries<Call>({
    array: asNumpyArray,
    asarray: asNumpyArray,
    zeros: (scanner, [shape]) => filled(scanner, shape, 0),
    ones: (scanner, [shape]) => filled(scanner, shape, 1),
    vstack: (scanner, values) =>
      values.length === 1 ? stacked(scanner, values[0].parts ?? values) : undefined,
    append: (scanner, values, axis) =>
      values.length === 2 && axis === 0 ? stacked(scanner, values) : joined(scanner, values, axis),
    hstack: (scanner, [list]) => joined(scanner, list?.parts, 1),
    concatenate: (scanner, [list, second], axis) =>
      joined(scanner, list?.parts, axis ?? second?.cells[0] ?? 0),
    r_: (scanner, values) => joined(scanner, values, 0),
    c_: (scanner, values) => joined(scanner, values, 1),
    len: ({ line }, [value]) =>
      value?.rank
        ? { ...single(value.rank === 2 ? value.rowLines.length : value.columns, line), rank: 0 }
        : undefined,
    tile: (scanner, [value, times]) =>
      times?.cells.length === 2 && times.cells.every((count) => Number.isInteger(count) && Number(count) >= 0)
        ? { ...repeat(scanner, value, times.cells.map(Number)), rank: 2 }
        : undefined,
    delete(scanner, [table, rows, third], axis) {
      if (table?.rank !== 2 || !rows || rows.isMask || (axis ?? third?.cells[0]) !== 0) return undefined;
      const positions = rows.cells.map(Number).map((row) => (row < 0 ? row + table.rowLines.length : row));
      if (!positions.every((row) => Number.isInteger(row) && row >= 0)) return undefined;
      return { ...withoutPart(scanner, table, [positions, null]), rank: 2 };
    },
    float(scanner, [value]) {
      const number = Number(String(value?.cells[0]).replace(/inf(inity)?$/i, 'Infinity'));
      return value?.rank === 0 ? { ...single(number, scanner.line), rank: 0 } : undefined;
    },
  }),
]);

/** `readArguments` is called only for a name that is known, and fills `named`. */
export function callNumpy(
  scanner: Scanner,
  fullName: string,
  readArguments: () => PythonArray[],
  named: Map<string, object>,
): PythonArray {
  const { line } = scanner;
  const name = withoutModule(fullName);
  // A type, as in `dtype=float`, changes nothing here.
  if (/^(float(32|64|_)?|double|object)$/.test(name) && !scanner.is('('))
    return { ...single(name, line), rank: 0 };
  const call = CALLS.get(name);
  if (!call) throw errorAtLine(line, { code: 'case-name-unknown', name: fullName.slice(0, 40) });
  const values = readArguments();
  const value = call(scanner, values, (named.get('axis') as PythonArray | undefined)?.cells?.[0]);
  if (value) return value;
  throw errorAtLine(line, { code: 'case-arguments-unknown', name });
}
