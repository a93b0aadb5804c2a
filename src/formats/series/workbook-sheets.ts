import { unzipSync, zipSync, type Unzipped } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { badInput, FailureError } from '../../engine/failure';
import type { UserFile } from '../user-file';
import { cleanCell, type Sheet } from './sheet';

const MAX_UNPACKED_MEGABYTES = 256;
/** The reader makes every cell of the rectangle that a sheet spans, however few are filled. */
const MAX_CELLS = 20e6;

const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)/g;
const PLACE = /(?:^|[\s"'])r\s*=\s*(?:["']([A-Z]{0,3})(\d+)["'])?/g;

/** A row or a cell that gives no place follows the last. The reader would make rows without end for a place such as "1e99". */
function checkExtent(name: string, xml: Uint8Array): void {
  let [row, column, rows, columns] = [0, 0, 0, 1];
  for (const [tag, element, attributes] of new TextDecoder().decode(xml).matchAll(ROW_OR_CELL)) {
    [row, column] = element === 'row' ? [row + 1, 0] : [row, column + 1];
    for (const [, letters, number] of attributes.matchAll(PLACE)) {
      if (!number) throw badInput({ code: 'workbook-damaged', name, cause: `${tag.slice(0, 40)}>` });
      row = Number(number);
      if (letters) column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
      [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
    }
    [rows, columns] = [Math.max(rows, row), Math.max(columns, column)];
  }
  if (rows * columns > MAX_CELLS) throw badInput({ code: 'workbook-too-many-cells', name, limit: MAX_CELLS });
}

/** Unpacks within the limits, and packs again uncompressed: the reader then has nothing to inflate, and starts no workers. */
function checkedArchive({ name, bytes }: UserFile, prepare?: (parts: Unzipped) => void): ArrayBuffer {
  let unpacked = 0;
  const parts = unzipSync(bytes, {
    filter(part) {
      if (!/\.(xml|rels)$/.test(part.name)) return false;
      unpacked += Math.max(part.size, part.originalSize);
      if (unpacked > MAX_UNPACKED_MEGABYTES * 2 ** 20)
        throw badInput({ code: 'workbook-unpacks-too-large', name, limit: MAX_UNPACKED_MEGABYTES });
      return true;
    },
  });
  if (!Object.keys(parts).some((path) => path.startsWith('xl/')))
    throw badInput({ code: 'zip-not-a-workbook', name });
  for (const [path, xml] of Object.entries(parts)) if (path.includes('worksheets/')) checkExtent(name, xml);
  prepare?.(parts);
  return zipSync(parts, { level: 0 }).buffer as ArrayBuffer;
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) {
    if (Number.isNaN(cell.getTime())) return '';
    const text = new Date(Math.round(cell.getTime() / 1000) * 1000)
      .toISOString()
      .slice(0, 19)
      .replace('T', ' ');
    // A time with no date falls on the spreadsheet's day zero.
    return cell.getUTCFullYear() <= 1904 ? text.slice(11) : text;
  }
  // A fourth decimal keeps a true number from looking like grouped thousands.
  if (typeof cell === 'number') return String(cell).replace(/\.\d{3}$/, '$&0');
  return cleanCell(String(cell ?? ''));
}

/** `prepare` may change the workbook's XML before it is read. */
export async function readWorkbookSheets(
  file: UserFile,
  prepare?: (parts: Unzipped) => void,
): Promise<Sheet[]> {
  try {
    const sheets = await readWorkbook(checkedArchive(file, prepare));
    return sheets.map(({ sheet, data }) => ({
      name: sheets.length > 1 ? `${file.name}, ${sheet}` : file.name,
      rows: data.map((row) => row.map(cellText)),
      form: 'workbook',
    }));
  } catch (error) {
    if (error instanceof FailureError) throw error;
    throw badInput({ code: 'workbook-damaged', name: file.name, cause: (error as Error).message });
  }
}
