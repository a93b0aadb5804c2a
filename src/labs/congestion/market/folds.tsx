import { t } from '../../../text/t';
import type { Folded } from '../../shared/view';
import { LineLimits, Participants, Trades } from './MarketEditor';
import { NetworkSettings, OverbidSettings, RuleSettings } from './MarketSettings';

export const NETWORK_SETTINGS: Folded = {
  id: 'network',
  title: t('Network and market'),
  content: <NetworkSettings />,
  startOpen: true,
};

export const RULE_SETTINGS: Folded[] = [
  { id: 'overbidding', title: t('Overbidding'), content: <OverbidSettings /> },
  { id: 'rules', title: t('NERC, Nordic and California rules'), content: <RuleSettings /> },
];

/** The market that all four views share. */
export const MARKET_EDITORS: Folded[] = [
  { id: 'participants', title: t('Participants'), content: <Participants /> },
  { id: 'trades', title: t('Trades'), content: <Trades /> },
  { id: 'line-limits', title: t('Line limits'), content: <LineLimits /> },
];
