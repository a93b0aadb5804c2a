/* eslint-disable project/no-loose-text -- Headings are the file's content, and are never translated. */
import {
  TECHNOLOGIES,
  type Branch,
  type Bus,
  type Converter,
  type DcLink,
  type Demand,
  type Generator,
  type Network,
  type Plant,
  type Storage,
  type Technology,
} from '../../engine/grid/network';
import { typicalPlant } from '../../engine/grid/technologies';
import { ALMOST_ZERO } from '../matpower/write-case';
import {
  column,
  curveColumns,
  listText,
  percent,
  rare,
  within,
  type FilledCell,
  type GridColumn,
} from './column-kinds';

const BUS = 'Node, Bus number, Bus no, Bus ID, At bus, gen_bus';
const NAME = column<{ name: string }>(
  'name',
  'text',
  'Name',
  'Label, Unit, Unit name, Plant, Generator, Gen, Battery, ID',
);
const IN_SERVICE = column<{ inService: boolean }>(
  'inService',
  'flag',
  'In service',
  'Status, Online, Active, gen_status, br_status',
);
const ENDS = [
  column<Branch | DcLink>('from', 'bus', 'From bus', 'From, From node, fbus, Bus from, Sending bus'),
  column<Branch | DcLink>('to', 'bus', 'To bus', 'To, To node, tbus, Bus to, Receiving bus'),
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
  column<Bus>('loadMw', 'number', 'Fixed load (MW)', 'Load, Demand, Pd, Pload, P, MW'),
  column<Bus>('loadMvar', 'number', 'Reactive load (Mvar)', 'Qd, Qload, Reactive demand, Q, Mvar'),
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
          BUS_KINDS.find(([, words]) => words.test(cell.text.replace(/\.0+$/, '')))?.[0] ?? cell.refuse();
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
      'Rating, Rate A, Line limit, Thermal limit, Capacity, Flow limit, Max flow, Fmax',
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

const TECHNOLOGY_WORDS: [Technology, RegExp][] = [
  ...TECHNOLOGIES.map((technology): [Technology, RegExp] => [technology, new RegExp(`^${technology}$`, 'i')]),
  ['wind', /wind/i],
  ['solar', /solar|^pv$|photovolt/i],
  ['hydro', /hydro(?!gen)|water|river/i],
  ['coal', /coal|lignite/i],
  ['peaker', /ocgt|gas turbine|^ct$|oil|diesel/i],
  ['gas', /natural gas|^ng$|ccgt|combined/i],
];
const plantFor = (unit: Generator, technology: Technology): Plant =>
  (unit.plant = typicalPlant(technology, unit.maxMw ?? 0));
const ofPlant = (inner: GridColumn<Plant>): GridColumn<Generator> =>
  rare(
    within(
      (unit) => unit.plant,
      (unit) => plantFor(unit, 'other'),
      inner,
    ),
  );

export const GENERATOR_COLUMNS: GridColumn<Generator>[] = [
  column<Generator>('bus', 'bus', 'Bus', BUS),
  NAME,
  {
    ...column<Generator>(
      'maxMw',
      'limit',
      'Capacity (MW)',
      'Maximum, Max, Pmax, Max output, Maximum output, Size',
    ),
    needed: true,
  },
  {
    ...column<Generator>(
      'minMw',
      'number',
      'Least output (MW)',
      'Minimum, Min, Pmin, Min output, Minimum output',
    ),
    set: (unit, cell) => void (unit.minMw = cell.limit() ?? -Infinity),
  },
  ...curveColumns<Generator>('offer'),
  IN_SERVICE,
  column<Generator>('scheduledMw', 'number', 'Scheduled output (MW)', 'Pg, Output, Schedule'),
  column<Generator>('scheduledMvar', 'number', 'Scheduled reactive output (Mvar)', 'Qg'),
  column<Generator>('voltagePu', 'number', 'Voltage set point (pu)', 'Vg, Vset, Voltage'),
  column<Generator>('minMvar', 'limit', 'Least reactive output (Mvar)', 'Qmin'),
  column<Generator>('maxMvar', 'limit', 'Most reactive output (Mvar)', 'Qmax'),
  {
    label: 'Technology',
    aliases: 'Type, Fuel, Fuel type, Tech',
    rare: true,
    get: ({ plant }) => plant?.technology,
    set: (unit, { text }) =>
      void (
        /^not stated$/i.test(text) ||
        plantFor(unit, TECHNOLOGY_WORDS.find(([, words]) => words.test(text))?.[0] ?? 'other')
      ),
  },
  ofPlant(
    column<Plant>(
      'tonnesPerMwh',
      'number',
      'Emissions (t/MWh)',
      'CO2, Carbon, Emission factor, Emission rate',
    ),
  ),
  ofPlant(column<Plant>('startCost', 'number', 'Start cost ($)', 'Startup, Start-up cost')),
  ofPlant(
    column<Plant>('leastUpHours', 'integer', 'Least time up (h)', 'Min up, Min up time, Minimum up time'),
  ),
  ofPlant(
    column<Plant>(
      'leastDownHours',
      'integer',
      'Least time down (h)',
      'Min down, Min down time, Minimum down time',
    ),
  ),
  {
    ...ofPlant(column<Plant>('onBefore', 'flag', 'Running beforehand', 'Initially on')),
    set: (unit, cell) =>
      void ((cell.flag() || unit.plant) && ((unit.plant ?? plantFor(unit, 'other')).onBefore = cell.flag())),
  },
  ...curveColumns<Generator>('reactiveCost', true),
  {
    label: 'Capability curve',
    unit: 'MW @ least Mvar @ most Mvar; …',
    rare: true,
    get: ({ capability }) =>
      capability && listText(capability.map(({ mw, minMvar, maxMvar }) => [mw, minMvar, maxMvar])),
    set(unit: Generator, cell: FilledCell): void {
      const points = cell.list(3).map(([mw, minMvar, maxMvar]) => ({ mw, minMvar, maxMvar }));
      unit.capability = points.length === 2 ? [points[0], points[1]] : cell.refuse();
    },
  },
];

export const DEMAND_COLUMNS: GridColumn<Demand>[] = [
  column<Demand>('bus', 'bus', 'Bus', BUS),
  NAME,
  {
    ...column<Demand>(
      'maxMw',
      'number',
      'Most taken (MW)',
      'Capacity, Maximum, Max, Pmax, Load, Demand, Quantity',
    ),
    needed: true,
    filled: true,
  },
  column<Demand>('minMw', 'number', 'Least taken (MW)', 'Minimum, Min, Pmin'),
  ...curveColumns<Demand>('bid'),
  IN_SERVICE,
  column<Demand>('scheduledMw', 'number', 'Scheduled load (MW)'),
  column<Demand>('mvarPerMw', 'number', 'Reactive ratio (Mvar/MW)'),
  rare(column<Demand>('scheduledMvar', 'number', 'Scheduled reactive load (Mvar)')),
];

export const BATTERY_COLUMNS: GridColumn<Storage>[] = [
  column<Storage>('bus', 'bus', 'Bus', BUS),
  NAME,
  {
    ...column<Storage>('powerMw', 'number', 'Power (MW)', 'MW, Rating, Pmax, Max power'),
    needed: true,
    filled: true,
  },
  {
    ...column<Storage>('energyMwh', 'number', 'Energy (MWh)', 'MWh, Storage, Energy capacity, Emax'),
    needed: true,
    filled: true,
  },
  // No battery keeps 1% or less, so such a figure is a fraction.
  percent<Storage>('efficiency', 'Efficiency each way (%)', 'Efficiency, Eta, η', 1),
  IN_SERVICE,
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
