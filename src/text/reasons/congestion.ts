import type { BalancedGroup, NamedParty } from '../../engine/congestion/reasons';
import { inMw } from '../quantities';
import { t } from '../t';
import type { Wordings } from '../wordings';

export const participantName = ({ name, role, bus }: NamedParty): string =>
  name || t('{role, select, seller {Seller} other {Buyer}} at bus {bus}', { role, bus });

export const tradeCalled = (name: string): string => t('Trade {name}', { name });

function groupCalled(group: BalancedGroup): string {
  if ('trade' in group) return tradeCalled(group.trade);
  return group.islandBus === null
    ? t('The pool')
    : t('The pool on the island of bus {bus}', { bus: group.islandBus });
}

export const congestionReasons = {
  'congestion-too-large': ({ buses, lines, participants }) =>
    t('Congestion studies take up to {buses} buses, {lines} lines and {participants} participants.', {
      buses,
      lines,
      participants,
    }),
  'too-many-trades': ({ most }) => t('There can be at most {most} trades.', { most }),
  'zones-too-large': ({ most }) => t('The zones can hold at most {most} buses.', { most }),
  'trade-lacks-factors': () => t('Each trade in the table needs one factor for each line.'),
  'no-load-to-congest': () =>
    t('The grid has no load in service, so nothing would flow. Give a bus some load.'),
  'no-line-to-congest': () => t('The grid has no line in service to overload. Join two buses with one.'),
  'nothing-to-congest': () =>
    t('Nothing is traded on this grid. Give a generator some capacity, or a load a bid above its offer.'),
  'participant-adrift': ({ party }) =>
    t('{name} needs bus {bus}, which is missing or out of service.', {
      name: participantName(party),
      bus: party.bus,
    }),
  'participant-unpriced': ({ party }) =>
    t('Costs are missing: {name} has no price.', { name: participantName(party) }),
  'adjustment-bids-crossed': ({ party }) =>
    t(
      '{name} has an up price {role, select, seller {below} other {above}} its down price, so it would gain by moving both ways.',
      { name: participantName(party), role: party.role },
    ),
  'trade-across-islands': ({ trade, from, to }) =>
    t('Trade {trade} cannot flow: no line joins bus {from} to bus {to}.', { trade, from, to }),
  'group-unbalanced': ({ group, mw, isShort }) => {
    const values = { group: groupCalled(group), amount: inMw(mw) };
    return isShort
      ? t('{group} is {amount} short of supply, whatever the lines can carry.', values)
      : t('{group} is left with {amount} that nobody can take, whatever the lines can carry.', values);
  },
  'congestion-unbounded': ({ problem }) =>
    t(
      '{problem, select, schedule {The schedule} redispatch {The redispatch} curtailment {The curtailment} other {The least overload}} has no best size: give its participants a largest MW.',
      { problem },
    ),
  'congestion-not-converged': ({ problem }) =>
    t(
      'The solver did not converge on {problem, select, schedule {the schedule} redispatch {the redispatch} curtailment {the curtailment} other {the least overload}}.',
      { problem },
    ),
  'sharing-path-lost': () => t('The solver lost its way between the schedule and the redispatch.'),
  'zone-bus-missing': ({ bus }) => t('A zone names bus {bus}, which is not in the network.', { bus }),
  'zone-bus-repeated': ({ bus }) => t('The zones name bus {bus} twice.', { bus }),
  'overbidder-not-a-seller': ({ position }) =>
    t('Only a seller can overbid, and participant {position} (counting from 0) is not one.', { position }),
  'no-network-to-cut': () => t('There is no network to take the trades from. Set tradeSource to table.'),
  'no-pool-to-sample': () =>
    t('Sampling dispatches the pool, and this market has no seller in it. Choose a pool or a mixed market.'),
  'no-sample-dispatched': () =>
    t('No sample could be dispatched: the pool cannot carry the loads and trades within the line limits.'),
  'named-line-malformed': ({ name }) =>
    t('"{name}" is not a line. Name each by its two buses, as in 64-65,30-38.', { name }),
  'named-line-missing': ({ from, to }) => t('No line in service joins buses {from} and {to}.', { from, to }),
  'too-many-named-lines': ({ most }) => t('Name at most {most} lines.', { most }),
} satisfies Partial<Wordings>;
