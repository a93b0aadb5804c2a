import { picked } from './parts';
import { errorAtLine, type Scanner } from './scanner';
import {
  CELL_FUNCTIONS,
  combine,
  CONSTANTS,
  join,
  mapNumbers,
  numbersOf,
  repeat,
  shapeOf,
  single,
  stack,
  tabulate,
  truth,
  type CellMatrix,
} from './values';

/** Undefined where the arguments are not of a form that is understood. */
type Builtin = (scanner: Scanner, values: CellMatrix[]) => CellMatrix | undefined;

/** `(n)`, `(rows, columns)` or `([rows columns])` */
function sizeFrom({ line }: Scanner, values: CellMatrix[]): number[] | undefined {
  const sizes = values.flatMap((value) => numbersOf(value, line));
  if (sizes.length > 2 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) return undefined;
  return [sizes[0] ?? 1, sizes.at(-1) ?? 1];
}

const isOneText = ({ cells }: CellMatrix): boolean => cells.length === 1 && typeof cells[0] === 'string';

const filled =
  (cell: number, isMask: boolean = false): Builtin =>
  (scanner, values) => {
    const size = sizeFrom(scanner, values);
    return size && { ...repeat(scanner, single(cell, scanner.line), size), isMask };
  };

const ofOne =
  (read: (value: CellMatrix, scanner: Scanner) => CellMatrix | undefined): Builtin =>
  (scanner, values) =>
    values.length === 1 ? read(values[0], scanner) : undefined;

/** Of one row or one column. */
const ofList = (read: (numbers: number[], line: number) => CellMatrix): Builtin =>
  ofOne((value, scanner) => {
    scanner.touch(value.cells.length);
    return shapeOf(value).includes(1) ? read(numbersOf(value, scanner.line), scanner.line) : undefined;
  });

const total = (numbers: number[]): number => numbers.reduce((sum, value) => sum + value, 0);

const extreme =
  (name: 'min' | 'max'): Builtin =>
  (scanner, values) =>
    values.length === 2
      ? combine(scanner, name, values[0], values[1])
      : ofList((numbers, line) =>
          single(
            numbers.reduce((one, other) => Math[name](one, other), numbers[0] ?? NaN),
            line,
          ),
        )(scanner, values);

/** A text is kept as one cell, as is a list of one text, so its length is not known. */
const ofCount = (count: (value: CellMatrix) => number): Builtin =>
  ofOne((value, { line }) => (isOneText(value) ? undefined : single(count(value), line)));

const sameText =
  (form: (cell: number | string) => number | string): Builtin =>
  ({ line }, values) =>
    values.length === 2 && values.every(({ cells }) => cells.length === 1)
      ? truth(form(values[0].cells[0]) === form(values[1].cells[0]), line)
      : undefined;

const BUILTINS = new Map<string, Builtin>([
  ...[...CONSTANTS].map(([name, value]): [string, Builtin] => [name, filled(value)]),
  ...[...CELL_FUNCTIONS].map(([name, change]): [string, Builtin] => [
    name,
    ofOne((value, scanner) => mapNumbers(scanner, value, change)),
  ]),
  ...Object.entries<Builtin>({
    ones: filled(1),
    zeros: filled(0),
    true: filled(1, true),
    false: filled(0, true),
    repmat(scanner, [value, ...rest]) {
      const size = rest.length > 0 ? sizeFrom(scanner, rest) : undefined;
      return size && repeat(scanner, value, size);
    },
    size(scanner, [value, axis, ...rest]) {
      if (!value || rest.length > 0 || isOneText(value)) return undefined;
      const shape = shapeOf(value);
      return axis
        ? single(shape[Number(axis.cells[0]) - 1] ?? 1, scanner.line)
        : tabulate(scanner, [1, 2], (_, at) => shape[at]);
    },
    length: ofCount((value) => value.cells.length && Math.max(...shapeOf(value))),
    numel: ofCount(({ cells }) => cells.length),
    vertcat: stack,
    horzcat: join,
    mod: (scanner, values) =>
      values.length === 2 ? combine(scanner, 'mod', values[0], values[1]) : undefined,
    ismember(scanner, [value, set, ...rest]) {
      if (!set || rest.length > 0) return undefined;
      scanner.touch(set.cells.length);
      const members = new Set(set.cells);
      return { ...mapNumbers(scanner, value, (cell) => Number(members.has(cell))), isMask: true };
    },
    isinf: ofOne((value, scanner) => ({
      ...mapNumbers(scanner, value, (cell) => Number(Math.abs(cell) === Infinity)),
      isMask: true,
    })),
    isempty: ofOne(({ cells }, { line }) =>
      truth(cells.length === 0 || (cells.length === 1 && cells[0] === ''), line),
    ),
    find: ofOne((value, scanner) => {
      scanner.touch(value.cells.length);
      const places = picked(value);
      if (!shapeOf(value).includes(1)) return undefined;
      return tabulate(
        scanner,
        value.columns === 1 ? [places.length, 1] : [1, places.length],
        (row, column) => places[row + column] + 1,
      );
    }),
    sum: ofList((numbers, line) => single(total(numbers), line)),
    mean: ofList((numbers, line) => single(total(numbers) / numbers.length, line)),
    any: ofList((numbers, line) => truth(numbers.some(Boolean), line)),
    all: ofList((numbers, line) => truth(numbers.every(Boolean), line)),
    min: extreme('min'),
    max: extreme('max'),
    strcmp: sameText((cell) => cell),
    strcmpi: sameText((cell) => String(cell).toLowerCase()),
  }),
]);

/** `readArguments` is called only for a name that is known. */
export function callFunction(scanner: Scanner, name: string, readArguments: () => CellMatrix[]): CellMatrix {
  const { line } = scanner;
  const builtin = BUILTINS.get(name);
  if (!builtin)
    throw errorAtLine(line, {
      code: name === 'loadcase' ? 'case-loads-another' : 'case-name-unknown',
      name: name.slice(0, 40),
    });
  const value = builtin(scanner, readArguments());
  if (value) return value;
  throw errorAtLine(line, { code: 'case-arguments-unknown', name });
}
