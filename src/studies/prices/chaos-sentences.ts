import { isExact, type Cycle } from '../../engine/series/chaos/cycle';
import type { Findings } from '../../engine/series/chaos/findings';
import type { Curves } from '../../engine/series/chaos/measure';
import type { TimeScale } from '../../engine/series/time-series';
import { formatNumber, formatSignificant } from '../../formats/numbers';
import { sentences } from '../../text/lists';
import { t } from '../../text/t';
import { perTimeUnit } from './names';

export function describeExponent(slopePerStep: number, time: TimeScale): string {
  return `${formatNumber(slopePerStep / time.perStep, 3)} ${perTimeUnit(time)}`;
}

function describeCycle(cycle: Cycle, { unitId, perStep }: TimeScale): string {
  const period = t(
    '{count, number} {unit, select, round {rounds} modelTime {time units} hour {{count, plural, one {hour} other {hours}}} day {days} other {steps}}',
    { count: Math.round(10 * cycle.period * perStep) / 10, unit: unitId },
  );
  if (isExact(cycle)) return t('Periodic: the series repeats exactly every {period}.', { period });
  return t(
    'Periodic: {hasTrend, select, true {apart from a steady trend, } other {}}the series repeats every {period}, to within {percent}% of its usual variation.',
    { hasTrend: cycle.hasTrend, period, percent: formatSignificant(Math.max(0.1, 100 * cycle.mismatch), 2) },
  );
}

function describeNonlinear({ dimension, signs }: Findings): string {
  const missing =
    dimension.dimension === null
      ? t('But the dimension does not level off, as happens with noise on top of a rule.')
      : !signs.plateau
        ? t('But its dimension of {level} is too low for chaos.', {
            level: formatNumber(dimension.dimension),
          })
        : !signs.stretching
          ? t('But neighbours do not part steadily, as they do in chaos.')
          : t('But it is harder to predict than clean chaos would be.');
  return sentences(
    t(
      'Nonlinear, but no evidence of chaos: neighbouring states predict the series better than they do its surrogates, and better than a linear rule.',
    ),
    missing,
  );
}

function describeVerdict(findings: Findings, cycle: Cycle | null, time: TimeScale): string {
  const { verdict, dimension, exponent, signs } = findings;
  const level = formatNumber(dimension.dimension);
  const rate = describeExponent(exponent.slope, time);
  if (verdict === 'periodic' && cycle) return describeCycle(cycle, time);
  if (verdict === 'nonlinear') return describeNonlinear(findings);
  if (verdict === 'consistent-with-chaos')
    return t(
      'Consistent with chaos: the dimension levels off at {level}, neighbours part at a rate of {rate}, and the series is easier to predict than every surrogate. That is evidence, not proof.',
      { level, rate },
    );
  return sentences(
    t(
      'No evidence of chaos: {hasPlateau, select, true {the dimension levels off at {level}, which slow drift can also cause, but} other {the dimension does not level off, and}} {beatsSurrogates, select, true {a linear rule, with any cycle, predicts the series about as well as neighbouring states do, or better} other {the series is not clearly easier to predict than linear noise}}.',
      { hasPlateau: dimension.dimension !== null, level, beatsSurrogates: signs.surrogates },
    ),
    exponent.slope / time.perStep >= 0.0005 &&
      t('The exponent of {rate} proves nothing: noise gives one too.', { rate }),
  );
}

export function describeFindings(
  findings: Findings,
  { curves, time }: { curves: Curves; time: TimeScale },
): string {
  return sentences(
    describeVerdict(findings, curves.cycle, time),
    curves.isRanked && t('Spikes would swamp the other values, so their ranks were tested.'),
  );
}
