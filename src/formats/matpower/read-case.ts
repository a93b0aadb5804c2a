import { badInput, FailureError } from '../../engine/failure';
import type { Bus, Network } from '../../engine/grid/network';
import { decodeText } from '../decode-text';
import { CASE_FILE } from '../file-kinds';
import { MAX_BUSES } from '../network-schema';
import { checkFileSize, type UserFile } from '../user-file';
import { BRANCH_COLUMNS, BUS_COLUMNS, COST_COLUMNS, GEN_COLUMNS } from './columns';
import { asDemand, readBranch, readBus, readGenerator, type GenRow } from './read-elements';
import { rowsOf, type Row } from './rows';
import { errorAtLine } from './scanner';
import { readStatements, type CaseFields } from './statements';
import type { Grid } from './values';

export interface CaseContents {
  network: Network;
  /** What the file holds that the models leave out. */
  warnings: string[];
}

const MAX_NAME_LENGTH = 200;
const MAX_ELEMENTS = 3 * MAX_BUSES;

const BUS = { name: 'bus', columns: BUS_COLUMNS, fewestColumns: 13, mostRows: MAX_BUSES, holds: 'buses' };
const GEN = {
  name: 'gen',
  columns: GEN_COLUMNS,
  fewestColumns: 10,
  mostRows: MAX_ELEMENTS,
  holds: 'generators',
};
const BRANCH = {
  name: 'branch',
  columns: BRANCH_COLUMNS,
  fewestColumns: 11,
  mostRows: MAX_ELEMENTS,
  holds: 'branches',
};
const COST = {
  name: 'gencost',
  columns: COST_COLUMNS,
  fewestColumns: 4,
  mostRows: 2 * MAX_ELEMENTS,
  holds: 'costs',
};

/** Fields that are either used, or only describe the case and change no result. */
const KNOWN_FIELDS =
  /^(version|name|baseMVA|bus|gen|branch|gencost|areas?|bus_name|bus_position|gen_name|gentype|genfuel|dcline|dclinecost|f|et|success)$/;

function required({ fields, lastLine }: CaseFields, name: string): Grid {
  const table = fields.get(name);
  if (table) return table;
  throw errorAtLine(
    lastLine,
    `is the last, and there has been no mpc.${name}. Is this a whole MATPOWER case?`,
  );
}

function readBaseMva(contents: CaseFields): number {
  const { cells, rowLines } = required(contents, 'baseMVA');
  const [baseMva] = cells;
  if (cells.length === 1 && typeof baseMva === 'number' && baseMva > 0 && baseMva <= 1e15) return baseMva;
  throw errorAtLine(rowLines[0] ?? contents.lastLine, 'must set mpc.baseMVA to one positive number.');
}

/** One text for each of `count` elements, from a row or from the first column. */
function readNames({ fields }: CaseFields, field: string, count: number, warnings: string[]): string[] {
  const table = fields.get(field);
  const stride = table?.rowLines.length === count ? table.columns : 1;
  const fits = table?.cells.length === count * stride;
  if (table && !fits) warnings.push(`mpc.${field} is left out: it does not have ${count} entries.`);
  return Array.from({ length: count }, (_, at) =>
    fits
      ? String(table.cells[at * stride])
          .trim()
          .slice(0, MAX_NAME_LENGTH)
      : '',
  );
}

function readPosition(table: Grid | undefined, at: number): Bus['position'] {
  const [x, y] = table?.columns === 2 ? table.cells.slice(2 * at, 2 * at + 2) : [];
  return typeof x === 'number' && typeof y === 'number' && Math.hypot(x, y) < 1e15 ? { x, y } : null;
}

function readBuses(contents: CaseFields, warnings: string[]): Map<number, Bus> {
  const rows = rowsOf(required(contents, 'bus'), BUS);
  const names = readNames(contents, 'bus_name', rows.length, warnings);
  const buses = new Map<number, Bus>();
  rows.forEach((row, at) => {
    const bus = readBus(row, names[at], readPosition(contents.fields.get('bus_position'), at));
    if (buses.has(bus.id)) throw row.error(`defines bus ${bus.id} a second time.`);
    buses.set(bus.id, bus);
  });
  return buses;
}

function costRows({ fields }: CaseFields, units: number, warnings: string[]): Row[] {
  const table = fields.get('gencost');
  const rows = table ? rowsOf(table, COST) : [];
  if (rows.length === 0 && units > 0)
    warnings.push('The file has no costs. A power flow will run, but a dispatch needs offers.');
  else if (rows.length < units)
    throw rows[0].error(`starts ${rows.length} rows of costs, but there are ${units} generators.`);
  else if (rows.length === 2 * units && units > 0)
    warnings.push('Reactive power costs are read but not modelled.');
  else if (rows.length > units)
    warnings.push(
      `There are ${rows.length} rows of costs for ${units} generators. The first ${units} are used.`,
    );
  return rows;
}

function hasCapabilityCurve(row: GenRow): boolean {
  // A solved version 1 case has multipliers in these columns.
  return row.cells.length >= 16 && row.cell('PC1') !== row.cell('PC2');
}

function readUnits(
  contents: CaseFields,
  buses: Map<number, Bus>,
  warnings: string[],
): Pick<Network, 'generators' | 'demands'> {
  const rows = rowsOf(required(contents, 'gen'), GEN);
  const costs = costRows(contents, rows.length, warnings);
  const names = readNames(contents, 'gen_name', rows.length, warnings);
  const types = readNames(contents, 'gentype', rows.length, []);
  if (rows.some(hasCapabilityCurve))
    warnings.push('Generator capability curves are read but not modelled: P and Q limits are independent.');
  const units: Pick<Network, 'generators' | 'demands'> = { generators: [], demands: [] };
  rows.forEach((row, at) => {
    const unit = readGenerator(row, costs[at], names[at], buses);
    const demand = asDemand(unit, types[at] === 'DL');
    if (!demand) return void units.generators.push(unit);
    row.finite(demand.mvarPerMw, 'the ratio of Q to P');
    units.demands.push(demand);
    // A load has no set point of its own, so the one that MATPOWER would hold moves to its bus.
    const bus = buses.get(unit.bus);
    if (bus && bus.kind !== 'pq' && unit.inService) bus.voltagePu = unit.voltagePu;
  });
  return units;
}

function unmodelledFields({ fields }: CaseFields): string[] {
  const dcLines = fields.get('dcline')?.rowLines.length ?? 0;
  const others = [...new Set([...fields.keys()].map((name) => name.split('.')[0]))]
    .filter((name) => !KNOWN_FIELDS.test(name))
    .map((name) => `mpc.${name.slice(0, 40)}`);
  const listed = others.slice(0, 12).join(', ') + (others.length > 12 ? ' and more' : '');
  return [
    dcLines > 0 ? `${dcLines} DC ${dcLines === 1 ? 'line is' : 'lines are'} read but not modelled.` : '',
    listed ? `Read but not modelled: ${listed}.` : '',
  ].filter(Boolean);
}

function interpret(contents: CaseFields, fileName: string): CaseContents {
  const warnings: string[] = [];
  const buses = readBuses(contents, warnings);
  const title =
    contents.fields.get('name')?.cells[0] ?? (contents.functionName || fileName.replace(/\.m$/i, ''));
  const network: Network = {
    name: String(title).slice(0, MAX_NAME_LENGTH),
    baseMva: readBaseMva(contents),
    buses: [...buses.values()],
    ...readUnits(contents, buses, warnings),
    branches: rowsOf(required(contents, 'branch'), BRANCH).map((row) => readBranch(row, buses)),
  };
  return { network, warnings: [...warnings, ...unmodelledFields(contents)] };
}

/** Reads a MATPOWER case, version 1 or 2. Throws a bad-input failure that names the file and the line. */
export function readCase(file: UserFile): CaseContents {
  checkFileSize({ name: file.name, size: file.bytes.length }, CASE_FILE);
  try {
    const text = decodeText(file.bytes);
    if (!/\S/.test(text)) throw errorAtLine(1, 'has nothing on it: the file is empty.');
    return interpret(readStatements(text), file.name);
  } catch (error) {
    throw error instanceof FailureError ? badInput(`${file.name}: ${error.message}`) : error;
  }
}

/** The one case among files named on the command line. */
export function readOneCase(files: UserFile[]): CaseContents {
  if (files.length !== 1) throw badInput('Name one case file at a time.');
  return readCase(files[0]);
}
