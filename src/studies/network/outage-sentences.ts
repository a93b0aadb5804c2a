import { sum } from 'd3-array';
import { linksInService } from '../../engine/grid/links';
import type { Network } from '../../engine/grid/network';
import type { Outage, Split } from '../../engine/grid/rank-outages';
import type { BeforeOutages } from '../../engine/market/before-outages';
import { busesNamed, lineName } from '../../text/grid-words';
import { sentences, shortList } from '../../text/lists';
import { inMw, inPercent } from '../../text/quantities';
import { t } from '../../text/t';

export interface RankedOutages {
  before: BeforeOutages;
  /** The worst first. */
  outages: Outage[];
  splits: Split[];
}

const NEGLIGIBLE_MW = 0.005;
const circuitNamesOf = new WeakMap<object, string[]>();

/** "1–2", or "1–2 #2" where several lines join the same buses. */
export function circuitNames({ branches }: Pick<Network, 'branches'>): string[] {
  let names = circuitNamesOf.get(branches);
  if (names) return names;
  const corridors = branches.map(({ from, to }) => (from < to ? `${from} ${to}` : `${to} ${from}`));
  const counts = new Map<string, number>();
  const places = corridors.map((key) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key));
  names = branches.map(
    (branch, at) => lineName(branch) + (counts.get(corridors[at]) === 1 ? '' : ` #${places[at]}`),
  );
  circuitNamesOf.set(branches, names);
  return names;
}

export function outageSentence(
  network: Network,
  { branch, fullest, mostRaised, overloadCount }: Outage,
): string {
  const names = circuitNames(network);
  const lost = names[branch];
  if (!fullest)
    return mostRaised
      ? t('If line {lost} trips, line {line} takes on the most: {mw} more.', {
          lost,
          line: names[mostRaised.branch],
          mw: inMw(mostRaised.byMw),
        })
      : t('If line {lost} trips, no other line carries more.', { lost });
  const [line, flow] = [names[fullest.branch], inMw(Math.abs(fullest.flowMw))];
  const share = inPercent(fullest.loading, Math.abs(fullest.loading - 1) < 0.01 ? 2 : 0);
  return overloadCount === 0
    ? t('If line {lost} trips, the fullest is line {line}, at {share} of its limit.', { lost, line, share })
    : t(
        'If line {lost} trips, line {line} carries {flow}, {share} of its limit{others, plural, =0 {} one {, and one more line is overloaded} other {, and # more lines are overloaded}}.',
        { lost, line, flow, share, others: overloadCount - 1 },
      );
}

export function cutOffName({ buses, busCount }: Split): string {
  return busCount > buses.length ? t('{count, number} buses', { count: busCount }) : busesNamed(buses);
}

export function splitSentence(network: Network, split: Split): string {
  const { importMw } = split;
  return t(
    'Line {line} is the only line to {buses}, so its loss splits the grid{way, select, in { and leaves that side {mw} short} out { and strands {mw} of output on that side} other {}}. No flows are shown for that, since outputs would have to change.',
    {
      line: circuitNames(network)[split.branch],
      buses: cutOffName(split),
      way: Math.abs(importMw) < NEGLIGIBLE_MW ? 'none' : importMw > 0 ? 'in' : 'out',
      mw: inMw(Math.abs(importMw)),
    },
  );
}

/** How many outages overload a line, and what the worst does. */
export function rankingSentence(network: Network, { outages, splits }: RankedOutages): string | null {
  if (outages.length === 0) return splits.length === 0 ? t('There is no line in service to trip.') : null;
  const count = outages.filter(({ overloadCount }) => overloadCount > 0).length;
  const total = outages.length;
  const tally =
    count > 0
      ? t(
          '{count, number} of {total, number} outages {count, plural, one {leaves} other {leave}} a line overloaded.',
          { count, total },
        )
      : network.branches.some(({ inService, limitMw }) => inService && limitMw !== null)
        ? t('None of the {total, number} outages overloads a line.', { total })
        : t('No line has a limit, so none can be overloaded.');
  return sentences(tally, outageSentence(network, outages[0]));
}

export function splitsSentence(network: Network, { outages, splits }: RankedOutages): string | null {
  if (splits.length === 0) return null;
  if (outages.length === 0) return t('The grid has no loop, so the loss of any line splits it.');
  const names = circuitNames(network);
  return splits.length > 2
    ? t('The loss of any of {count, number} other lines would split the grid.', { count: splits.length })
    : t(
        '{count, plural, one {Line {lines} is left out: its loss} other {Lines {lines} are left out: the loss of either}} would split the grid.',
        {
          count: splits.length,
          lines: shortList(splits.map(({ branch }) => names[branch])),
        },
      );
}

/** Whatever is unusual about the state before any outage. */
export function basisSentence(network: Network, { before }: RankedOutages): string {
  const count = network.branches.filter(
    ({ limitMw }, at) => limitMw !== null && Math.abs(before.flowMw[at]) > limitMw + NEGLIGIBLE_MW,
  ).length;
  return sentences(
    before.basis === 'schedule' && t('The grid has no offers, so its scheduled outputs are used.'),
    count > 0 &&
      t('{count, plural, one {One line is} other {# lines are}} overloaded before any outage.', { count }),
    linksInService(network).length > 0 && t('DC links keep their flows, and are not tripped.'),
    before.shedMw && t('{mw} of load is shed before any outage.', { mw: inMw(sum(before.shedMw)) }),
  );
}
