import { range } from 'd3-array';
import { ENDS, type Basins } from '../../engine/dynamics/basins';
import { FATES } from '../../engine/dynamics/fates';
import { MAX_FIRMS, type CournotMarket } from '../../engine/dynamics/market';
import type { Quantity } from '../../engine/dynamics/quantities';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { parameterAt, type Parameter } from './parameters';

/** Worded once, since every frame of a drag shows them. */
const FIRM_NAMES = range(MAX_FIRMS).map((at) => t('Firm {firm}', { firm: at + 1 }));

export const firmName = (at: number): string => FIRM_NAMES[at];

export const firmNames = ({ firms }: CournotMarket): string[] => FIRM_NAMES.slice(0, firms.length);

export const partyNames = (market: CournotMarket): string[] => [...firmNames(market), t('Consumers')];

export function labelOf({ network, demands }: CournotMarket, { kind, at }: Parameter): string {
  const firm = { firm: (at ?? 0) + 1 };
  switch (kind) {
    case 'speed':
      return t('Speed of firm {firm}', firm);
    case 'cost':
      return t('Cost of firm {firm}', firm);
    case 'start':
      return t('First output of firm {firm}', firm);
    case 'intercept':
      return at === null
        ? t('Demand intercept')
        : t('Demand intercept at bus {bus}', { bus: demands[at].bus });
    case 'slope':
      return at === null ? t('Demand slope') : t('Demand slope at bus {bus}', { bus: demands[at].bus });
    case 'lineLimit':
      return network && at !== null
        ? t('Limit of line {line}', { line: lineName(network.branches[at]) })
        : t('Line limit');
    case 'feedback':
      return t('Feedback gain');
    case 'floor':
      return t('Least output');
    case 'ceiling':
      return t('Most output');
  }
}

/** With its symbol, if it has one. */
export const fullLabelOf = (market: CournotMarket, parameter: Parameter): string =>
  [labelOf(market, parameter), parameter.symbol].filter(Boolean).join(', ');

export function axisLabel(market: CournotMarket, path: string): string {
  const parameter = parameterAt(market, path);
  return fullLabelOf(market, parameter) + (parameter.unit && ` (${parameter.unit})`);
}

export function quantityLabel({ network }: CournotMarket, { kind, index }: Quantity): string {
  switch (kind) {
    case 'output':
      return t('Output of firm {firm} (MWh)', { firm: index + 1 });
    case 'price':
      return network
        ? t('Price at bus {bus} ($/MWh)', { bus: network.buses[index].id })
        : t('Price in area {area} ($/MWh)', { area: index + 1 });
    case 'profit':
      return t('Profit of firm {firm} ($)', { firm: index + 1 });
    case 'flow':
      return network
        ? t('Flow on line {line} (MW)', { line: lineName(network.branches[index]) })
        : t('Flow on the line (MW)');
    case 'surplus':
      return t('Consumer surplus ($)');
  }
}

export const statusName = (collapsed: boolean): string => (collapsed ? t('collapsed') : t('bounded'));

/** For --json, where it is the same in every language. */
export function fateKey(fate: number): string {
  return Object.entries(FATES).find(([, code]) => code === fate)?.[0] ?? ['period', fate].join(' ');
}

const FATE_NAMES: Record<number, string> = {
  [FATES.collapse]: t('collapse'),
  [FATES.steady]: t('steady'),
  [FATES.trapped]: t('trapped'),
  [FATES.unsettled]: t('unsettled'),
  [FATES.chaos]: t('chaos'),
};

export const fateName = (fate: number): string =>
  (FATE_NAMES[fate] ??= t('period {period}', { period: fate }));

export const letterOf = (position: number): string => String.fromCharCode(65 + position);

export function endName({ attractors, grouped }: Basins, end: number): string {
  if (end === ENDS.collapse) return fateName(FATES.collapse);
  if (end === ENDS.elsewhere) return t('elsewhere, or unsettled');
  const behaviour = fateName(attractors[end - 1].fate);
  return grouped || attractors.length === 1 ? behaviour : `${letterOf(end - 1)}: ${behaviour}`;
}
