import { formatNumber, formatSignificant } from '../../formats/numbers';
import { busesNamed } from '../grid-words';
import { formatList, sentences } from '../lists';
import { inMw } from '../quantities';
import { t } from '../t';
import type { Wordings } from '../wordings';
import { causeSentence } from './grid';

export const biddingReasons = {
  'group-above-population': ({ groupSize, chromosomes }) =>
    t('A group of {groupSize} cannot be drawn from {chromosomes} chromosomes.', { groupSize, chromosomes }),
  'children-above-population': ({ parents, children, chromosomes }) =>
    t('{parents} parents have {children} children, too many for {chromosomes} chromosomes.', {
      parents,
      children,
      chromosomes,
    }),
  'contracts-miscounted': ({ generators, contracts }) =>
    t(
      'The network has {generators, plural, one {# generator} other {# generators}}, but {contracts, plural, one {# has a contract} other {# have contracts}}.',
      { generators, contracts },
    ),
  'price-range-empty': () => t('The highest price must be above the lowest.'),
  'bidder-without-costs': ({ name }) =>
    t('{name} has no costs, so it has no profit to learn from. Give it an offer on the Network screen.', {
      name,
    }),
  'contract-above-capacity': ({ name, contractMw, capacityMw }) =>
    t('{name} has contracted {contract}, but its capacity is {capacity}.', {
      name,
      contract: inMw(contractMw),
      capacity: inMw(capacityMw),
    }),
  'retailer-without-bus': ({ name, bus }) =>
    t('{name} is at bus {bus}, but the network has no such bus in service.', { name, bus }),
  'offers-below-shortage': ({ shortageMw, offeredMw }) =>
    t('Infeasible: the system is {shortage} short, but only {offered} is on offer.', {
      shortage: inMw(shortageMw),
      offered: inMw(offeredMw),
    }),
  'bids-below-surplus': ({ surplusMw, bidMw }) =>
    bidMw === null
      ? t('Infeasible: the system is {surplus} long, but bids for decreases are not accepted.', {
          surplus: inMw(surplusMw),
        })
      : t('Infeasible: the system is {surplus} long, but the bids come to only {bids}.', {
          surplus: inMw(surplusMw),
          bids: inMw(bidMw),
        }),
  'balancing-blocked': ({ shortageMw, imbalances, cause, setPointsHeld }) =>
    sentences(
      t(
        'Infeasible{setPointsHeld, select, true { with the voltage set points held} other {}}: {balance, select, short {the system is {gap} short} long {the system is {gap} long} other {the contracts match the load}}, and no choice of what is on offer keeps the network within its limits.',
        {
          setPointsHeld,
          balance: Math.abs(shortageMw) < 0.005 ? 'even' : shortageMw > 0 ? 'short' : 'long',
          gap: inMw(Math.abs(shortageMw)),
        },
      ),
      causeSentence(cause),
      t('It would take {changes}.', {
        changes: formatList(
          imbalances.map(({ amount, unit, buses }) =>
            t('{amount} less {sheds, select, true {load} other {output}} at {buses}', {
              amount: inMw(Math.abs(amount), unit),
              sheds: amount > 0,
              buses: busesNamed(buses),
            }),
          ),
        ),
      }),
    ),
  'infeasible-without-decreases': ({ cause }, explain) =>
    sentences(explain(cause), t('Accepting bids for decreases would restore balance.')),
  'traders-unlike-network': ({ sellers, buyers, generators, retailers }) =>
    t(
      'Each seller must be one of the network’s generators, and each buyer one of its retailers. The bilateral market has {sellers} and {buyers}, but the network has {generators} and {retailers}.',
      { sellers, buyers, generators, retailers },
    ),
  'trader-count-not-whole': ({ side, most }) =>
    t(
      'The number of {side, select, buyers {buyers} other {sellers}} must be a whole number from 1 to {most}.',
      { side, most },
    ),
  'watched-line-missing': ({ position }) =>
    t('The network has no line at position {position}.', { position }),
  'watched-line-closed': () => t('A line limit must be above 0.'),
  'bidding-grid-lacks': ({ lacks }) =>
    t(
      '{lacks, select, buses {It is empty. Draw a generator and a load on the Network screen.} generator {It has no generator in service. Add one on the Network screen.} other {It has no load to supply. Add one on the Network screen.}}',
      { lacks },
    ),
  'bidding-grid-too-large': ({ buses }) =>
    t('With {buses} buses, the bidders would take too long to learn. Use a smaller grid.', {
      buses: formatNumber(buses),
    }),
  'bidding-grid-cannot-balance': ({ cause }, explain) =>
    sentences(
      explain(cause),
      t('Change its loads, its generators or its line limits until the load can be met.'),
    ),
  'nobody-bids': () => t('Nobody bids in this market.'),
  'bidding-work-too-large': ({ times }) =>
    t(
      'That is {times} times the work that one run may take. Use fewer trials, rounds or learners, or a simpler way of clearing.',
      { times: formatSignificant(times, 2) },
    ),
} satisfies Partial<Wordings>;
