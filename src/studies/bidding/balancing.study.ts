import { maxIndex, mean } from 'd3-array';
import { settle, type Settlement } from '../../engine/bidding/accounts';
import type { BalancingMarket, BalancingRound } from '../../engine/bidding/balancing';
import {
  balancingBidders,
  participantsOf,
  shortageMw,
  type BalancingSetup,
} from '../../engine/bidding/participants';
import { lineName } from '../../engine/grid/elements';
import type { Network } from '../../engine/grid/network';
import type { Table } from '../../formats/table';
import { defineSplitStudy, positionsIn, type Report, type Step } from '../study';
import { withContract, withLineLimit, withLoad } from './changes';
import { balancingInput, type BalancingInput } from './inputs';
import { bidderTable, numberShortcut } from './reporting';
import { describeBalancing } from './sentences';
import { atGateClosure, inBalancingMarket } from './stages';
import {
  inTrialOrder,
  playInSteps,
  standInProfits,
  summarise,
  tally,
  type BidderSummary,
  type Tally,
} from './trials';
import { balancingWork, checkWork } from './work';

export interface BalancingResult {
  /** With the contracts that were in force. */
  setup: BalancingSetup;
  shortageMw: number;
  bidders: BidderSummary[];
  /** What the operator must take from each bidder at any price. Worked out for the sellers that choose their prices. */
  unavoidableMwh: number[];
  /** The line that was most often at or over its limit, and in what share of the rounds. */
  bottleneck: { line: string; share: number } | null;
  /** The first trial. */
  rounds: BalancingRound[];
  standInProfits: number[] | null;
}

interface Trial {
  trial: number;
  tallies: Tally[];
  fullShares: number[];
  /** Only the first trial is kept round by round. */
  shown?: Pick<BalancingResult, 'setup' | 'rounds' | 'standInProfits' | 'unavoidableMwh'>;
}

const FULL_WITHIN_MW = 1e-2;

function fullShares({ branches }: Network, rounds: BalancingRound[]): number[] {
  return branches.map(({ limitMw }, at) => {
    const full = rounds.filter(
      ({ flowMw }) => limitMw && Math.abs(flowMw?.[at] ?? 0) > limitMw - FULL_WITHIN_MW,
    );
    return full.length / rounds.length;
  });
}

function* unavoidableVolumes(market: BalancingMarket): Generator<Step<never>, number[], void> {
  const volumes: number[] = [];
  for (const [at, { side, conduct }] of market.bidders.entries()) {
    volumes.push(side === 'sell' && conduct.strategy !== 'cost' ? market.unavoidableMwh(at) : 0);
    yield { progress: 1 };
  }
  return volumes;
}

function merge(pieces: Trial[][]): BalancingResult {
  const trials = inTrialOrder(pieces);
  const shown = trials[0].shown!;
  const participants = participantsOf(shown.setup);
  const { branches } = shown.setup.network;
  const shares = branches.map((_, at) => mean(trials, (trial) => trial.fullShares[at]) ?? 0);
  const worst = maxIndex(shares);
  return {
    ...shown,
    shortageMw: shortageMw(shown.setup, participants),
    bottleneck: shares[worst] > 0 ? { line: lineName(branches[worst]), share: shares[worst] } : null,
    bidders: summarise(
      balancingBidders(shown.setup, participants),
      trials.map(({ tallies }) => tallies),
    ),
  };
}

function accountsTable({ accounts }: Settlement): Table {
  return {
    title: 'The last round of the first trial',
    columns: [
      'Participant',
      'Contract (MW)',
      'Accepted (MWh)',
      'Profit ($)',
      'Imbalance (MWh)',
      'Settled ($)',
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
  const { setup, bidders, rounds } = result;
  const settlement = settle(setup, rounds[rounds.length - 1], input.settlement);
  const [systemBuyPrice, systemSellPrice] = [settlement.prices.buy.price, settlement.prices.sell.price];
  const meanPrices = (side: BidderSummary['side']): number[] =>
    bidders.filter((one) => one.side === side).map(({ meanPrice }) => meanPrice);
  return {
    json: {
      status: 'optimal',
      meanOffers: meanPrices('sell'),
      meanBids: meanPrices('buy'),
      shortageMw: result.shortageMw,
      bottleneck: result.bottleneck,
      trials: input.trials,
      rounds: rounds.length,
      bidders: bidders.map((one, at) => ({ ...one, unavoidableMwh: result.unavoidableMwh[at] })),
      lastRound: { systemBuyPrice, systemSellPrice, accounts: settlement.accounts },
    },
    summary: describeBalancing(result),
    tables: [
      bidderTable(bidders, input.trials),
      accountsTable(settlement),
      {
        columns: ['System buy price ($/MWh)', 'System sell price ($/MWh)'],
        rows: [[systemBuyPrice ?? 'none', systemSellPrice ?? 'none']],
      },
    ],
  };
}

const balancing = defineSplitStudy({
  summary: 'Let generators and retailers learn their offers and bids in the balancing mechanism',
  input: balancingInput,
  /** Streams the prices of each round of the first trial. */
  async *run(input, share): AsyncGenerator<Step<number[]>, Trial[], void> {
    checkWork(input.trials * balancingWork(input));
    const own = positionsIn(share, input.trials);
    const played: Trial[] = [];
    if (own.length === 0) return played;
    const setup = yield* atGateClosure(input);
    for (const trial of own) {
      yield* inBalancingMarket(setup, function* (market) {
        const place = { trial, done: played.length, total: own.length };
        const rounds = yield* playInSteps(market, input, place, ({ prices }) =>
          trial === 0 ? prices : undefined,
        );
        const record: Trial = {
          trial,
          tallies: tally(rounds),
          fullShares: fullShares(setup.network, rounds),
        };
        if (trial === 0) {
          const unavoidableMwh = yield* unavoidableVolumes(market);
          record.shown = {
            setup,
            rounds,
            unavoidableMwh,
            standInProfits: yield* standInProfits(market, input),
          };
        }
        played.push(record);
      });
    }
    return played;
  },
  merge,
  report,
  shortcuts: {
    lineLimit: numberShortcut<BalancingInput>('lineLimit', withLineLimit),
    load: numberShortcut<BalancingInput>('load', withLoad),
    contract: numberShortcut<BalancingInput>('contract', withContract),
  },
});

export default balancing;

declare module '../registry' {
  interface Studies {
    balancing: typeof balancing;
  }
}
