import { participantsOf, type MarketSetting } from '../../engine/congestion/setting';
import { formatNumber } from '../../formats/numbers';
import type { ComparisonInput, RedispatchInput } from '../../studies/congestion/inputs';
import { ruleName } from '../../studies/congestion/names';
import { gridName } from '../../text/grid-name';
import { facts, sentences } from '../../text/lists';
import { inPrice } from '../../text/quantities';
import { participantName } from '../../text/reasons/congestion';
import { t } from '../../text/t';

export const capNote = ({ limitCapMw }: Pick<MarketSetting, 'limitCapMw'>): string | null =>
  limitCapMw === null ? null : t('Every line is capped at {cap} MW.', { cap: formatNumber(limitCapMw, 4) });

export const gridCaption = (setting: Pick<MarketSetting, 'network' | 'limitCapMw'>): string =>
  sentences(facts(gridName(setting.network)), capNote(setting));

export const marketCaption = ({ market }: Pick<MarketSetting, 'market'>): string =>
  t('{market, select, pool {A pool market.} mixed {A mixed market.} other {A bilateral market.}}', {
    market,
  });

export function offersCaption(input: ComparisonInput): string {
  const { seller, markup } = input.overbid;
  const overbidder = markup > 0 && participantsOf(input)[seller];
  return sentences(
    gridCaption(input),
    overbidder
      ? t('{name} overbids by {markup}.', { name: participantName(overbidder), markup: inPrice(markup) })
      : t('Honest offers.'),
  );
}

export function ruleCaption(input: RedispatchInput): string {
  return sentences(
    offersCaption(input),
    marketCaption(input),
    t('The “{rule}” rule.', { rule: ruleName(input.rule) }),
  );
}

export const TONES = {
  uncongested: 'good',
  relieved: 'info',
  unsatisfied: 'warning',
  infeasible: 'problem',
} as const;

/** With the series colours, so that colour is not the only cue. */
export const DASHES = [undefined, '7 3', '2 3', '9 3 2 3'];
