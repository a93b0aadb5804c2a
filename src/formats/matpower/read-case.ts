import type { Reason } from '../../engine/failure';
import type { Bus, DcLink, Network } from '../../engine/grid/network';
import { finishGrid, readGridText, type GridContents } from '../grid-files/finish-grid';
import { MAX_NAME_LENGTH } from '../network-schema';
import type { UserFile } from '../user-file';
import { KNOWN_FIELDS, readNames, required, rowsIn } from './case-fields';
import { readBranch, readBus, readLink } from './read-elements';
import { readBatteries, readUnits } from './read-units';
import { errorAtLine } from './scanner';
import { readStatements, type CaseFields } from './statements';
import type { CellMatrix } from './values';

const MAX_FIELDS_NAMED = 12;

function readBaseMva(contents: CaseFields): number {
  const { cells, rowLines } = required(contents, 'baseMVA');
  const [baseMva] = cells;
  if (cells.length === 1 && typeof baseMva === 'number' && baseMva > 0 && baseMva <= 1e15) return baseMva;
  throw errorAtLine(rowLines[0] ?? contents.lastLine, { code: 'case-base-invalid' });
}

function readPosition(table: CellMatrix | undefined, at: number): Bus['position'] {
  const [x, y] = table?.columns === 2 ? table.cells.slice(2 * at, 2 * at + 2) : [];
  return typeof x === 'number' && typeof y === 'number' && Math.hypot(x, y) < 1e15 ? { x, y } : null;
}

function readBuses(contents: CaseFields, warnings: Reason[]): Map<number, Bus> {
  const rows = rowsIn(contents, 'bus');
  const names = readNames(contents, 'bus_name', rows.length, warnings);
  const buses = new Map<number, Bus>();
  rows.forEach((row, at) => {
    const bus = readBus(row, names[at], readPosition(contents.fields.get('bus_position'), at));
    if (buses.has(bus.id)) throw row.error({ code: 'case-bus-repeated', bus: bus.id });
    buses.set(bus.id, bus);
  });
  return buses;
}

/**
 * As in MATPOWER, a case that states no version is of version 1 unless its generators have all 21 columns. The exception
 * is one with 13 columns for a branch: version 1 has 11, or 15 or 17 once solved.
 */
function isOfVersionOne(contents: CaseFields): boolean {
  const stated = contents.fields.get('version')?.cells[0];
  if (stated !== undefined) return Number(stated) === 1;
  return required(contents, 'gen').columns < 21 && required(contents, 'branch').columns !== 13;
}

function readLinks(contents: CaseFields, buses: Map<number, Bus>): DcLink[] {
  const [rows, costs] = [rowsIn(contents, 'dcline'), rowsIn(contents, 'dclinecost')];
  if (costs.length > 0 && costs.length !== rows.length)
    throw costs[0].error({ code: 'case-link-costs-misfit', rows: costs.length, links: rows.length });
  return rows.map((row, at) => readLink(row, costs[at], buses));
}

function unmodelledFields({ fields }: CaseFields): Reason[] {
  const others = [...new Set([...fields.keys()].map((name) => name.split('.')[0]))]
    .filter((name) => !KNOWN_FIELDS.has(name))
    .map((name) => name.slice(0, 40));
  if (others.length === 0) return [];
  return [
    {
      code: 'case-other-fields',
      fields: others.slice(0, MAX_FIELDS_NAMED),
      more: others.length > MAX_FIELDS_NAMED,
    },
  ];
}

/** The network in a case's tables, whether MATLAB or Python gave them. */
export function interpretCase(contents: CaseFields, fileName: string, warnings: Reason[] = []): GridContents {
  const buses = readBuses(contents, warnings);
  const isVersionOne = isOfVersionOne(contents);
  if (contents.solvedAt) warnings.push({ code: 'case-rest-unread', line: contents.solvedAt });
  if (isVersionOne && required(contents, 'branch').columns > 11)
    warnings.push({ code: 'case-version-one-solved' });
  const title =
    contents.fields.get('name')?.cells[0] ?? (contents.functionName || fileName.replace(/\.\w+$/, ''));
  const network: Network = {
    name: String(title).slice(0, MAX_NAME_LENGTH),
    baseMva: readBaseMva(contents),
    buses: [...buses.values()],
    ...readUnits(contents, buses, isVersionOne, warnings),
    branches: rowsIn(contents, 'branch').map((row) => readBranch(row, buses, !isVersionOne)),
    storage: readBatteries(contents, buses, warnings),
    links: readLinks(contents, buses),
  };
  return finishGrid(network, [...warnings, ...unmodelledFields(contents)]);
}

/** Reads a MATPOWER case, version 1 or 2. Throws a bad-input failure that names the file and the line. */
export function readCase(file: UserFile): GridContents {
  return readGridText(file, (text) => interpretCase(readStatements(text), file.name));
}
