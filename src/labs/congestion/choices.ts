import { MARKET_DESIGNS, RULES, type LeastChange } from '../../engine/congestion/rules';
import { marketName, ruleName } from '../../studies/congestion/names';
import { t } from '../../text/t';
import type { Option } from '../../ui/controls/Select';
import type { CongestionState } from './state';

export const RULE_CHOICES: Option<number>[] = RULES.map((_, at) => ({
  value: at + 1,
  label: ruleName(at + 1),
}));

export const MARKETS = MARKET_DESIGNS.map((value) => ({ value, label: marketName(value) }));

export const LEAST_CHANGES: Option<LeastChange>[] = [
  { value: 'scheduled', label: t('Σ ΔP² / scheduled') },
  { value: 'equal', label: 'Σ ΔP²' },
  { value: 'willingness', label: t('Σ willingness · ΔP²') },
  { value: 'absolute', label: 'Σ |ΔP|' },
];

export const CUT_METHODS: Option<CongestionState['method']>[] = [
  { value: 'threshold', label: t('Threshold') },
  { value: 'fuzzy-set', label: t('Fuzzy set') },
  { value: 'fuzzy-limits', label: t('Fuzzy limits') },
];

export const TRADE_SOURCES: Option<CongestionState['tradeSource']>[] = [
  { value: 'table', label: t('Table of factors') },
  { value: 'network', label: t('The network') },
];

export const ZONE_MAPS: Option<CongestionState['zoneMap']>[] = [
  { value: 'chosen', label: t('Chosen zones') },
  { value: 'scale', label: t('At this scale') },
];
