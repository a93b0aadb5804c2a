/* eslint-disable project/no-loose-text -- Headings are the file's content, and are never translated. */
import {
  TECHNOLOGIES,
  type Demand,
  type Generator,
  type Plant,
  type Storage,
  type Technology,
} from '../../engine/grid/network';
import { startCostOf, typicalPlant, withOwnStart } from '../../engine/grid/technologies';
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

export const BUS = 'Node, Bus number, Bus no, Bus ID, At bus, gen_bus';
export const NAME = column<{ name: string }>(
  'name',
  'text',
  'Name',
  'Label, Unit, Unit name, Plant, Generator, Gen, Gen ID, Generator name, Battery, ID',
);
export const IN_SERVICE = column<{ inService: boolean }>(
  'inService',
  'flag',
  'In service',
  'Status, Online, Active, gen_status, br_status',
);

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
  (unit.plant = withOwnStart(typicalPlant(technology, unit.maxMw ?? 0), unit));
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
      'Maximum, Max, Pmax, Max output, Maximum output, Size, Pg max, Max capacity, Installed capacity, Max power, Max generation',
    ),
    needed: true,
  },
  {
    ...column<Generator>(
      'minMw',
      'number',
      'Least output (MW)',
      'Minimum, Min, Pmin, Min output, Minimum output, Pg min, Min power, Min generation',
    ),
    set: (unit, cell) => void (unit.minMw = cell.limit() ?? -Infinity),
  },
  ...curveColumns<Generator>('offer'),
  IN_SERVICE,
  column<Generator>('scheduledMw', 'number', 'Scheduled output (MW)', 'Pg, Output, Schedule'),
  column<Generator>('scheduledMvar', 'number', 'Scheduled reactive output (Mvar)', 'Qg'),
  column<Generator>('voltagePu', 'number', 'Voltage set point (pu)', 'Vg, Vset, Voltage'),
  column<Generator>('minMvar', 'limit', 'Least reactive output (Mvar)', 'Qmin, Min Mvar'),
  column<Generator>('maxMvar', 'limit', 'Most reactive output (Mvar)', 'Qmax, Max Mvar'),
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
  {
    ...rare(column<Generator>('startCost', 'number', 'Start cost ($)', 'Startup, Start-up cost')),
    get: startCostOf,
    set: (unit, cell) => void ((unit.plant ?? unit).startCost = cell.number()),
  },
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
