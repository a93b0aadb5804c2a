import { polynomialCurve } from '../../../engine/grid/elements';
import type { Branch, Bus, Demand, Generator } from '../../../engine/grid/network';
import { inCurrency } from '../../../text/currency';
import { t } from '../../../text/t';
import {
  blocksText,
  curveOf,
  parseBlocks,
  reshapeCurve,
  setBlocks,
  setCurve,
  type CurveOwner,
} from './curve-edits';
import { alias, first, inService, name, number, UNLIMITED, WHOLE, type Field } from './field-kinds';
import { PLANT_FIELDS, technology } from './plant-fields';

function coefficient(
  key: 'linear' | 'quadratic' | 'constant',
  label: string,
  unit: string,
): Field<CurveOwner> {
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

export const COEFFICIENTS: Field<CurveOwner>[] = [
  coefficient('linear', t('Price'), inCurrency('$/MWh')),
  coefficient('quadratic', t('Quadratic term'), inCurrency('$/MW²h')),
  coefficient('constant', t('Fixed term'), inCurrency('$/h')),
];

const blocks: Field<CurveOwner> = {
  label: t('Blocks'),
  unit: inCurrency('MW @ $/MWh; …'),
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
  alias(number<Bus>('id', t('Number'), undefined, WHOLE), t('Bus, Bus number, Bus ID, Node, ID, No, bus_i')),
  alias(name, t('Bus name, Town')),
  first(number<Bus>('loadMw', t('Fixed load'), 'MW')),
  alias(number<Bus>('loadMvar', t('Reactive load'), 'Mvar'), t('Qd, Reactive demand, Mvar')),
  inService,
  {
    label: t('Type'),
    rank: 'further',
    value: (bus) => bus.kind,
    edit: {
      kind: 'select',
      set: (bus, kind) => void (bus.kind = kind as Bus['kind']),
      options: [
        { value: 'pq', label: 'PQ' },
        { value: 'pv', label: 'PV' },
        { value: 'reference', label: t('Reference') },
      ],
    },
  },
  alias(number<Bus>('shuntMw', t('Shunt load'), 'MW'), t('Gs')),
  alias(number<Bus>('shuntMvar', t('Shunt supply'), 'Mvar'), t('Bs')),
  alias(number<Bus>('minVoltagePu', t('Lowest voltage'), 'pu', { min: 0 }), t('Vmin, Min voltage')),
  alias(number<Bus>('maxVoltagePu', t('Highest voltage'), 'pu', { min: 0 }), t('Vmax, Max voltage')),
  alias(number<Bus>('baseKv', t('Base voltage'), 'kV', { min: 0 }), t('Base kV, kV')),
];

const limit = number<Branch>('limitMw', t('Limit'), 'MW', UNLIMITED);

export const BRANCH_FIELDS: Field<Branch>[] = [
  number<Branch>('from', t('From bus'), undefined, WHOLE),
  number<Branch>('to', t('To bus'), undefined, WHOLE),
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
  first(alias(number<Branch>('reactancePu', t('Reactance'), 'pu'), t('X'))),
  alias(number<Branch>('resistancePu', t('Resistance'), 'pu'), t('R')),
  alias(number<Branch>('chargingPu', t('Charging'), 'pu'), t('B, Susceptance')),
  inService,
  alias(number<Branch>('tap', t('Tap ratio'), undefined, { min: 0.01 }), t('Tap, Ratio')),
  alias(number<Branch>('shiftDeg', t('Phase shift'), '°'), t('Shift, Angle')),
  alias(number<Branch>('minAngleDeg', t('Least angle'), '°', UNLIMITED), t('angmin, Min angle')),
  alias(number<Branch>('maxAngleDeg', t('Greatest angle'), '°', UNLIMITED), t('angmax, Max angle')),
];

export const GENERATOR_FIELDS: Field<Generator>[] = [
  number<Generator>('bus', t('Bus'), undefined, WHOLE),
  name,
  { ...first(number<Generator>('maxMw', t('Capacity'), 'MW', UNLIMITED)), pastedFirst: true },
  number<Generator>('minMw', t('Least output'), 'MW'),
  ...COEFFICIENTS,
  blocks,
  inService,
  alias(number<Generator>('scheduledMw', t('Scheduled output'), 'MW'), t('Pg, Output, Schedule')),
  alias(number<Generator>('scheduledMvar', t('Scheduled reactive output'), 'Mvar'), t('Qg')),
  alias(number<Generator>('voltagePu', t('Voltage set point'), 'pu', { min: 0.01 }), t('Vg, Voltage')),
  alias(number<Generator>('minMvar', t('Least reactive output'), 'Mvar', UNLIMITED), t('Qmin')),
  alias(number<Generator>('maxMvar', t('Most reactive output'), 'Mvar', UNLIMITED), t('Qmax')),
  technology,
  ...PLANT_FIELDS,
];

export const DEMAND_FIELDS: Field<Demand>[] = [
  number<Demand>('bus', t('Bus'), undefined, WHOLE),
  name,
  first(
    alias(
      number<Demand>('maxMw', t('Most taken'), 'MW'),
      t('Capacity, Maximum, Max, Pmax, Load, Demand, Quantity'),
    ),
  ),
  alias(number<Demand>('minMw', t('Least taken'), 'MW'), t('Minimum, Min, Pmin')),
  ...COEFFICIENTS,
  blocks,
  inService,
  number<Demand>('scheduledMw', t('Scheduled load'), 'MW'),
  number<Demand>('mvarPerMw', t('Reactive ratio'), 'Mvar/MW'),
];
