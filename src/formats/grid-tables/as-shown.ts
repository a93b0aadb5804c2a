/* eslint-disable project/no-loose-text -- This is XML. */
import { strFromU8, strToU8, type Unzipped } from 'fflate';
import { tidy } from '../numbers';

/** The format's own numbers for 0% and 0.00%. */
const PERCENT_FORMATS = ['9', '10'];
const CELL = /<c( [^<>]*[^<>/])>(?:<f\b[^<>]*(?:\/>|>([^<>]*)<\/f>))?(?:<v ?\/>|<v>([^<>]*)<\/v>)?<\/c>/g;

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];

/** For each style of cell, whether it shows a percentage. */
function percentStyles(styles: string): boolean[] {
  const own = (styles.match(/<numFmt\b[^<>]*>/g) ?? [])
    .filter((tag) =>
      attribute(tag, 'formatCode')
        ?.replace(/&quot;.*&quot;|\\./g, '')
        .includes('%'),
    )
    .map((tag) => attribute(tag, 'numFmtId'));
  const formats = new Set([...PERCENT_FORMATS, ...own]);
  const ofCells = styles.split(/<\/?cellXfs\b/)[1] ?? '';
  return (ofCells.match(/<xf\b[^<>]*>/g) ?? []).map((tag) => formats.has(attribute(tag, 'numFmtId')));
}

/**
 * Turns into text the cells whose stored value would mislead: a percentage, which is stored as a fraction, and a formula
 * that no spreadsheet has worked out, which is stored as a blank.
 */
export function showCells(parts: Unzipped): void {
  const isPercent = percentStyles(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  const shown = (cell: string, tag: string, formula?: string, value?: string): string => {
    if ((attribute(tag, 't') ?? 'n') !== 'n') return cell;
    const percentage = value && isPercent[Number(attribute(tag, 's'))] && `${tidy(100 * Number(value))}%`;
    const text = formula && !value ? `=${formula}` : percentage;
    return text ? `<c${tag.replace(' t="n"', '')} t="str"><v>${text}</v></c>` : cell;
  };
  for (const path of Object.keys(parts).filter((name) => name.includes('worksheets/')))
    parts[path] = strToU8(strFromU8(parts[path]).replace(CELL, shown));
}
