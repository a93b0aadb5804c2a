import type { Basins } from '../../engine/dynamics/basins';
import { ENDS } from '../../engine/dynamics/fates';
import { DRIFT_ROUNDS, partingRound, type Drift } from '../../engine/dynamics/parting';
import { sharesOf } from '../../engine/dynamics/fates';
import type { OrbitResult } from '../../engine/dynamics/orbit-result';
import type { CournotMarket } from '../../engine/dynamics/market';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { formatList, sentences } from '../../text/lists';
import { inPercent } from '../../text/quantities';
import { t } from '../../text/t';
import { variableNames } from './names';

// The user's own equations need not be a market, so these say nothing of firms, outputs or collapse.

/** What is left of a value that dies away. */
const NEGLIGIBLE = 1e-30;

export function describeMapOrbit(result: OrbitResult, map: CournotMarket): string {
  const { collapse, behaviour, period, lyapunov, cloud } = result;
  const names = variableNames(map);
  if (collapse)
    return t(
      'The orbit escapes in round {round}: {name} {cause, select, undefined {has no value, as after the root of a negative number} other {grows without bound}}.',
      { round: formatNumber(collapse.round), name: names[collapse.firm ?? 0], cause: collapse.cause },
    );
  if (behaviour === 'steady') {
    const last = cloud.map((values) => values[values.length - 1]);
    const point = last.map(
      (value, at) => `${names[at]} = ${formatSignificant(Math.abs(value) < NEGLIGIBLE ? 0 : value, 3)}`,
    );
    return t('Steady: the orbit rests at {point}.', { point: formatList(point) });
  }
  if (period !== null) return t('Period {period}: the orbit repeats every {period} rounds.', { period });
  return behaviour === 'chaotic'
    ? t(
        'Chaos: the orbit never repeats, and a small difference doubles every {rounds} rounds (exponent {exponent}).',
        {
          rounds: formatSignificant(Math.LN2 / lyapunov[0], 2),
          exponent: formatNumber(lyapunov[0], 2),
        },
      )
    : t('No short cycle, yet nearby paths stay close: the orbit circles, drifts or is still settling.');
}

export function describeMapBasins({ attractors, grouped, ends }: Basins): string {
  const escaping = sharesOf(ends)[ENDS.collapse];
  if (escaping === 1) return t('Every start shown escapes.');
  return sentences(
    grouped && t('Starts end in too many places to tell apart.'),
    !grouped &&
      attractors.length > 1 &&
      t('{count} attractors coexist, so the start decides.', { count: attractors.length }),
    t('Of the starts shown, {any, select, true {{share}} other {none}} escape.', {
      any: escaping > 0,
      share: inPercent(Math.max(0.01, escaping), 0),
    }),
  );
}

export function describeMapDrift(drift: Drift): string {
  const { gaps, far = 1 } = drift;
  const sizes = { gap: formatSignificant(gaps[0], 2), far: formatSignificant(far, 1) };
  const parted = partingRound(drift);
  if (parted !== null)
    return t(
      'Two runs that start {gap} apart differ by more than {far} after {rounds, plural, one {# round} other {# rounds}}.',
      { ...sizes, rounds: parted },
    );
  if (gaps.length <= DRIFT_ROUNDS)
    return t('Two runs that start {gap} apart stay together until one escapes in round {round}.', {
      ...sizes,
      round: gaps.length,
    });
  return gaps[DRIFT_ROUNDS] < gaps[0]
    ? t('Two runs that start {gap} apart come together: this map forgets a small error.', sizes)
    : t('Two runs that start {gap} apart are still within {far} after {rounds} rounds.', {
        ...sizes,
        rounds: DRIFT_ROUNDS,
      });
}
