import { unzipSync } from 'fflate';
import { badInput } from '../../engine/failure';
import { decodeText } from '../decode-text';
import { GRID_FILE } from '../file-kinds';
import { showCells } from '../grid-tables/as-shown';
import { splitterFor, type NamedRows } from '../grid-tables/find-tables';
import { readTables } from '../grid-tables/read-tables';
import { readCase } from '../matpower/read-case';
import { readRaw } from '../psse/read-raw';
import { readPypower } from '../pypower/read-pypower';
import { checkFileSize, type UserFile } from '../user-file';
import type { GridContents } from './finish-grid';
import { caseFormatOf, headOf, refuseForeignGrid } from './recognise';

const CASE_READERS = { matpower: readCase, pypower: readPypower, raw: readRaw };
const MAX_ARCHIVED_FILES = 100;

const isWorkbook = ({ name, bytes }: UserFile): boolean =>
  /\.xls[xm]$/i.test(name) || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3);

/** The tables and cases in a zip archive, within the limit on one file. */
function unpacked({ name, bytes }: UserFile): UserFile[] {
  const megabytes = GRID_FILE.maxMegabytes;
  let [size, count] = [0, 0];
  try {
    const files = unzipSync(bytes, {
      filter(part) {
        if (!/\.(csv|tsv|xlsx|m|raw|py)$/i.test(part.name) || /(^|\/)(\.|__MACOSX)/.test(part.name))
          return false;
        size += Math.max(part.size, part.originalSize);
        if (size > megabytes * 2 ** 20 || ++count > MAX_ARCHIVED_FILES) throw new RangeError();
        return true;
      },
    });
    return Object.entries(files).map(([path, content]) => ({
      name: path.replace(/^.*\//, ''),
      bytes: content,
    }));
  } catch {
    throw badInput({ code: 'grid-archive-unreadable', name, megabytes });
  }
}

async function sheetsOf(file: UserFile): Promise<NamedRows[]> {
  if (isWorkbook(file))
    return (await import('../series/workbook-sheets')).readWorkbookSheets(file, showCells);
  const text = decodeText(file.bytes);
  return [splitterFor(file.name, text)?.(text) ?? { name: file.name, rows: [[text.slice(0, 100)]] }];
}

/** One case file, or the tables of one grid in any number of files. Throws a bad-input failure that says where. */
export async function readGrid(given: UserFile[]): Promise<GridContents> {
  for (const { name, bytes } of given) checkFileSize({ name, size: bytes.length }, GRID_FILE);
  const files = given.flatMap((file) => (/\.zip$/i.test(file.name) ? unpacked(file) : [file]));
  for (const file of files.filter((one) => !isWorkbook(one))) {
    const head = headOf(file);
    refuseForeignGrid(file.name, head);
    const format = caseFormatOf(file.name, head);
    if (format && files.length > 1) throw badInput({ code: 'case-not-alone' });
    if (format) return CASE_READERS[format](file);
  }
  const sheets = (await Promise.all(files.map(sheetsOf))).flat();
  return readTables(sheets, given[0]?.name.replace(/\.\w+$/, '') ?? '');
}
