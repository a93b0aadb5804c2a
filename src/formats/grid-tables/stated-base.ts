import { badInput } from '../../engine/failure';
import type { NamedRows } from './find-tables';

/** "Base MVA, 50" or "Sbase = 50 MVA", as a row of its own. */
const NOTE =
  /^(?:system )?(?:base(?: ?power| ?mva)?|s_? ?base|mva base)(?: \(mva\))?[ =:]+(\d[\d.,]*)(?: ?mva)?$/i;
/** "X (pu on 50 MVA)" */
const IN_HEADING = /\b(?:p\.?u\.?|unit|%),? (?:on|at) (?:an? )?(\d[\d.,]*) ?mva/i;
const EITHER = new RegExp(`${NOTE.source}|${IN_HEADING.source}`, 'gi');

const noteIn = (cells: string[]): string => cells.filter(Boolean).join(' ');

export const isBaseNote = (cells: string[]): boolean => NOTE.test(noteIn(cells));

/** The base power that a note or a heading gives. Throws if two disagree. */
export function statedBase(sheets: NamedRows[]): number | null {
  let found: number | null = null;
  for (const { name, rows } of sheets)
    for (const row of rows.map(noteIn))
      for (const [, noted, digits = noted] of row.matchAll(EITHER)) {
        const mva = Number(digits.replace(/,(?=\d{3}$)/, '').replace(',', '.'));
        if (found !== null && found !== mva)
          throw badInput({ code: 'grid-bases-differ', name, mva: [found, mva] });
        found = mva;
      }
  return found;
}
