import type { CournotMarket } from '../market';
import { readMap, type OwnMap, type Setting } from './read-map';
import { LINE_END } from './statements';

export type MapFields = Pick<CournotMarket, 'equations' | 'parameters' | 'starts'>;

/** Null for a market. */
export const ownMapOf = ({ equations }: Pick<MapFields, 'equations'>): OwnMap | null =>
  equations === null ? null : readMap(equations);

export const variableCount = (market: CournotMarket): number =>
  (ownMapOf(market)?.variables ?? market.firms).length;

/** The one that a figure of a single variable follows: the output of firm 2, or a map's first. */
export const watchedVariable = ({ equations }: CournotMarket): number => (equations === null ? 1 : 0);

export function startPath(market: CournotMarket, at: number): string {
  const map = ownMapOf(market);
  return map ? `starts.${map.variables[at].name}` : `firms.${at}.start`;
}

export const statedValues = (settings: Setting[]): Record<string, number> =>
  Object.fromEntries(settings.map(({ name, value }) => [name, value]));

/** The text with the sliders' values written in, so that it stands alone. */
export function textWithValues({ equations, parameters, starts }: MapFields): string {
  if (equations === null) return '';
  const [map, lines] = [readMap(equations), equations.split(LINE_END)];
  const write = (settings: Setting[], values: Record<string, number>): void => {
    for (const { name, value, written } of settings) {
      const line = lines[written.line - 1];
      if (values[name] !== value)
        lines[written.line - 1] = line.slice(0, written.from - 1) + values[name] + line.slice(written.to - 1);
    }
  };
  write(map.parameters, parameters);
  write(map.variables, starts);
  return lines.join('\n');
}
