/* eslint-disable project/no-loose-text -- Titles are the file's content, and are never translated. */
import { strToU8, zipSync } from 'fflate';
import type { Network } from '../../engine/grid/network';
import { toCsv } from '../csv';
import type { Table } from '../table';
import { writeWorkbook } from '../write-workbook';
import type { GridColumn } from './column-kinds';
import { COLUMNS } from './columns';

function tableOf<Row>(title: string, all: GridColumn<Row>[], rows: Row[]): Table {
  const columns = all.filter(({ rare, get }) => !rare || rows.some((row) => (get(row) ?? '') !== ''));
  return {
    title,
    columns: columns.map(({ label, unit }) => (unit ? `${label} (${unit})` : label)),
    rows: rows.map((row) => columns.map(({ get }) => get(row))),
    exact: true,
  };
}

/** The whole network. Buses, lines and generators always have a table. */
export function gridTables(network: Network): Table[] {
  const further = [
    tableOf('Flexible loads', COLUMNS.demands, network.demands),
    tableOf('Batteries', COLUMNS.batteries, network.storage ?? []),
    tableOf('DC links', COLUMNS.links, network.links ?? []),
    tableOf('Grid', COLUMNS.settings, [network]),
  ];
  return [
    tableOf('Buses', COLUMNS.buses, network.buses),
    tableOf('Lines', COLUMNS.lines, network.branches),
    tableOf('Generators', COLUMNS.generators, network.generators),
    ...further.filter(({ rows }) => rows.length > 0),
  ];
}

export const writeGridWorkbook = (network: Network): Uint8Array => writeWorkbook(gridTables(network));

/** A zip archive with a CSV file for each table. */
export function writeGridArchive(network: Network): Uint8Array {
  const files = gridTables(network).map((table) => [
    `${table.title?.toLowerCase().replace(' ', '-')}.csv`,
    strToU8(toCsv(table)),
  ]);
  return zipSync(Object.fromEntries(files));
}
