/* eslint-disable project/no-loose-text -- Headings are the file's content, and are never translated. */
import type { Branch, Bus, Converter, DcLink, Network } from '../../engine/grid/network';
import { ALMOST_ZERO } from '../matpower/write-elements';
import {
  column,
  curveColumns,
  percent,
  rare,
  within,
  type FilledCell,
  type GridColumn,
} from './column-kinds';
import { BATTERY_COLUMNS, BUS, DEMAND_COLUMNS, GENERATOR_COLUMNS, IN_SERVICE, NAME } from './unit-columns';

const ENDS = [
  column<Branch | DcLink>(
    'from',
    'bus',
    'From bus',
    'From, From node, fbus, Bus from, Sending bus, Sending end, Start, Start bus, Bus 1, Node 1',
  ),
  column<Branch | DcLink>(
    'to',
    'bus',
    'To bus',
    'To, To node, tbus, Bus to, Receiving bus, Receiving end, End, End bus, Bus 2, Node 2',
  ),
];

const BUS_KINDS: [Bus['kind'], RegExp][] = [
  ['pq', /^(pq|load|1)$/i],
  ['pv', /^(pv|gen|generator|2)$/i],
  ['reference', /^(ref|reference|slack|swing|3)$/i],
];

export const BUS_LABEL: GridColumn<Bus> = {
  ...column<Bus>('id', 'bus', 'Number', `Bus, ID, No, bus_i, ${BUS}`),
  needed: false,
};
export const LOAD_COLUMNS = [
  column<Bus>(
    'loadMw',
    'number',
    'Fixed load (MW)',
    'Load, Demand, Pd, PL, Pload, Pdemand, Active load, Real load, Peak load, Peak demand, P, MW',
  ),
  column<Bus>(
    'loadMvar',
    'number',
    'Reactive load (Mvar)',
    'Qd, QL, Qload, Qdemand, Reactive demand, Q, Mvar',
  ),
];
const coordinate = (key: 'x' | 'y'): GridColumn<Bus> =>
  rare(
    within(
      (bus) => bus.position,
      (bus) => (bus.position = { x: 0, y: 0 }),
      column<Record<'x' | 'y', number>>(key, 'number', `Diagram ${key}`),
    ),
  );

export const BUS_COLUMNS: GridColumn<Bus>[] = [
  BUS_LABEL,
  { ...NAME, aliases: 'Bus name, Label, Town' },
  ...LOAD_COLUMNS,
  IN_SERVICE,
  {
    label: 'Type',
    aliases: 'Bus type, Kind',
    get: ({ kind }) => kind,
    set(bus: Bus, cell: FilledCell): void {
      if (/^(4|isolated)$/i.test(cell.text)) bus.inService = false;
      else
        bus.kind =
          BUS_KINDS.find(([, words]) => words.test(cell.text.replace(/\.0+$| bus$/i, '')))?.[0] ??
          cell.refuse();
    },
  },
  column<Bus>('shuntMw', 'number', 'Shunt load (MW)', 'Gs'),
  column<Bus>('shuntMvar', 'number', 'Shunt supply (Mvar)', 'Bs'),
  column<Bus>('minVoltagePu', 'number', 'Lowest voltage (pu)', 'Vmin, Min voltage'),
  {
    ...column<Bus>('maxVoltagePu', 'number', 'Highest voltage (pu)', 'Vmax, Max voltage'),
    set: (bus, cell) => void (bus.maxVoltagePu = cell.limit() ?? Infinity),
  },
  column<Bus>('baseKv', 'number', 'Base voltage (kV)', 'Base kV, kV, Nominal voltage'),
  column<Bus>('voltagePu', 'number', 'Starting voltage (pu)', 'Vm'),
  column<Bus>('angleDeg', 'number', 'Starting angle (°)', 'Va'),
  column<Bus>('area', 'number', 'Area', 'bus_area'),
  coordinate('x'),
  coordinate('y'),
];

export const LINE_COLUMNS: GridColumn<Branch>[] = [
  ...ENDS,
  {
    ...column<Branch>(
      'limitMw',
      'limit',
      'Limit (MW)',
      'Rating, Rate A, Line limit, Thermal limit, Capacity, Flow limit, Max flow, Fmax, Rate, Max, Pmax, Smax, Line capacity, Line rating, MVA limit, MW limit, MVA rating',
    ),
    // As in a case file, 0 means no limit.
    get: ({ limitMw }) => (limitMw === 0 ? ALMOST_ZERO : limitMw),
    set: (line, cell) => void (line.limitMw = cell.limit() || null),
  },
  { ...column<Branch>('reactancePu', 'number', 'Reactance (pu)', 'X, br_x'), needed: true, filled: true },
  column<Branch>('resistancePu', 'number', 'Resistance (pu)', 'R, br_r'),
  column<Branch>('chargingPu', 'number', 'Charging (pu)', 'B, br_b, Line charging'),
  IN_SERVICE,
  {
    ...column<Branch>('tap', 'number', 'Tap ratio', 'Tap, Ratio'),
    set: (line, cell) => void (line.tap = cell.number() || 1),
  },
  column<Branch>('shiftDeg', 'number', 'Phase shift (°)', 'Shift, Angle'),
  column<Branch>('minAngleDeg', 'limit', 'Least angle (°)', 'angmin, Min angle'),
  column<Branch>('maxAngleDeg', 'limit', 'Greatest angle (°)', 'angmax, Max angle'),
];

const ofConverter = (end: 'from' | 'to'): GridColumn<DcLink>[] =>
  [
    column<Converter>('voltagePu', 'number', `Voltage at ${end} end (pu)`, `V${end[0]}`),
    column<Converter>('minMvar', 'limit', `Least reactive at ${end} end (Mvar)`, `Qmin${end[0]}`),
    column<Converter>('maxMvar', 'limit', `Most reactive at ${end} end (Mvar)`, `Qmax${end[0]}`),
  ].map((inner) =>
    within(
      (link) => link[`${end}Converter`],
      (link) => link[`${end}Converter`],
      inner,
    ),
  );

export const LINK_COLUMNS: GridColumn<DcLink>[] = [
  ...ENDS,
  {
    ...column<DcLink>('maxMw', 'number', 'Greatest flow (MW)', 'Pmax, Limit, Capacity, Rating, Max flow'),
    needed: true,
    filled: true,
  },
  column<DcLink>('minMw', 'number', 'Least flow (MW)', 'Pmin, Min flow'),
  percent<DcLink>('lossShare', 'Losses (%)', 'Loss'),
  column<DcLink>('fixedLossMw', 'number', 'Fixed loss (MW)', 'Loss0'),
  IN_SERVICE,
  column<DcLink>('scheduledMw', 'number', 'Scheduled flow (MW)', 'Pf'),
  ...ofConverter('from'),
  ...ofConverter('to'),
  ...curveColumns<DcLink>('cost').map(rare),
];

export const SETTING_COLUMNS: GridColumn<Pick<Network, 'name' | 'baseMva'>>[] = [
  { ...NAME, aliases: '' },
  {
    ...column<Pick<Network, 'baseMva'>>('baseMva', 'number', 'Base power (MVA)', 'Base MVA, Sbase'),
    needed: true,
  },
];

export const COLUMNS = {
  buses: BUS_COLUMNS,
  loads: [
    { ...BUS_LABEL, label: 'Bus', needed: true },
    { ...NAME, set: () => {} },
    IN_SERVICE,
    ...LOAD_COLUMNS,
  ] as GridColumn<Bus>[],
  lines: LINE_COLUMNS,
  generators: GENERATOR_COLUMNS,
  demands: DEMAND_COLUMNS,
  batteries: BATTERY_COLUMNS,
  links: LINK_COLUMNS,
  settings: SETTING_COLUMNS,
};
