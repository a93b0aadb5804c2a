import { badInput, FailureError, type Reason } from '../../engine/failure';
import type { Bus, Network } from '../../engine/grid/network';
import { decodeText } from '../decode-text';
import { CASE_FILE } from '../file-kinds';
import { MAX_BUSES, MAX_ELEMENTS } from '../network-schema';
import { checkFileSize, type UserFile } from '../user-file';
import { BRANCH_COLUMNS, BUS_COLUMNS, COST_COLUMNS, GEN_COLUMNS } from './columns';
import { asDemand, readBranch, readBus, readGenerator, type GenRow } from './read-elements';
import { rowsOf, type Row } from './rows';
import { errorAtLine } from './scanner';
import { readStatements, type CaseFields } from './statements';
import type { CellMatrix } from './values';

interface CaseContents {
  network: Network;
  /** What the file holds that the models leave out. */
  warnings: Reason[];
}

const MAX_NAME_LENGTH = 200;
const MAX_FIELDS_NAMED = 12;

const BUS = { name: 'bus', columns: BUS_COLUMNS, fewestColumns: 13, mostRows: MAX_BUSES } as const;
const GEN = { name: 'gen', columns: GEN_COLUMNS, fewestColumns: 10, mostRows: MAX_ELEMENTS } as const;
const BRANCH = {
  name: 'branch',
  columns: BRANCH_COLUMNS,
  fewestColumns: 11,
  mostRows: MAX_ELEMENTS,
} as const;
const COST = {
  name: 'gencost',
  columns: COST_COLUMNS,
  fewestColumns: 4,
  mostRows: 2 * MAX_ELEMENTS,
} as const;

/** Fields that are either used, or only describe the case and change no result. */
const KNOWN_FIELDS =
  /^(version|name|baseMVA|bus|gen|branch|gencost|areas?|bus_name|bus_position|gen_name|gentype|genfuel|dcline|dclinecost|f|et|success)$/;

function required({ fields, lastLine }: CaseFields, name: string): CellMatrix {
  const table = fields.get(name);
  if (table) return table;
  throw errorAtLine(lastLine, { code: 'case-field-missing', field: name });
}

function readBaseMva(contents: CaseFields): number {
  const { cells, rowLines } = required(contents, 'baseMVA');
  const [baseMva] = cells;
  if (cells.length === 1 && typeof baseMva === 'number' && baseMva > 0 && baseMva <= 1e15) return baseMva;
  throw errorAtLine(rowLines[0] ?? contents.lastLine, { code: 'case-base-invalid' });
}

/** One text for each of `count` elements, from a row or from the first column. */
function readNames({ fields }: CaseFields, field: string, count: number, warnings: Reason[]): string[] {
  const table = fields.get(field);
  const stride = table?.rowLines.length === count ? table.columns : 1;
  const fits = table?.cells.length === count * stride;
  if (table && !fits) warnings.push({ code: 'case-names-misfit', field, count });
  return Array.from({ length: count }, (_, at) =>
    fits
      ? String(table.cells[at * stride])
          .trim()
          .slice(0, MAX_NAME_LENGTH)
      : '',
  );
}

function readPosition(table: CellMatrix | undefined, at: number): Bus['position'] {
  const [x, y] = table?.columns === 2 ? table.cells.slice(2 * at, 2 * at + 2) : [];
  return typeof x === 'number' && typeof y === 'number' && Math.hypot(x, y) < 1e15 ? { x, y } : null;
}

function readBuses(contents: CaseFields, warnings: Reason[]): Map<number, Bus> {
  const rows = rowsOf(required(contents, 'bus'), BUS);
  const names = readNames(contents, 'bus_name', rows.length, warnings);
  const buses = new Map<number, Bus>();
  rows.forEach((row, at) => {
    const bus = readBus(row, names[at], readPosition(contents.fields.get('bus_position'), at));
    if (buses.has(bus.id)) throw row.error({ code: 'case-bus-repeated', bus: bus.id });
    buses.set(bus.id, bus);
  });
  return buses;
}

function costRows({ fields }: CaseFields, units: number, warnings: Reason[]): Row[] {
  const table = fields.get('gencost');
  const rows = table ? rowsOf(table, COST) : [];
  if (rows.length === 0 && units > 0) warnings.push({ code: 'case-without-costs' });
  else if (rows.length < units) throw rows[0].error({ code: 'case-too-few-costs', rows: rows.length, units });
  else if (rows.length === 2 * units && units > 0) warnings.push({ code: 'case-reactive-costs' });
  else if (rows.length > units) warnings.push({ code: 'case-spare-costs', rows: rows.length, units });
  return rows;
}

function hasCapabilityCurve(row: GenRow): boolean {
  // A solved version 1 case has multipliers in these columns.
  return row.cells.length >= 16 && row.cell('PC1') !== row.cell('PC2');
}

function readUnits(
  contents: CaseFields,
  buses: Map<number, Bus>,
  warnings: Reason[],
): Pick<Network, 'generators' | 'demands'> {
  const rows = rowsOf(required(contents, 'gen'), GEN);
  const costs = costRows(contents, rows.length, warnings);
  const names = readNames(contents, 'gen_name', rows.length, warnings);
  const types = readNames(contents, 'gentype', rows.length, []);
  if (rows.some(hasCapabilityCurve)) warnings.push({ code: 'case-capability-curves' });
  const units: Pick<Network, 'generators' | 'demands'> = { generators: [], demands: [] };
  rows.forEach((row, at) => {
    const unit = readGenerator(row, costs[at], names[at], buses);
    const demand = asDemand(unit, types[at] === 'DL');
    if (!demand) return void units.generators.push(unit);
    row.finite(demand.mvarPerMw, 'ratio');
    units.demands.push(demand);
    // A load has no set point of its own, so the one that MATPOWER would hold moves to its bus.
    const bus = buses.get(unit.bus);
    if (bus && bus.kind !== 'pq' && unit.inService) bus.voltagePu = unit.voltagePu;
  });
  return units;
}

function unmodelledFields({ fields }: CaseFields): Reason[] {
  const dcLines = fields.get('dcline')?.rowLines.length ?? 0;
  const others = [...new Set([...fields.keys()].map((name) => name.split('.')[0]))]
    .filter((name) => !KNOWN_FIELDS.test(name))
    .map((name) => name.slice(0, 40));
  const warnings: Reason[] = [];
  if (dcLines > 0) warnings.push({ code: 'case-dc-lines', count: dcLines });
  if (others.length > 0)
    warnings.push({
      code: 'case-other-fields',
      fields: others.slice(0, MAX_FIELDS_NAMED),
      more: others.length > MAX_FIELDS_NAMED,
    });
  return warnings;
}

function interpret(contents: CaseFields, fileName: string): CaseContents {
  const warnings: Reason[] = [];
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
    if (!/\S/.test(text)) throw errorAtLine(1, { code: 'case-empty' });
    return interpret(readStatements(text), file.name);
  } catch (error) {
    throw error instanceof FailureError
      ? badInput({ code: 'case-unreadable', file: file.name, fault: error.reason })
      : error;
  }
}

/** The one case among files named on the command line. */
export function readOneCase(files: UserFile[]): CaseContents {
  if (files.length !== 1) throw badInput({ code: 'case-not-alone' });
  return readCase(files[0]);
}
