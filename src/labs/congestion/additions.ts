import { loadBidOf } from '../../engine/congestion/contracts';
import { isContracted } from '../../engine/congestion/setting';
import { fixedLoadMw } from '../../engine/grid/dc-branch';
import { formatNumber } from '../../formats/numbers';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import type { CongestionState } from './state';

/** What the screen has added to the grid. */
export function additions(state: CongestionState): string {
  if (!isContracted(state)) return '';
  const { network, contracts, proposal } = state;
  const { firstPrice, lastPrice } = loadBidOf(network);
  const count = contracts?.length ?? 0;
  return sentences(
    network.buses.some((bus) => bus.inService && fixedLoadMw(bus) > 0) &&
      t('Fixed loads bid {first} down to {last} $/MWh here.', {
        first: formatNumber(firstPrice),
        last: formatNumber(lastPrice),
      }),
    JSON.stringify(contracts) === JSON.stringify(proposal?.contracts)
      ? t('{count, plural, =0 {No trade fits} one {# trade is added} other {# trades are added}}.', { count })
      : t(
          '{count, plural, =0 {There are no trades} one {The trade is yours} other {The # trades are yours}}.',
          { count },
        ),
    state.view === 'cut' && t('The sliders start at values that suit this grid.'),
    state.view === 'zones' && t('What makes a zone is scaled to this grid.'),
  );
}

/** Follows a sentence that has found no congestion, or none that costs anything. */
export function wayToCongestion({ proposal, limitCapMw }: CongestionState): string | null {
  if (!proposal) return null;
  if (!proposal.tightening) return t('Nothing flows, because each load is served at its own bus.');
  return limitCapMw === null
    ? t('Switch on “Tighten the lines” to see what congestion would cost.')
    : t('Lower the cap on the lines to see what congestion would cost.');
}
