import { contractedPercent } from '../../engine/bidding/changes';
import { sentences } from '../../text/lists';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import { resultOf } from '../../workers/run-study';
import type { GridFollower } from '../shared/screen';
import type { BiddingState } from './state';

export const myGrid: GridFollower<BiddingState> = {
  async adapt(state, network, first) {
    const [{ followed }, fresh] = await Promise.all([
      import('./on-grid'),
      resultOf('balancing-proposal', { network }),
    ]);
    return followed(state, fresh, first);
  },
  additions: ({ balancing, proposed }, { demands }) =>
    sentences(
      balancing.contractsFrom === 'bilateral'
        ? t('Each load has a retailer, whose demand and contract come from the bilateral market.')
        : t('Each load has a retailer, and {share} of the load is under contract.', {
            share: inPercent(contractedPercent(balancing) / 100, 0),
          }),
      balancing.contractsFrom === 'table' &&
        demands.some(({ inService }) => inService) &&
        t('A flexible load starts from the middle of its range.'),
      proposed?.clearing === 'merit-order' &&
        balancing.clearing === 'merit-order' &&
        t('A grid this large is cleared by merit order.'),
    ),
};
