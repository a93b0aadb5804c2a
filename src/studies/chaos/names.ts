import { range } from 'd3-array';
import { NO_PARAMETER } from '../../engine/dynamics/axes';
import type { Basins } from '../../engine/dynamics/basins';
import { ENDS } from '../../engine/dynamics/fates';
import { ownMapOf, variableCount } from '../../engine/dynamics/equations/own-map';
import { FATES } from '../../engine/dynamics/fates';
import { MAX_FIRMS, needsOneMarket, type CournotMarket } from '../../engine/dynamics/market';
import type { Quantity } from '../../engine/dynamics/quantities';
import { lineName } from '../../text/grid-words';
import { chaosReasons } from '../../text/reasons/chaos';
import { t } from '../../text/t';
import { parameterAt, parametersOf, type Parameter } from './parameters';

export { startPath, variableCount, watchedVariable } from '../../engine/dynamics/equations/own-map';

/** Worded once, since every frame of a drag shows them. */
const FIRM_NAMES = range(MAX_FIRMS).map((at) => t('Firm {firm}', { firm: at + 1 }));

export const firmName = (at: number): string => FIRM_NAMES[at];

export const firmNames = ({ firms }: CournotMarket): string[] => FIRM_NAMES.slice(0, firms.length);

/** Under isoelastic demand the consumers' surplus has no bound, so they are left out. */
export const partyNames = (market: CournotMarket): string[] =>
  market.demandCurve === 'isoelastic' ? firmNames(market) : [...firmNames(market), t('Consumers')];

export const isOwnMap = ({ equations }: Pick<CournotMarket, 'equations'>): boolean => equations !== null;

export const variableNames = (market: CournotMarket): string[] =>
  ownMapOf(market)?.variables.map(({ name }) => name) ?? firmNames(market);

export const variableName = (market: CournotMarket, at: number): string => variableNames(market)[at];

/** For an axis. */
export const variableLabel = (market: CournotMarket, index: number): string =>
  quantityLabel(market, { kind: 'output', index });

const nextLabel = (market: CournotMarket): string => t('Next {name}', { name: variableName(market, 0) });

/** The plane of the first two variables. A map with only one is drawn against its next value. */
export const planeLabels = (market: CournotMarket): [string, string] => [
  variableLabel(market, 0),
  variableCount(market) > 1 ? variableLabel(market, 1) : nextLabel(market),
];

/** Each variable's values, round after round, as points of that plane. */
export const planeOf = ([first = [], second]: number[][]): [number[], number[]] =>
  second ? [first, second] : [first.slice(0, -1), first.slice(1)];

const ENDINGS = {
  market: {
    noun: t('Collapse'),
    happens: t('Market collapses'),
    fate: t('collapse'),
    status: t('collapsed'),
  },
  map: { noun: t('Escape'), happens: t('Orbit escapes'), fate: t('escape'), status: t('escaped') },
};

/** What to call the end of an orbit. */
export const endingWords = (market?: CournotMarket): (typeof ENDINGS)['market'] =>
  ENDINGS[market && isOwnMap(market) ? 'map' : 'market'];

interface Support {
  /** It has firms, prices and a Nash point. */
  market: boolean;
  /** It can have a line limit, or be put on a network. */
  line: boolean;
  /** It has two things to vary. */
  map: boolean;
  /** The stability map shows where the Nash point loses its stability. */
  boundary: boolean;
}

export function supports(market: CournotMarket): Support {
  const isMarket = !isOwnMap(market);
  return {
    market: isMarket,
    line: isMarket && !needsOneMarket(market),
    map: isMarket || parametersOf(market).length > 1,
    boundary: isMarket,
  };
}

export const whyOneMarket = (): string => chaosReasons['game-needs-one-market']();

export function labelOf({ network, demands }: CournotMarket, { kind, at, symbol, path }: Parameter): string {
  const firm = { firm: (at ?? 0) + 1 };
  switch (kind) {
    case 'speed':
      return t('Speed of firm {firm}', firm);
    case 'cost':
      return t('Cost of firm {firm}', firm);
    case 'weight':
      return at === null ? t('Weight common to all') : t('Weight of firm {firm}', firm);
    case 'costCurvature':
      return t('Cost curvature of firm {firm}', firm);
    case 'spending':
      return t('Consumers’ spending');
    case 'parameter':
      return t('Parameter {name}', { name: symbol });
    case 'first-value':
      return t('Start of {name}', { name: path.slice(path.indexOf('.') + 1) });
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
  [labelOf(market, parameter), !isOwnMap(market) && parameter.symbol].filter(Boolean).join(', ');

export function axisLabel(market: CournotMarket, path: string): string {
  if (path === NO_PARAMETER) return nextLabel(market);
  const parameter = parameterAt(market, path);
  return fullLabelOf(market, parameter) + (parameter.unit && ` (${parameter.unit})`);
}

export function quantityLabel(market: CournotMarket, { kind, index }: Quantity): string {
  const { network } = market;
  if (isOwnMap(market)) return variableName(market, index);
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

export const statusName = (collapsed: boolean, market?: CournotMarket): string =>
  collapsed ? endingWords(market).status : t('bounded');

/** For --json, where it is the same in every language. */
export function fateKey(fate: number): string {
  return Object.entries(FATES).find(([, code]) => code === fate)?.[0] ?? ['period', fate].join(' ');
}

const FATE_NAMES: Record<number, string> = {
  [FATES.steady]: t('steady'),
  [FATES.trapped]: t('trapped'),
  [FATES.unsettled]: t('unsettled'),
  [FATES.chaos]: t('chaos'),
};

export const fateName = (fate: number, market?: CournotMarket): string =>
  fate === FATES.collapse
    ? endingWords(market).fate
    : (FATE_NAMES[fate] ??= t('period {period}', { period: fate }));

export const letterOf = (position: number): string => String.fromCharCode(65 + position);

export function endName({ attractors, grouped }: Basins, end: number, market?: CournotMarket): string {
  if (end === ENDS.collapse) return fateName(FATES.collapse, market);
  if (end === ENDS.elsewhere) return t('elsewhere, or unsettled');
  const behaviour = fateName(attractors[end - 1].fate);
  return grouped || attractors.length === 1 ? behaviour : `${letterOf(end - 1)}: ${behaviour}`;
}
