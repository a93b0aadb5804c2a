import {
  meanOf,
  withContractedShare,
  withCount,
  withDemand,
  withLineLimit,
  withLoad,
  withSupply,
} from './changes';
import type { MarketName, TradingDay } from './trading-day';

export const SWEEPS = [
  'demand',
  'supply',
  'buyers',
  'sellers',
  'lineLimit',
  'load',
  'contractedShare',
] as const;
export type SweptQuantity = (typeof SWEEPS)[number];

export interface SweptDay extends TradingDay {
  experiment: { sweep: SweptQuantity; values: number[] | null; fitValues: boolean; trials: number };
}

export const MOST_FITTED_VALUES = 10;

interface SweepDefinition {
  market: MarketName;
  apply<Input extends TradingDay>(input: Input, value: number): Input;
  /** Values around the market's present one. */
  usual(input: TradingDay): number[];
}

const around = (value: number, percents: number[]): number[] => [
  ...new Set(percents.map((percent) => Number(((value * percent) / 100).toPrecision(3)))),
];

const VOLUME_PERCENTS = [50, 70, 90, 100, 110, 130, 150];
const COUNTS = [1, 2, 4, 6, 10];

export const SWEEP_DEFINITIONS: Record<SweptQuantity, SweepDefinition> = {
  demand: {
    market: 'bilateral',
    apply: withDemand,
    usual: ({ bilateral: { sellers, buyers } }) =>
      around((meanOf(sellers, 'quantityMwh') * sellers.length) / buyers.length, VOLUME_PERCENTS),
  },
  supply: {
    market: 'bilateral',
    apply: withSupply,
    usual: ({ bilateral: { sellers, buyers } }) =>
      around((meanOf(buyers, 'quantityMwh') * buyers.length) / sellers.length, VOLUME_PERCENTS),
  },
  buyers: {
    market: 'bilateral',
    apply: (input, count) => withCount(input, 'buyers', count),
    usual: () => COUNTS,
  },
  sellers: {
    market: 'bilateral',
    apply: (input, count) => withCount(input, 'sellers', count),
    usual: () => COUNTS,
  },
  lineLimit: {
    market: 'balancing',
    apply: withLineLimit,
    usual: ({ balancing: { network, watchedLine, retailers } }) =>
      around(
        Math.max(1, network.branches[watchedLine]?.limitMw ?? 0, meanOf(retailers, 'loadMw')),
        [45, 47, 50, 52, 55, 60, 100],
      ),
  },
  load: {
    market: 'balancing',
    apply: withLoad,
    usual: ({ balancing }) => around(meanOf(balancing.retailers, 'loadMw'), [85, 90, 95, 100, 105, 110, 120]),
  },
  contractedShare: {
    market: 'balancing',
    apply: withContractedShare,
    usual: () => [50, 60, 70, 80, 90, 95],
  },
};

/** Whether the run finds its own values, in place of those of `sweepValues`. */
export function hasFittedValues({ experiment: { sweep, values, fitValues } }: SweptDay): boolean {
  return fitValues && values === null && SWEEP_DEFINITIONS[sweep].market === 'balancing';
}

export function sweepValues(day: SweptDay): number[] {
  const { sweep, values } = day.experiment;
  return [...new Set(values ?? SWEEP_DEFINITIONS[sweep].usual(day))].sort((a, b) => a - b);
}
