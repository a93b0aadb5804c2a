import { nice, sum } from 'd3-array';
import type { Range } from '../../engine/dynamics/axes';
import { LARGEST_SETTING } from '../../engine/dynamics/equations/limits';
import { ownMapOf } from '../../engine/dynamics/equations/own-map';
import type { OwnMap, Setting } from '../../engine/dynamics/equations/read-map';
import { MAX_SPEED, needsOneMarket, type CournotMarket, type Firm } from '../../engine/dynamics/market';
import { inCurrency } from '../../text/currency';

/** What each kind of number may be. */
export const LIMITS = {
  speed: [0, MAX_SPEED],
  cost: [0, 1e4],
  output: [0, 1e6],
  intercept: [0, 1e4],
  slope: [1e-4, 1e3],
  lineLimit: [0, 1e6],
  feedback: [-2, 2],
  weight: [0, 2],
  curvature: [0, 1e3],
  spending: [1e-3, 1e9],
  setting: [-LARGEST_SETTING, LARGEST_SETTING],
} satisfies Record<string, Range>;

interface Kind {
  symbol: string;
  unit: string;
  limits: Range;
  /** Worth sweeping. */
  usual: Range;
}

/** A number of the market that can be swept. */
export interface Parameter extends Kind {
  /** Its dotted path in the market. */
  path: string;
  kind: keyof typeof KINDS | 'parameter' | 'first-value';
  /** The position of its firm, demand or line. Null for one of the whole market. */
  at: number | null;
}

export const subscript = (count: number): string =>
  String(count).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

const KINDS = {
  speed: { symbol: 'α', unit: '', limits: LIMITS.speed, usual: [0, 0.21] },
  cost: { symbol: 'c', unit: inCurrency('$/MWh'), limits: LIMITS.cost, usual: [0, 60] },
  weight: { symbol: 'w', unit: '', limits: LIMITS.weight, usual: [0, 1] },
  costCurvature: { symbol: 'e', unit: inCurrency('$/MWh²'), limits: LIMITS.curvature, usual: [0, 0.5] },
  spending: { symbol: 'A', unit: inCurrency('$'), limits: LIMITS.spending, usual: [100, 5000] },
  start: { symbol: 'q', unit: 'MWh', limits: LIMITS.output, usual: [0, 150] },
  intercept: { symbol: 'a', unit: inCurrency('$/MWh'), limits: LIMITS.intercept, usual: [40, 80] },
  slope: { symbol: 'b', unit: inCurrency('$/MWh²'), limits: LIMITS.slope, usual: [0.1, 2] },
  lineLimit: { symbol: 'k', unit: 'MW', limits: LIMITS.lineLimit, usual: [0, 40] },
  feedback: { symbol: 'K', unit: '', limits: LIMITS.feedback, usual: [0, 1.2] },
  floor: { symbol: '', unit: 'MWh', limits: LIMITS.output, usual: [0, 20] },
  ceiling: { symbol: '', unit: 'MWh', limits: LIMITS.output, usual: [20, 200] },
} satisfies Record<string, Kind>;

function parameter(kind: keyof typeof KINDS, path: string, at: number | null = null): Parameter {
  return { ...KINDS[kind], kind, path, at };
}

function gridParameters(market: CournotMarket): Parameter[] {
  const { network, demands, demandCurve } = market;
  if (demandCurve === 'isoelastic') return [parameter('spending', 'spending')];
  if (!network)
    return [
      parameter('intercept', 'demandIntercept'),
      parameter('slope', 'demandSlope'),
      ...(needsOneMarket(market) ? [] : [parameter('lineLimit', 'lineLimit')]),
    ];
  // Grids come in all sizes. No line need carry more than the demands take at half their highest prices.
  const usual: Range = nice(0, sum(demands, ({ intercept, slope }) => intercept / slope / 2) || 1, 4);
  usual[1] = Math.min(usual[1], LIMITS.lineLimit[1]);
  return [
    ...network.branches.map((_, at) => ({
      ...parameter('lineLimit', `network.branches.${at}.limitMw`, at),
      usual,
    })),
    ...demands.flatMap((_, at) => [
      parameter('intercept', `demands.${at}.intercept`, at),
      parameter('slope', `demands.${at}.slope`, at),
    ]),
  ];
}

/** Where the text gives no range: from zero to twice the value. */
function usualRange({ value, range }: Setting): Range {
  if (range) return range;
  const far = Math.min(LARGEST_SETTING, nice(0, 2 * Math.abs(value), 10)[1]);
  return value === 0 ? [-1, 1] : value > 0 ? [0, far] : [-far, 0];
}

function mapParameters({ parameters, variables }: OwnMap): Parameter[] {
  const common = (setting: Setting): Omit<Parameter, 'kind' | 'path' | 'symbol'> => ({
    unit: '',
    limits: LIMITS.setting,
    usual: usualRange(setting),
    at: null,
  });
  return [
    ...parameters.map((one): Parameter => ({
      ...common(one),
      kind: 'parameter',
      path: `parameters.${one.name}`,
      symbol: one.name,
    })),
    ...variables.map((one): Parameter => ({
      ...common(one),
      kind: 'first-value',
      path: `starts.${one.name}`,
      symbol: `${one.name}(0)`,
    })),
  ];
}

export function parametersOf(market: CournotMarket): Parameter[] {
  const map = ownMapOf(market);
  if (map) return mapParameters(map);
  const perFirm = (kind: keyof Firm & keyof typeof KINDS, rule?: Firm['rule']): Parameter[] =>
    market.firms.flatMap((firm, at) =>
      rule && firm.rule !== rule
        ? []
        : { ...parameter(kind, `firms.${at}.${kind}`, at), symbol: KINDS[kind].symbol + subscript(at + 1) },
    );
  const weights = perFirm('weight', 'best-reply');
  return [
    ...perFirm('speed', 'gradient'),
    ...(weights.length > 0 ? [...weights, parameter('weight', 'commonWeight')] : []),
    ...perFirm('cost'),
    ...perFirm('costCurvature'),
    ...gridParameters(market),
    parameter('feedback', 'feedback'),
    ...perFirm('start'),
    parameter('floor', 'minOutput'),
    parameter('ceiling', 'maxOutput'),
  ];
}

/** The schemas see to it that a state names only parameters that exist. */
export function parameterAt(market: CournotMarket, path: string): Parameter {
  const all = parametersOf(market);
  return all.find((one) => one.path === path) ?? all[0];
}
