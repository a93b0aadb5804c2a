import type { BalancingStage } from '../../engine/bidding/trading-day';
import { t } from '../../text/t';
import type { Option } from '../../ui/controls/Select';

export const CLEARING_LABELS: Record<BalancingStage['clearing'], string> = {
  'merit-order': t('Merit order'),
  dc: t('DC OPF'),
  linearised: t('With losses'),
};

export const CONTRACT_SOURCE_LABELS: Record<BalancingStage['contractsFrom'], string> = {
  table: t('The tables'),
  bilateral: t('The bilateral market'),
};

export function optionsOf<Value extends string>(labels: Record<Value, string>): Option<Value>[] {
  return (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));
}
