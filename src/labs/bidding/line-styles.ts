import type { Strategy } from '../../engine/bidding/game';
import type { MarketName } from '../../engine/bidding/trading-day';
import { bidderLabel } from '../../studies/bidding/names';
import { t } from '../../text/t';
import type { LegendItem } from '../../ui/figure/Legend';
import type { Seat } from './seats';

export type Named = Seat | (Omit<Seat, 'conduct'> & { strategy: Strategy });

const COLOURS = { sell: [1, 4, 3, 7], buy: [0, 5, 2, 6] };
/** More lines than this cannot be told apart. */
export const MAX_NAMED_LINES = 12;

export const SIDES: Record<Seat['side'], LegendItem> = {
  sell: { label: t('Offers'), colour: COLOURS.sell[0] },
  buy: { label: t('Bids'), colour: COLOURS.buy[0], dash: '6 3' },
};

const strategyOf = (bidder: Named): Strategy => ('strategy' in bidder ? bidder : bidder.conduct).strategy;

/**
 * Offers are solid and bids dashed. Bilateral sellers are warm and buyers cool, while in balancing a participant's
 * offer and bid share a colour. From a crowd, those who only bid their cost are left out.
 */
export function linesOf(
  bidders: Named[],
  market: MarketName,
): (LegendItem & { bidder: number; side: Seat['side'] })[] {
  const everyone = [...bidders.keys()];
  const choosing = everyone.filter((at) => strategyOf(bidders[at]) !== 'cost');
  const seen = { sell: 0, buy: 0 };
  return (bidders.length > MAX_NAMED_LINES && choosing.length > 0 ? choosing : everyone).map((bidder) => {
    const { side } = bidders[bidder];
    const name = bidderLabel(bidders[bidder]);
    const place = seen[side]++;
    return {
      bidder,
      side,
      label: strategyOf(bidders[bidder]) === 'student' ? t('{name} (you)', { name }) : name,
      colour:
        market === 'balancing' ? Math.max(0, seen.sell - 1) : COLOURS[side][place % COLOURS[side].length],
      dash: SIDES[side].dash,
    };
  });
}
