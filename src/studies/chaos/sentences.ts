import type { Range } from '../../engine/dynamics/axes';
import type { Basins } from '../../engine/dynamics/basins';
import { ENDS } from '../../engine/dynamics/fates';
import { chaoticRanges, collapsedRanges, type Diagram } from '../../engine/dynamics/diagram';
import { DRIFT_ROUNDS, PARTED_MWH, partingRound, type Drift } from '../../engine/dynamics/parting';
import { sharesOf } from '../../engine/dynamics/fates';
import type { CournotMarket } from '../../engine/dynamics/market';
import { formatSignificant } from '../../formats/numbers';
import { sentences } from '../../text/lists';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import { describeMapBasins, describeMapDrift } from './map-sentences';
import { isOwnMap } from './names';

/** `name` is that of the swept parameter. */
export function describeDiagram(diagram: Diagram, name: string, market?: CournotMarket): string {
  const span = (ranges: Range[]): Record<'from' | 'to', string> => ({
    from: formatSignificant(ranges[0][0]),
    to: formatSignificant(ranges[ranges.length - 1][1]),
  });
  const [chaotic, collapsed] = [chaoticRanges(diagram), collapsedRanges(diagram)];
  const [first] = diagram.doublings;
  return sentences(
    first &&
      t('The first period-doubling is at {name} = {value}.', { name, value: formatSignificant(first.at) }),
    chaotic.length > 0
      ? t('Chaos appears between {from} and {to}.', span(chaotic))
      : t('There is no chaos in this range.'),
    collapsed.length > 0 &&
      (market && isOwnMap(market)
        ? t('Orbits escape between {from} and {to}.', span(collapsed))
        : t('Collapses occur between {from} and {to}.', span(collapsed))),
  );
}

export function describeBasins(basins: Basins, market?: CournotMarket): string {
  if (market && isOwnMap(market)) return describeMapBasins(basins);
  const { attractors, grouped, ends } = basins;
  const collapsing = sharesOf(ends)[ENDS.collapse];
  if (collapsing === 1) return t('Every start shown collapses.');
  const losses = { any: collapsing > 0, share: inPercent(Math.max(0.01, collapsing), 0) };
  if (grouped)
    return t(
      'Starts end in too many places to tell apart; {any, select, true {{share}} other {none}} of those shown collapse.',
      losses,
    );
  return attractors.length > 1
    ? t(
        '{count, plural, =2 {Two} =3 {Three} =4 {Four} =5 {Five} =6 {Six} other {#}} attractors coexist, so the start decides; {any, select, true {{share}} other {none}} of those shown collapse.',
        { ...losses, count: attractors.length },
      )
    : t('Of the starts shown, {any, select, true {{share}} other {none}} collapse.', losses);
}

export function describeDrift(drift: Drift, market?: CournotMarket): string {
  if (market && isOwnMap(market)) return describeMapDrift(drift);
  const { gaps } = drift;
  const sizes = { gap: formatSignificant(gaps[0], 2), far: PARTED_MWH };
  const parted = partingRound(drift);
  if (parted !== null)
    return t(
      'Two runs that start {gap} MWh apart differ by more than {far} MWh after {rounds, plural, one {# round} other {# rounds}}.',
      { ...sizes, rounds: parted },
    );
  if (gaps.length <= DRIFT_ROUNDS)
    return t(
      'Two runs that start {gap} MWh apart stay together until the market collapses in round {round}.',
      { ...sizes, round: gaps.length },
    );
  return gaps[DRIFT_ROUNDS] < gaps[0]
    ? t('Two runs that start {gap} MWh apart come together: this market forgets a small error.', sizes)
    : t('Two runs that start {gap} MWh apart are still within {far} MWh after {rounds} rounds.', {
        ...sizes,
        rounds: DRIFT_ROUNDS,
      });
}
