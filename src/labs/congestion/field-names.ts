import { participantsOf } from '../../engine/congestion/setting';
import { inCurrency } from '../../text/currency';
import { participantName, tradeCalled } from '../../text/reasons/congestion';
import { t } from '../../text/t';
import type { Option } from '../../ui/controls/Select';
import type { FieldName, FieldNames } from '../shared/field-names';
import { gridFieldNames } from '../shared/network/grid-field-names';
import { CUT_METHODS, LEAST_CHANGES, MARKETS, RULE_CHOICES, TRADE_SOURCES, ZONE_MAPS } from './choices';
import type { CongestionState } from './state';
import { CHOOSING, KEEPING, SAMPLING } from './zones/fields';

const choice = (label: string, options: Option<string | number>[]): FieldName => ({
  label,
  options: Object.fromEntries(options.map((option) => [option.value, option.label])),
});

function marketNames(state: CongestionState): FieldNames {
  const parties = participantsOf(state);
  const party = (at: number): { name: string } => ({ name: participantName(parties[at]) });
  return {
    ...gridFieldNames(state.network),
    market: choice(t('Market'), MARKETS),
    pooledTrades: t('Pooled trades'),
    participants: t('Participants'),
    'participants.N': (at) => party(at).name,
    'participants.N.curve.linear': (at) => ({
      label: t('Intercept of {name}', party(at)),
      unit: inCurrency('$/MWh'),
    }),
    'participants.N.minMw': (at) => ({ label: t('Minimum of {name}', party(at)), unit: 'MW' }),
    'participants.N.maxMw': (at) => ({ label: t('Maximum of {name}', party(at)), unit: 'MW' }),
    contracts: t('Trades'),
    'contracts.N': (at) => tradeCalled(state.contracts?.[at].name ?? ''),
    'contracts.N.mw': (at) => ({
      label: t('Size of trade {name}', { name: state.contracts?.[at].name ?? '' }),
      unit: 'MW',
    }),
    terms: t('Adjustment bids and willingness'),
    limitCapMw: { label: t('Cap on every line'), unit: 'MW' },
    proposal: t('Proposed settings'),
    rule: choice(t('Rule'), RULE_CHOICES),
    'overbid.markup': { label: t('Overbid'), unit: inCurrency('$/MWh') },
    'overbid.seller': choice(
      t('Who overbids'),
      parties.map((one, value) => ({ value, label: participantName(one) })),
    ),
    leastChange: choice(t('The NERC rule minimises'), LEAST_CHANGES),
    zones: t('Zones of the Nordic and California rules'),
    points: t('Gauss-Legendre points'),
    refine: t('Refine where prices jump'),
  };
}

function cutNames({ table: { lines, trades } }: CongestionState): FieldNames {
  const line = (at: number): { line: string } => ({ line: lines[at].name });
  return {
    tradeSource: choice(t('Source of the trades'), TRADE_SOURCES),
    method: choice(t('Method'), CUT_METHODS),
    thresholdPercent: { label: t('Threshold factor'), unit: '%' },
    fullPercent: { label: t('Full membership at'), unit: '%' },
    tolerancePercent: { label: t('Lines’ tolerance'), unit: '%' },
    objectiveGoal: t('Goal for the objective'),
    objectiveTolerance: t('Objective’s tolerance'),
    'table.lines': t('Lines of the table'),
    'table.lines.N.limitMw': (at) => ({ label: t('Limit of line {line}', line(at)), unit: 'MW' }),
    'table.lines.N.toleranceMw': (at) => ({ label: t('Tolerance of {line}', line(at)), unit: 'MW' }),
    'table.trades': t('Trades of the table'),
    'table.trades.N.mw': (at) => ({
      label: t('Size of trade {name}', { name: trades[at].name }),
      unit: 'MW',
    }),
  };
}

const ZONE_NAMES: FieldNames = {
  ...Object.fromEntries(
    [...SAMPLING, ...KEEPING, ...CHOOSING].map(({ path, label, unit }) => [path, { label, unit }]),
  ),
  lines: t('Named lines'),
  scale: t('Scale'),
  zoneMap: choice(t('The map shows'), ZONE_MAPS),
};

export const fieldNames = (state: CongestionState): FieldNames => ({
  ...marketNames(state),
  ...cutNames(state),
  ...ZONE_NAMES,
});
