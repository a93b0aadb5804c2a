export const MARKET_DESIGNS = ['pool', 'mixed', 'bilateral'] as const;
export type MarketDesign = (typeof MARKET_DESIGNS)[number];

/** What moving a participant costs. A `cut` may only lower a schedule, and is charged as a least change. */
export type Movement = 'fixed' | 'bids' | 'adjustment-bids' | 'cut';

export interface RuleStage {
  lines: 'all' | 'between-zones' | 'within-zones';
  pool: Movement;
  trades: Movement;
  /** Each trade must stay balanced by itself. */
  separation: boolean;
}

export interface Rule {
  /** The market that the rule was made for. */
  market: MarketDesign;
  stages: RuleStage[];
  /** What stands in until zones are drawn. */
  defaultZones?: 'one' | 'each-bus';
}

const stage = (pool: Movement, trades: Movement, other: Partial<RuleStage> = {}): RuleStage => ({
  lines: 'all',
  pool,
  trades,
  separation: false,
  ...other,
});

const SEPARATE = { separation: true };
const BETWEEN = { lines: 'between-zones' } as const;
const withinZones = stage('adjustment-bids', 'adjustment-bids', { lines: 'within-zones' });

/** Rule n is at position n − 1. */
export const RULES: Rule[] = [
  { market: 'pool', stages: [stage('bids', 'fixed')] },
  { market: 'bilateral', stages: [stage('fixed', 'adjustment-bids')] },
  { market: 'bilateral', stages: [stage('fixed', 'adjustment-bids', SEPARATE)] },
  { market: 'bilateral', stages: [stage('fixed', 'cut', SEPARATE)] },
  { market: 'mixed', stages: [stage('bids', 'fixed')] },
  { market: 'mixed', stages: [stage('adjustment-bids', 'adjustment-bids')] },
  {
    market: 'mixed',
    defaultZones: 'one',
    stages: [stage('bids', 'fixed', BETWEEN), withinZones],
  },
  {
    market: 'mixed',
    defaultZones: 'each-bus',
    stages: [stage('adjustment-bids', 'adjustment-bids', { ...BETWEEN, ...SEPARATE }), withinZones],
  },
  { market: 'mixed', stages: [stage('bids', 'adjustment-bids', SEPARATE)] },
];

export const ruleNumbered = (number: number): Rule => RULES[number - 1];

/** How a cut is charged: Σ ΔP²/scheduled, Σ ΔP², Σ willingness·ΔP² or Σ |ΔP|. */
export const LEAST_CHANGES = ['scheduled', 'equal', 'willingness', 'absolute'] as const;
export type LeastChange = (typeof LEAST_CHANGES)[number];
