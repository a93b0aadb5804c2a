import { badInput, type Reason } from '../../engine/failure';
import {
  newBranch,
  newBus,
  newDemand,
  newGenerator,
  newLink,
  newStorage,
  polynomialCurve,
} from '../../engine/grid/elements';
import type { Branch, Bus, Network } from '../../engine/grid/network';
import { finishGrid, inFile, type GridContents } from '../grid-files/finish-grid';
import type { GridTableKind } from '../grid-files/reasons';
import { MAX_BUSES, MAX_NAME_LENGTH } from '../network-schema';
import type { GridColumn } from './column-kinds';
import { COLUMNS } from './columns';
import { firstKindIn, stripsOf, tablesIn, type FoundTable, type NamedRows } from './find-tables';
import { busKey, errorInTable, isTotal, markIn, placesOf, readRows, type TableReading } from './read-rows';
import { isBaseNote, statedBase } from './stated-base';

const NEEDED: GridTableKind[] = ['buses', 'lines', 'generators'];
const MAX_SHEETS_NAMED = 12;

/** Buses go by their numbers or, where the table has none, by their names, and are then numbered in order. */
function readBuses(tables: FoundTable[], reading: TableReading): Bus[] {
  const { busIds } = reading;
  const buses = tables.flatMap((table) => {
    const [numberAt, nameAt] = placesOf(table, COLUMNS.buses);
    if (busIds.size + table.rows.length > MAX_BUSES)
      throw badInput({ code: 'grid-table-too-long', name: table.source, limit: MAX_BUSES });
    const at = numberAt < 0 ? nameAt : numberAt;
    const labels = table.rows.map(({ cells }) => cells[at] ?? '');
    const isNumber = (label: string): boolean => /^-?\d{1,15}$/.test(busKey(label));
    const areNumbers = 2 * labels.filter(isNumber).length >= labels.length;
    const blanks = labels.map((label, row) => {
      const kind =
        label === ''
          ? 'blank'
          : busIds.has(busKey(label))
            ? 'repeated'
            : areNumbers && !isNumber(label)
              ? 'integer'
              : null;
      if (kind)
        throw errorInTable(table, table.rows[row].line, {
          kind,
          heading: table.headings[at],
          text: label.slice(0, 40),
        });
      const id = areNumbers ? Number(busKey(label)) + 0 : busIds.size + 1;
      busIds.set(busKey(label), id);
      return newBus(id, { name: areNumbers ? '' : label.slice(0, MAX_NAME_LENGTH) });
    });
    return readRows(table, COLUMNS.buses, (row) => blanks[row], reading);
  });
  // Other tables may call a bus by its name, if no other has the same.
  const named = new Map<string, number | null>();
  for (const { id, name } of buses) named.set(busKey(name), named.has(busKey(name)) ? null : id);
  for (const [name, id] of named) if (name && id !== null && !busIds.has(name)) busIds.set(name, id);
  return buses;
}

/** As in a case file, a whole turn is no limit on an angle, and nor are two zeros. */
function withOpenAngles(line: Branch): Branch {
  const areZeros = line.minAngleDeg === 0 && line.maxAngleDeg === 0;
  const [minAngleDeg, maxAngleDeg] = [line.minAngleDeg, line.maxAngleDeg].map((angle) =>
    areZeros || Math.abs(angle ?? 0) >= 360 ? null : angle,
  );
  return { ...line, minAngleDeg, maxAngleDeg };
}

function networkOf(tables: FoundTable[], name: string, noted: number | null, warnings: Reason[]): Network {
  const reading: TableReading = { mark: markIn(tables) ?? 'point', busIds: new Map(), warnings };
  const ofKind = (wanted: GridTableKind): FoundTable[] => tables.filter(({ kind }) => kind === wanted);
  const read = <Row>(kind: GridTableKind, columns: GridColumn<Row>[], newRow: () => Row): Row[] =>
    ofKind(kind).flatMap((table) => readRows(table, columns, newRow, reading));
  const buses = readBuses(ofKind('buses'), reading);
  const busOf = new Map(buses.map((bus) => [bus.id, bus]));
  for (const { id, loadMw, loadMvar, inService } of read('loads', COLUMNS.loads, () => newBus(0))) {
    const bus = busOf.get(id);
    if (bus && inService)
      Object.assign(bus, { loadMw: bus.loadMw + loadMw, loadMvar: bus.loadMvar + loadMvar });
  }
  const generators = read('generators', COLUMNS.generators, () => newGenerator(0, null, { maxMw: null }));
  const typeAt = COLUMNS.buses.findIndex(({ label }) => label === 'Type');
  if (ofKind('buses').every((table) => placesOf(table, COLUMNS.buses)[typeAt] < 0))
    for (const { bus } of generators) Object.assign(busOf.get(bus) ?? {}, { kind: 'pv' });
  const usual = { name, baseMva: noted ?? 100 };
  const [settings = usual] = read('settings', COLUMNS.settings, () => ({ ...usual }));
  if (noted !== null && noted !== settings.baseMva)
    throw badInput({ code: 'grid-bases-differ', name, mva: [noted, settings.baseMva] });
  if (ofKind('settings').length === 0 && noted === null)
    warnings.push({ code: 'grid-base-assumed', baseMva: settings.baseMva });
  return {
    ...settings,
    buses,
    branches: read('lines', COLUMNS.lines, () => newBranch(0, 0)).map(withOpenAngles),
    generators,
    demands: read('demands', COLUMNS.demands, () => newDemand(0, polynomialCurve(0))),
    storage: read('batteries', COLUMNS.batteries, () => newStorage(0)),
    links: read('links', COLUMNS.links, () => newLink(0, 0, { minMw: NaN })).map((link) =>
      Number.isNaN(link.minMw) ? { ...link, minMw: 0 - link.maxMw } : link,
    ),
  };
}

/** A grid from its tables, each known by its headings. `name` is for a grid whose tables give it none. */
export function readTables(given: NamedRows[], name: string): GridContents {
  const sheets = given.flatMap(stripsOf);
  const found = sheets.map((sheet) => (firstKindIn(sheet) ? tablesIn(sheet) : []));
  const tables = found.flat().map((table) => ({
    ...table,
    rows: table.rows.filter(({ cells }) => !isTotal(cells) && !isBaseNote(cells)),
  }));
  const kinds = [...new Set(tables.map(({ kind }) => kind))];
  const unread = sheets.filter(
    ({ rows }, at) =>
      found[at].length === 0 && rows.some((cells) => cells.some(Boolean) && !isBaseNote(cells)),
  );
  const names = unread.slice(0, MAX_SHEETS_NAMED).map((sheet) => sheet.name);
  const hasOneBus = tables.flatMap(({ kind, rows }) => (kind === 'buses' ? rows : [])).length === 1;
  const missing = NEEDED.filter(
    (kind) => !kinds.includes(kind) && !(kind === 'lines' && (hasOneBus || kinds.includes('links'))),
  );
  if (missing.length > 0)
    throw badInput({ code: 'grid-tables-missing', found: kinds, missing, unread: names });
  const warnings: Reason[] = names.length > 0 ? [{ code: 'grid-sheets-unread', names }] : [];
  const network = networkOf(tables, name.slice(0, MAX_NAME_LENGTH), statedBase(sheets), warnings);
  return inFile(name, () => finishGrid(network, warnings.slice(0, 50)));
}
