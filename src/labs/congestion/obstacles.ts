import type { RuleMeasures } from '../../engine/congestion/compare-rules';
import type { Held } from '../../engine/congestion/redispatch';
import { ruleNumbered } from '../../engine/congestion/rules';
import { formatList } from '../../text/lists';
import { t } from '../../text/t';

const HELD: Record<Held, { phrase: string; inBrief: string }> = {
  trades: { phrase: t('the trades'), inBrief: t('No relief: the trades may not move') },
  pool: { phrase: t('the pool'), inBrief: t('No relief: the pool may not move') },
  'zone-exports': { phrase: t('what each zone exports'), inBrief: t('No relief within the zones') },
  'fixed-load': { phrase: t('the fixed load'), inBrief: t('No relief: the load is fixed') },
  minimums: { phrase: t('anyone’s minimum MW'), inBrief: t('No relief above the minimum MW') },
  'phase-shifts': { phrase: t('the phase shifts'), inBrief: t('No relief from the phase shifts') },
};

/** Follows the sentence that says what a rule cannot relieve. */
export function obstacleSentence({
  nobodyMayMove,
  held,
}: NonNullable<RuleMeasures['obstacle']>): string | null {
  if (nobodyMayMove || held.length === 0) return null;
  return t('It has to accept {things} as given.', {
    things: formatList(held.map((one) => HELD[one].phrase)),
  });
}

/** Stands in a rule's row, in place of its figures. */
export function obstacleInBrief({ rule, obstacle }: RuleMeasures): string | null {
  if (!obstacle) return null;
  if (!obstacle.nobodyMayMove) return HELD[obstacle.held[0]]?.inBrief ?? t('No relief within the limits');
  return ruleNumbered(rule).stages[0].pool === 'fixed'
    ? t('There are no trades to move')
    : t('There is nobody in the pool to move');
}
