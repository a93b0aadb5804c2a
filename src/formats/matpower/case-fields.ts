import type { Reason } from '../../engine/failure';
import { MAX_BUSES, MAX_ELEMENTS, MAX_LINKS, MAX_NAME_LENGTH } from '../network-schema';
import {
  BATTERY_COLUMNS,
  BRANCH_COLUMNS,
  BUS_COLUMNS,
  COST_COLUMNS,
  DC_LINE_COLUMNS,
  GEN_COLUMNS,
  PLANT_COLUMNS,
} from './columns';
import { rowsOf, type Row } from './rows';
import { errorAtLine } from './scanner';
import type { CaseFields } from './statements';
import { emptyMatrix, type CellMatrix } from './values';

const TABLES = {
  bus: { columns: BUS_COLUMNS, fewestColumns: 13, mostRows: MAX_BUSES },
  gen: { columns: GEN_COLUMNS, fewestColumns: 10, mostRows: MAX_ELEMENTS },
  branch: { columns: BRANCH_COLUMNS, fewestColumns: 11, mostRows: MAX_ELEMENTS },
  gencost: { columns: COST_COLUMNS, fewestColumns: 4, mostRows: 2 * MAX_ELEMENTS },
  dcline: { columns: DC_LINE_COLUMNS, fewestColumns: 17, mostRows: MAX_LINKS },
  dclinecost: { columns: COST_COLUMNS, fewestColumns: 4, mostRows: MAX_LINKS },
  gen_plant: { columns: PLANT_COLUMNS, fewestColumns: 5, mostRows: MAX_ELEMENTS },
  battery: { columns: BATTERY_COLUMNS, fewestColumns: 5, mostRows: MAX_ELEMENTS },
} as const;
type Tables = typeof TABLES;

/** Fields that are either used, or only describe the case and change no result. */
export const KNOWN_FIELDS = new Set([
  ...Object.keys(TABLES),
  // eslint-disable-next-line project/no-loose-text -- These are names in the file.
  ...'version name baseMVA area areas bus_name bus_position gen_name gen_technology battery_name gentype genfuel f et success'.split(
    ' ',
  ),
]);

export function required({ fields, lastLine }: CaseFields, name: string): CellMatrix {
  const table = fields.get(name);
  if (table) return table;
  throw errorAtLine(lastLine, { code: 'case-field-missing', field: name });
}

/** Only the buses, generators and branches have to be there. */
export function rowsIn<Name extends keyof Tables>(
  contents: CaseFields,
  name: Name,
): Row<Tables[Name]['columns'][number]>[] {
  const table = ['bus', 'gen', 'branch'].includes(name)
    ? required(contents, name)
    : (contents.fields.get(name) ?? emptyMatrix());
  return rowsOf<Tables[Name]['columns'][number]>(table, { name, ...TABLES[name] });
}

/** One text for each of `count` elements, from a row or from the first column. */
export function readNames(
  { fields }: CaseFields,
  field: string,
  count: number,
  warnings: Reason[],
): string[] {
  const table = fields.get(field);
  const stride = table?.rowLines.length === count ? table.columns : 1;
  const fits = table?.cells.length === count * stride;
  if (table && !fits) warnings.push({ code: 'case-names-misfit', field, count });
  return Array.from({ length: count }, (_, at) =>
    fits
      ? String(table.cells[at * stride] ?? '')
          .trim()
          .slice(0, MAX_NAME_LENGTH)
      : '',
  );
}
