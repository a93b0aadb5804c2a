import type { LineEnds } from '../engine/grid/names';
import { shortList } from './lists';
import { t } from './t';

/** "1–3". */
export const lineName = ({ from, to }: LineEnds): string => `${from}–${to}`;

export function busesNamed(ids: readonly number[]): string {
  return t('{count, plural, one {bus} other {buses}} {ids}', { count: ids.length, ids: shortList(ids) });
}

export function linesNamed(lines: readonly LineEnds[]): string {
  const names = shortList([...new Set(lines.map(lineName))]);
  return t('{count, plural, one {line} other {lines}} {names}', { count: lines.length, names });
}

export function linksNamed(links: readonly LineEnds[]): string {
  const names = shortList([...new Set(links.map(lineName))]);
  return t('{count, plural, one {DC link} other {DC links}} {names}', { count: links.length, names });
}
