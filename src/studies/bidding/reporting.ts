import type { BidderSummary } from '../../engine/bidding/statistics';
import { withValueAt } from '../../formats/dotted-path';
import type { Table } from '../../formats/table';
import { refusal } from '../../text/explain';
import { t } from '../../text/t';
import { bidderLabel, STRATEGY_LABELS } from './names';

/** A --set path that takes a number of zero or more. */
export function numberShortcut<Input>(
  path: string,
  change: (input: Input, value: number) => Input,
): { set(input: Input, value: unknown): Input } {
  return {
    set(input, value) {
      if (typeof value !== 'number' || value < 0)
        throw refusal(t('{path} must be a number, 0 or more.', { path }));
      return change(input, value);
    },
  };
}

/** A short --set path for a field of the input. */
export function alias<Input>(path: string): { set(input: Input, value: unknown): Input } {
  return { set: (input, value) => withValueAt(input, path, value) as Input };
}

export function bidderJson(bidder: BidderSummary): object {
  const { side, strategy, costPrice, meanPrice, priceSd, meanVolumeMwh, meanProfit } = bidder;
  return {
    name: bidderLabel(bidder),
    side,
    strategy,
    costPrice,
    meanPrice,
    priceSd,
    meanVolumeMwh,
    meanProfit,
  };
}

export function bidderTable(bidders: BidderSummary[], trials: number): Table {
  return {
    title: t('Means over the rounds of {trials, plural, one {one trial} other {# trials}}', { trials }),
    columns: [
      t('Bidder'),
      t('Strategy'),
      t('Break-even ($/MWh)'),
      t('Price ($/MWh)'),
      t('SD'),
      t('Volume (MWh)'),
      t('Profit ($)'),
    ],
    rows: bidders.map((one) => [
      bidderLabel(one),
      STRATEGY_LABELS[one.strategy],
      one.costPrice,
      one.meanPrice,
      one.priceSd,
      one.meanVolumeMwh,
      one.meanProfit,
    ]),
  };
}
