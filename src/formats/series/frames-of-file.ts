import { badInput } from '../../engine/failure';
import { TABLE_FILE } from '../file-kinds';
import { refuseGridSheet, refuseGridText } from '../grid-files/not-a-series';
import { checkFileSize, type UserFile } from '../user-file';
import { readFrame, type Frame } from './frame';
import { findLayout } from './layout';
import type { Reading } from './reading';
import { Rows, type PackedSheet } from './rows';
import { readPackedText } from './text-sheet';
import { unfoldHours } from './unfold';

async function sheetsOf(file: UserFile): Promise<PackedSheet[]> {
  checkFileSize({ name: file.name, size: file.bytes.length }, TABLE_FILE);
  const [first, second, third] = file.bytes;
  if (first === 0xd0 && second === 0xcf && third === 0x11)
    throw badInput({ code: 'workbook-old-or-locked', name: file.name });
  const isZip = first === 0x50 && second === 0x4b && third < 8;
  if (!isZip) {
    refuseGridText(file);
    return [readPackedText(file)];
  }
  const sheets = await (await import('./workbook-sheets')).readWorkbookSheets(file);
  sheets.forEach(refuseGridSheet);
  return sheets.map((sheet) => ({ ...sheet, rows: Rows.from(sheet.rows) }));
}

export async function framesOfFile(file: UserFile, reading: Reading): Promise<Frame[]> {
  const frames = (await sheetsOf(file)).map(unfoldHours).flatMap((sheet) => {
    const layout = findLayout(sheet);
    const frame = layout && readFrame(sheet, layout, reading);
    return frame && frame.columns.length > 0 && frame.used.length > 0 ? [frame] : [];
  });
  if (frames.length === 0) throw badInput({ code: 'table-without-numbers', name: file.name });
  // A workbook's sheet of notes may hold a few numbers and dates too.
  const longest = Math.max(...frames.map(({ used }) => used.length));
  const tables = frames.filter(({ used }) => used.length >= Math.min(20, longest));
  const timed = tables.filter(({ timesMs }) => timesMs !== null);
  return timed.length > 0 ? timed : tables.slice(0, 1);
}
