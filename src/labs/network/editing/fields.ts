import { polynomialCurve } from '../../../engine/grid/elements';
import type { Branch, Bus, Demand, Generator } from '../../../engine/grid/network';
import type { NumberRules } from '../../../ui/controls/NumberInput';
import type { Column } from '../../../ui/table/columns';
import {
  blocksText,
  curveOf,
  parseBlocks,
  reshapeCurve,
  setBlocks,
  setCurve,
  type Unit,
} from './curve-edits';

/** One editable property: a column in the tables, and a field in the inspector. */
export interface Field<Row> extends Column<Row> {
  /** The inspector shows the `first` at once, folds the `further` away, and has its own editor for a `curve`. */
  rank: 'first' | 'further' | 'curve';
}

type KeyHolding<Row, Value> = { [Key in keyof Row]: Row[Key] extends Value ? Key : never }[keyof Row];

function number<Row>(
  key: KeyHolding<Row, number | null>,
  label: string,
  unit?: string,
  { blank, ...rules }: NumberRules = {},
): Field<Row> {
  const set = (row: Row, value: number | null): void => void Object.assign(row as object, { [key]: value });
  return {
    label,
    unit,
    rank: 'further',
    value: (row) => row[key] as number | null,
    edit: blank ? { kind: 'number-or-blank', blank, set, ...rules } : { kind: 'number', set, ...rules },
  };
}

const first = <Row>(field: Field<Row>): Field<Row> => ({ ...field, rank: 'first' });
const UNLIMITED = { blank: 'unlimited' };
const WHOLE = { integer: true };

const name: Field<{ name: string }> = {
  label: 'Name',
  rank: 'further',
  value: (row) => row.name,
  edit: { kind: 'text', set: (row, value) => void (row.name = value) },
};

const inService: Field<{ inService: boolean }> = {
  label: 'In service',
  rank: 'further',
  value: (row) => row.inService,
  edit: { kind: 'toggle', set: (row, value) => void (row.inService = value) },
};

function coefficient(key: 'linear' | 'quadratic' | 'constant', label: string, unit: string): Field<Unit> {
  return {
    label,
    unit,
    rank: 'curve',
    value(row) {
      const curve = curveOf(row);
      return curve?.kind === 'polynomial' ? curve[key] : null;
    },
    edit: {
      kind: 'number-or-blank',
      blank: '–',
      set(row, value) {
        const curve = curveOf(row);
        if (curve?.kind === 'polynomial') curve[key] = value ?? 0;
        else if (value !== null) setCurve(row, { ...polynomialCurve(0), [key]: value });
      },
    },
  };
}

export const COEFFICIENTS: Field<Unit>[] = [
  coefficient('linear', 'Price', '$/MWh'),
  coefficient('quadratic', 'Quadratic term', '$/MW²h'),
  coefficient('constant', 'Fixed term', '$/h'),
];

const blocks: Field<Unit> = {
  label: 'Blocks',
  unit: 'MW @ $/MWh; …',
  rank: 'curve',
  value: (row) => blocksText(curveOf(row)),
  edit: {
    kind: 'text',
    maxLength: 10_000,
    set(row, text) {
      const parsed = parseBlocks(text);
      if (parsed.length > 0) setBlocks(row, parsed);
      else if (curveOf(row)?.kind === 'blocks') reshapeCurve(row, 'linear');
    },
  },
};

export const BUS_FIELDS: Field<Bus>[] = [
  number<Bus>('id', 'Number', undefined, WHOLE),
  name,
  first(number<Bus>('loadMw', 'Fixed load', 'MW')),
  number<Bus>('loadMvar', 'Reactive load', 'Mvar'),
  inService,
  {
    label: 'Type',
    rank: 'further',
    value: (bus) => bus.kind,
    edit: {
      kind: 'select',
      set: (bus, kind) => void (bus.kind = kind as Bus['kind']),
      options: [
        { value: 'pq', label: 'PQ' },
        { value: 'pv', label: 'PV' },
        { value: 'reference', label: 'Reference' },
      ],
    },
  },
  number<Bus>('shuntMw', 'Shunt load', 'MW'),
  number<Bus>('shuntMvar', 'Shunt supply', 'Mvar'),
  number<Bus>('minVoltagePu', 'Lowest voltage', 'pu', { min: 0 }),
  number<Bus>('maxVoltagePu', 'Highest voltage', 'pu', { min: 0 }),
  number<Bus>('baseKv', 'Base voltage', 'kV', { min: 0 }),
];

const limit = number<Branch>('limitMw', 'Limit', 'MW', UNLIMITED);

export const BRANCH_FIELDS: Field<Branch>[] = [
  number<Branch>('from', 'From bus', undefined, WHOLE),
  number<Branch>('to', 'To bus', undefined, WHOLE),
  {
    ...first(limit),
    // As in a case file, 0 means no limit.
    edit: {
      kind: 'number-or-blank',
      ...UNLIMITED,
      min: 0,
      set: (row, mw) => void (row.limitMw = mw || null),
    },
  },
  first(number<Branch>('reactancePu', 'Reactance', 'pu')),
  number<Branch>('resistancePu', 'Resistance', 'pu'),
  number<Branch>('chargingPu', 'Charging', 'pu'),
  inService,
  number<Branch>('tap', 'Tap ratio', undefined, { min: 0.01 }),
  number<Branch>('shiftDeg', 'Phase shift', '°'),
  number<Branch>('minAngleDeg', 'Least angle', '°', UNLIMITED),
  number<Branch>('maxAngleDeg', 'Greatest angle', '°', UNLIMITED),
];

export const GENERATOR_FIELDS: Field<Generator>[] = [
  number<Generator>('bus', 'Bus', undefined, WHOLE),
  name,
  first(number<Generator>('maxMw', 'Capacity', 'MW', UNLIMITED)),
  number<Generator>('minMw', 'Least output', 'MW'),
  ...COEFFICIENTS,
  blocks,
  inService,
  number<Generator>('scheduledMw', 'Scheduled output', 'MW'),
  number<Generator>('scheduledMvar', 'Scheduled reactive output', 'Mvar'),
  number<Generator>('voltagePu', 'Voltage set point', 'pu', { min: 0.01 }),
  number<Generator>('minMvar', 'Least reactive output', 'Mvar', UNLIMITED),
  number<Generator>('maxMvar', 'Most reactive output', 'Mvar', UNLIMITED),
];

export const DEMAND_FIELDS: Field<Demand>[] = [
  number<Demand>('bus', 'Bus', undefined, WHOLE),
  name,
  first(number<Demand>('maxMw', 'Most taken', 'MW')),
  number<Demand>('minMw', 'Least taken', 'MW'),
  ...COEFFICIENTS,
  blocks,
  inService,
  number<Demand>('scheduledMw', 'Scheduled load', 'MW'),
  number<Demand>('mvarPerMw', 'Reactive ratio', 'Mvar/MW'),
];
