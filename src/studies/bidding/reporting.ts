import { badInput } from '../../engine/failure';
import type { Table } from '../../formats/table';
import type { BidderSummary } from './trials';

/** A --set path that takes a number of zero or more. */
export function numberShortcut<Input>(
  path: string,
  change: (input: Input, value: number) => Input,
): { set(input: Input, value: unknown): Input } {
  return {
    set(input, value) {
      if (typeof value !== 'number' || value < 0) throw badInput(`${path} must be a number, 0 or more.`);
      return change(input, value);
    },
  };
}

export function bidderTable(bidders: BidderSummary[], trials: number): Table {
  return {
    title: `Means over the rounds of ${trials === 1 ? 'one trial' : `${trials} trials`}`,
    columns: [
      'Bidder',
      'Strategy',
      'Break-even ($/MWh)',
      'Price ($/MWh)',
      'SD',
      'Volume (MWh)',
      'Profit ($)',
    ],
    rows: bidders.map((one) => [
      one.name,
      one.strategy,
      one.costPrice,
      one.meanPrice,
      one.priceSd,
      one.meanVolumeMwh,
      one.meanProfit,
    ]),
  };
}
