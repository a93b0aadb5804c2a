import {
  meanOf,
  withContractedShare,
  withCount,
  withDemand,
  withLineLimit,
  withLoad,
  withSupply,
} from './changes';
import type { ExperimentInput, MarketName, MarketsInput, Sweep } from './inputs';

interface SweepDefinition {
  label: string;
  unit: string;
  market: MarketName;
  apply<Input extends MarketsInput>(input: Input, value: number): Input;
  /** Values around the market's present one. */
  usual(input: MarketsInput): number[];
}

const around = (value: number, percents: number[]): number[] => [
  ...new Set(percents.map((percent) => Number(((value * percent) / 100).toPrecision(3)))),
];

const VOLUME_PERCENTS = [50, 70, 90, 100, 110, 130, 150];
const COUNTS = [1, 2, 4, 6, 10];

export const SWEEP_DEFINITIONS: Record<Sweep, SweepDefinition> = {
  demand: {
    label: 'Demand of each buyer',
    unit: 'MWh',
    market: 'bilateral',
    apply: withDemand,
    usual: ({ bilateral: { sellers, buyers } }) =>
      around((meanOf(sellers, 'quantityMwh') * sellers.length) / buyers.length, VOLUME_PERCENTS),
  },
  supply: {
    label: 'Supply of each seller',
    unit: 'MWh',
    market: 'bilateral',
    apply: withSupply,
    usual: ({ bilateral: { sellers, buyers } }) =>
      around((meanOf(buyers, 'quantityMwh') * buyers.length) / sellers.length, VOLUME_PERCENTS),
  },
  buyers: {
    label: 'Number of buyers',
    unit: '',
    market: 'bilateral',
    apply: (input, count) => withCount(input, 'buyers', count),
    usual: () => COUNTS,
  },
  sellers: {
    label: 'Number of sellers',
    unit: '',
    market: 'bilateral',
    apply: (input, count) => withCount(input, 'sellers', count),
    usual: () => COUNTS,
  },
  lineLimit: {
    label: 'Line limit',
    unit: 'MW',
    market: 'balancing',
    apply: withLineLimit,
    usual: ({ balancing: { network, watchedLine, retailers } }) =>
      around(
        Math.max(1, network.branches[watchedLine]?.limitMw ?? 0, meanOf(retailers, 'loadMw')),
        [45, 47, 50, 52, 55, 60, 100],
      ),
  },
  load: {
    label: 'Load of each retailer',
    unit: 'MW',
    market: 'balancing',
    apply: withLoad,
    usual: ({ balancing }) => around(meanOf(balancing.retailers, 'loadMw'), [85, 90, 95, 100, 105, 110, 120]),
  },
  contractedShare: {
    label: 'Contracted share of the load',
    unit: '%',
    market: 'balancing',
    apply: withContractedShare,
    usual: () => [50, 60, 70, 80, 90, 95],
  },
};

export function sweepLabel(sweep: Sweep): string {
  const { label, unit } = SWEEP_DEFINITIONS[sweep];
  return unit ? `${label} (${unit})` : label;
}

export function sweepValues(input: ExperimentInput): number[] {
  const { sweep, values } = input.experiment;
  return [...new Set(values ?? SWEEP_DEFINITIONS[sweep].usual(input))].sort((a, b) => a - b);
}
