import type { Mover } from '../../engine/class/round';
import type { Pricing } from '../../engine/class/setup';
import type { SeatStanding } from '../../engine/class/teacher-view';
import { t } from '../../text/t';

export const PRICING_NAMES: Record<Pricing, string> = {
  uniform: t('Uniform'),
  nodal: t('Nodal'),
  payAsBid: t('Pay as bid'),
};

export const MOVER_NAMES: Record<Mover, string> = {
  student: t('Student'),
  repeat: t('Repeated'),
  opening: t('Default'),
  learner: t('Learner'),
};

/** Whoever plays a seat. */
export function holderName({ names }: Pick<SeatStanding, 'names'>): string {
  if (names.length === 0) return t('Learner');
  if (names.length <= 2) return names.join(', ');
  return t('{name} and {count} more', { name: names[0], count: names.length - 1 });
}
