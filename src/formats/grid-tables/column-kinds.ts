/* eslint-disable project/no-loose-text -- Headings are the file's content, and are never translated. */
import { polynomialCurve } from '../../engine/grid/elements';
import type { Curve } from '../../engine/grid/network';
import { withHigher } from '../matpower/costs';
import { tidy } from '../numbers';
import type { Cell } from '../table';

/** A cell that is not blank, read as whatever its column holds. Each method refuses what does not fit. */
export interface FilledCell {
  text: string;
  number(): number;
  integer(): number;
  /** Null for a word such as "unlimited". */
  limit(): number | null;
  flag(): boolean;
  /** The id of the bus that it numbers or names. */
  bus(): number;
  /** `1; 2` or `1 @ 2; 3 @ 4`, with `width` numbers in each entry. */
  list(width: number): number[][];
  refuse(): never;
}

export interface GridColumn<Row> {
  label: string;
  unit?: string;
  /** Other headings for it, with commas between them. */
  aliases?: string;
  /** A table must have it. */
  needed?: boolean;
  /** Whether each row must fill it. */
  filled?: boolean;
  /** Written only where some row fills it. */
  rare?: boolean;
  get(row: Row): Cell;
  set(row: Row, cell: FilledCell): void;
}

type KeyHolding<Row, Value> = { [Key in keyof Row]-?: Row[Key] extends Value ? Key : never }[keyof Row];
type Reading = 'number' | 'integer' | 'limit' | 'flag' | 'bus' | 'text';

/** `heading` is "Label (unit)". */
export function column<Row>(
  key: KeyHolding<Row, Cell>,
  reading: Reading,
  heading: string,
  aliases?: string,
): GridColumn<Row> {
  const [, label, unit] = /^(.*?)(?: \((.*)\))?$/.exec(heading) ?? [];
  return {
    ...{ label, unit, aliases },
    ...(reading === 'bus' && { needed: true, filled: true }),
    get: (row) => row[key] as Cell,
    set: (row, cell) =>
      void Object.assign(row as object, { [key]: reading === 'text' ? cell.text : cell[reading]() }),
  };
}

/** A column of a part of the row. `make` gives the part to a row that has none yet. */
export function within<Row, Part>(
  part: (row: Row) => Part | null | undefined,
  make: (row: Row) => Part,
  inner: GridColumn<Part>,
): GridColumn<Row> {
  return {
    ...inner,
    get(row) {
      const own = part(row);
      return own ? inner.get(own) : null;
    },
    set: (row, cell) => inner.set(part(row) ?? make(row), cell),
  };
}

export const rare = <Row>(inner: GridColumn<Row>): GridColumn<Row> => ({ ...inner, rare: true });

/** A fraction, written as a percentage. */
export function percent<Row>(
  key: KeyHolding<Row, number>,
  heading: string,
  aliases: string,
  fractionUpTo: number = 0,
): GridColumn<Row> {
  return {
    ...column<Row>(key as never, 'number', heading, aliases),
    get: (row) => tidy(100 * (row[key] as number)),
    set(row, cell) {
      const value = cell.number();
      const isFraction = value <= fractionUpTo && !cell.text.includes('%');
      Object.assign(row as object, { [key]: isFraction ? value : tidy(value / 100) });
    },
  };
}

export const listText = (entries: number[][]): string => entries.map((entry) => entry.join(' @ ')).join('; ');

/** The columns of a cost or a bid, in the order in which they are read. Blocks take the place of a polynomial. */
export function curveColumns<Row>(
  key: KeyHolding<Row, Curve | null | undefined>,
  isReactive: boolean = false,
): GridColumn<Row>[] {
  const curveOf = (row: Row): Curve | null => (row[key] as Curve | undefined) ?? null;
  const put = (row: Row, curve: Curve): void => void Object.assign(row as object, { [key]: curve });
  const polynomialOf = (row: Row): ReturnType<typeof polynomialCurve> => {
    const curve = curveOf(row);
    return curve?.kind === 'polynomial' ? curve : polynomialCurve(0);
  };
  const term = (name: 'linear' | 'quadratic' | 'constant'): Pick<GridColumn<Row>, 'get' | 'set'> => ({
    get(row) {
      const curve = curveOf(row);
      return curve?.kind === 'polynomial' ? curve[name] : name === 'constant' ? curve?.startValue : null;
    },
    set: (row, cell) => put(row, { ...polynomialOf(row), [name]: cell.number() }),
  });
  const columns: GridColumn<Row>[] = [
    {
      label: 'Price',
      unit: '$/MWh',
      aliases:
        'Cost, Offer, Bid, Marginal cost, MC, SRMC, Offer price, Bid price, Variable cost, Linear term, Linear cost, c1',
      ...term('linear'),
    },
    {
      label: 'Quadratic term',
      unit: '$/MW²h',
      aliases: 'Quadratic, Quadratic cost, c2',
      ...term('quadratic'),
    },
    {
      label: 'Fixed term',
      unit: '$/h',
      aliases: 'Constant, No-load cost, Fixed cost, c0',
      ...term('constant'),
    },
    {
      label: 'Higher terms',
      aliases: 'Cubic term, c3',
      rare: true,
      get: (row) => polynomialOf(row).higher?.join('; '),
      set: (row, cell) => put(row, withHigher(polynomialOf(row), cell.list(1).flat())),
    },
    {
      label: 'Blocks',
      unit: 'MW @ $/MWh; …',
      get(row) {
        const curve = curveOf(row);
        return curve?.kind === 'blocks' ? listText(curve.blocks.map(({ mw, price }) => [mw, price])) : null;
      },
      set(row, cell) {
        const blocks = cell.list(2).map(([mw, price]) => ({ mw, price }));
        put(row, { kind: 'blocks', startMw: 0, startValue: polynomialOf(row).constant, blocks });
      },
    },
    {
      label: 'Blocks start',
      unit: 'MW',
      rare: true,
      get(row) {
        const curve = curveOf(row);
        return (curve?.kind === 'blocks' && curve.startMw) || null;
      },
      set(row, cell) {
        const curve = curveOf(row);
        if (curve?.kind === 'blocks') curve.startMw = cell.number();
      },
    },
  ];
  if (!isReactive) return columns;
  return columns.map(({ label, unit, get, set }) => ({
    label: `Reactive ${label.toLowerCase()}`,
    unit: unit?.replaceAll('MW', 'Mvar'),
    rare: true,
    get,
    set,
  }));
}
