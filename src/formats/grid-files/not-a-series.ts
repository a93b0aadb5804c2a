import { badInput } from '../../engine/failure';
import { firstKindIn, splitterFor, type NamedRows } from '../grid-tables/find-tables';
import type { UserFile } from '../user-file';
import { caseFormatOf, headOf, refuseForeignGrid } from './recognise';

// Grids and price series come in the same kinds of file, so the reader of series asks here first.

export function refuseGridSheet(sheet: NamedRows): void {
  const kind = firstKindIn(sheet);
  if (kind) throw badInput({ code: 'file-is-a-grid', name: sheet.name, kind });
}

export function refuseGridText(file: UserFile): void {
  const [{ name }, head] = [file, headOf(file)];
  refuseForeignGrid(name, head);
  if (caseFormatOf(name, head)) throw badInput({ code: 'file-is-a-grid', name, kind: null });
  const split = splitterFor(name, head);
  if (split) refuseGridSheet(split(head));
}
