import { settleImbalances, type ImbalanceSettlement } from '../../engine/bidding/accounts';
import {
  balancingResult,
  playBalancing,
  type BalancingResult,
  type BalancingTrial,
} from '../../engine/bidding/balancing-trials';
import { withContract, withLineLimit, withLoad } from '../../engine/bidding/changes';
import { atGateClosure } from '../../engine/bidding/stages';
import type { BidderSummary } from '../../engine/bidding/statistics';
import { inTrialOrder } from '../../engine/bidding/trials';
import { balancingWork, checkWork } from '../../engine/bidding/work';
import type { Table } from '../../formats/table';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { defineSplitStudy, positionsIn, type Report, type Step } from '../study';
import { balancingInput, type BalancingInput } from './inputs';
import { alias, bidderJson, bidderTable, numberShortcut } from './reporting';
import { describeBalancing } from './sentences';

function accountsTable({ accounts }: ImbalanceSettlement): Table {
  return {
    title: t('The last round of the first trial'),
    columns: [
      t('Participant'),
      t('Contract (MW)'),
      t('Accepted (MWh)'),
      t('Profit ($)'),
      t('Imbalance (MWh)'),
      t('Settled ($)'),
    ],
    rows: accounts.map((one) => [
      one.name,
      one.contractMw,
      one.acceptedMwh,
      one.profit,
      one.imbalanceMwh,
      one.imbalanceCash,
    ]),
  };
}

function report(result: BalancingResult, input: BalancingInput): Report {
  const { setup, bidders, rounds, bottleneck } = result;
  const settlement = settleImbalances(setup, rounds[rounds.length - 1], input.settlement);
  const [systemBuyPrice, systemSellPrice] = [settlement.prices.buy.price, settlement.prices.sell.price];
  const meanPrices = (side: BidderSummary['side']): number[] =>
    bidders.filter((one) => one.side === side).map(({ meanPrice }) => meanPrice);
  return {
    json: {
      status: 'optimal',
      meanOffers: meanPrices('sell'),
      meanBids: meanPrices('buy'),
      shortageMw: result.shortageMw,
      bottleneck: bottleneck && {
        line: lineName(setup.network.branches[bottleneck.branch]),
        share: bottleneck.share,
      },
      trials: input.trials,
      rounds: rounds.length,
      bidders: bidders.map((one, at) => ({ ...bidderJson(one), unavoidableMwh: result.unavoidableMwh[at] })),
      lastRound: { systemBuyPrice, systemSellPrice, accounts: settlement.accounts },
    },
    summary: describeBalancing(result),
    tables: [
      bidderTable(bidders, input.trials),
      accountsTable(settlement),
      {
        columns: [t('System buy price ($/MWh)'), t('System sell price ($/MWh)')],
        rows: [[systemBuyPrice ?? t('none'), systemSellPrice ?? t('none')]],
      },
    ],
  };
}

const balancing = defineSplitStudy({
  summary: t('Let generators and retailers learn their offers and bids in the balancing mechanism'),
  input: balancingInput,
  /** Streams the prices of each round of the first trial. */
  async *run(input, share): AsyncGenerator<Step<number[]>, BalancingTrial[], void> {
    checkWork(input.trials * balancingWork(input));
    const own = positionsIn(share, input.trials);
    const played: BalancingTrial[] = [];
    if (own.length === 0) return played;
    const setup = yield* atGateClosure(input);
    for (const [done, trial] of own.entries())
      played.push(yield* playBalancing(setup, input, { trial, done, total: own.length }));
    return played;
  },
  merge: (pieces: BalancingTrial[][]) => balancingResult(inTrialOrder(pieces)),
  report,
  shortcuts: {
    lineLimit: numberShortcut<BalancingInput>('lineLimit', withLineLimit),
    load: numberShortcut<BalancingInput>('load', withLoad),
    contract: numberShortcut<BalancingInput>('contract', withContract),
    ties: alias<BalancingInput>('learner.ties'),
  },
});

export default balancing;

declare module '../registry' {
  interface Studies {
    balancing: typeof balancing;
  }
}
