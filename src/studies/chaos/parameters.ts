import type { CournotMarket } from '../../engine/dynamics/market';
import type { Quantity } from '../../engine/dynamics/quantities';
import { lineName } from '../../engine/grid/elements';

export type Range = [from: number, to: number];

/** What each kind of number may be. */
export const LIMITS = {
  speed: [0, 10],
  cost: [0, 1e4],
  output: [0, 1e6],
  intercept: [0, 1e4],
  slope: [1e-4, 1e3],
  lineLimit: [0, 1e6],
  feedback: [-2, 2],
} satisfies Record<string, Range>;

/** A number of the market that can be swept. */
export interface Parameter {
  /** Its dotted path in the market. */
  path: string;
  label: string;
  symbol: string;
  unit: string;
  limits: Range;
  /** Worth sweeping, for a market the size of the examples. */
  usual: Range;
}

export const subscript = (count: number): string =>
  String(count).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

const KINDS = {
  speed: { symbol: 'α', unit: '', limits: LIMITS.speed, usual: [0, 0.21] },
  cost: { symbol: 'c', unit: '$/MWh', limits: LIMITS.cost, usual: [0, 60] },
  start: { symbol: 'q', unit: 'MWh', limits: LIMITS.output, usual: [0, 150] },
  intercept: { symbol: 'a', unit: '$/MWh', limits: LIMITS.intercept, usual: [40, 80] },
  slope: { symbol: 'b', unit: '$/MWh²', limits: LIMITS.slope, usual: [0.1, 2] },
  lineLimit: { symbol: 'k', unit: 'MW', limits: LIMITS.lineLimit, usual: [0, 40] },
  feedback: { symbol: 'K', unit: '', limits: LIMITS.feedback, usual: [0, 1.2] },
  floor: { symbol: '', unit: 'MWh', limits: LIMITS.output, usual: [0, 20] },
  ceiling: { symbol: '', unit: 'MWh', limits: LIMITS.output, usual: [20, 200] },
} satisfies Record<string, Omit<Parameter, 'path' | 'label'>>;

function parameter(kind: keyof typeof KINDS, path: string, label: string, firm?: number): Parameter {
  const symbol = KINDS[kind].symbol + (firm === undefined ? '' : subscript(firm + 1));
  return { ...KINDS[kind], path, label, symbol };
}

function gridParameters({ network, demands }: CournotMarket): Parameter[] {
  if (!network) {
    return [
      parameter('intercept', 'demandIntercept', 'Demand intercept'),
      parameter('slope', 'demandSlope', 'Demand slope'),
      parameter('lineLimit', 'lineLimit', 'Line limit'),
    ];
  }
  return [
    ...network.branches.map((branch, at) =>
      parameter('lineLimit', `network.branches.${at}.limitMw`, `Limit of line ${lineName(branch)}`),
    ),
    ...demands.flatMap(({ bus }, at) => [
      parameter('intercept', `demands.${at}.intercept`, `Demand intercept at bus ${bus}`),
      parameter('slope', `demands.${at}.slope`, `Demand slope at bus ${bus}`),
    ]),
  ];
}

export function parametersOf(market: CournotMarket): Parameter[] {
  const perFirm = (kind: 'speed' | 'cost' | 'start', name: string): Parameter[] =>
    market.firms.map((_, firm) =>
      parameter(kind, `firms.${firm}.${kind}`, `${name} of firm ${firm + 1}`, firm),
    );
  return [
    ...perFirm('speed', 'Speed'),
    ...perFirm('cost', 'Cost'),
    ...gridParameters(market),
    parameter('feedback', 'feedback', 'Feedback gain'),
    ...perFirm('start', 'First output'),
    parameter('floor', 'minOutput', 'Least output'),
    parameter('ceiling', 'maxOutput', 'Most output'),
  ];
}

/** The schemas see to it that a state names only parameters that exist. */
export function parameterAt(market: CournotMarket, path: string): Parameter {
  const all = parametersOf(market);
  return all.find((one) => one.path === path) ?? all[0];
}

export function axisLabel({ label, symbol, unit }: Parameter): string {
  return [label, symbol && `, ${symbol}`, unit && ` (${unit})`].join('');
}

export function placeNames({ network }: CournotMarket): string[] {
  return network?.buses.map(({ id }) => `bus ${id}`) ?? ['area 1', 'area 2'];
}

export function lineNames({ network }: CournotMarket): string[] {
  return network?.branches.map((branch) => `line ${lineName(branch)}`) ?? ['the line'];
}

/** Everything that can be plotted, with its name and unit. */
export function quantitiesOf(market: CournotMarket): (Quantity & { label: string })[] {
  const firms = market.firms.map((_, firm) => `firm ${firm + 1}`);
  const each = (kind: Quantity['kind'], names: string[], label: (name: string) => string) =>
    names.map((name, index) => ({ kind, index, label: label(name) }));
  return [
    ...each('output', firms, (name) => `Output of ${name} (MWh)`),
    ...each('price', placeNames(market), (name) => `Price ${market.network ? 'at' : 'in'} ${name} ($/MWh)`),
    ...each('profit', firms, (name) => `Profit of ${name} ($)`),
    ...each('flow', lineNames(market), (name) => `Flow on ${name} (MW)`),
    { kind: 'surplus', index: 0, label: 'Consumer surplus ($)' },
  ];
}

export function quantityLabel(market: CournotMarket, { kind, index }: Quantity): string | undefined {
  return quantitiesOf(market).find((one) => one.kind === kind && one.index === index)?.label;
}
