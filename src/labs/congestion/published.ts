import { ieee14Market, tenTrades } from '../../examples/congestion.examples';
import {
  PUBLISHED_AFTER,
  PUBLISHED_BEFORE,
  PUBLISHED_CURTAILMENTS,
  PUBLISHED_OVERBID,
  PUBLISHED_OVERBID_LOSS,
  type PublishedCurtailment,
  type Totals,
} from '../../examples/congestion-published';
import { ruleNumbered } from '../../engine/congestion/rules';
import type { ComparisonInput, CurtailmentInput } from '../../studies/congestion/inputs';

/** Whether `value` holds everything that `model` does, whatever the order of the keys. */
function matches(value: unknown, model: unknown): boolean {
  if (typeof model !== 'object' || model === null || typeof value !== 'object' || value === null)
    return value === model;
  if (Array.isArray(model) && (value as unknown[]).length !== model.length) return false;
  return Object.entries(model).every(([key, part]) => matches((value as Record<string, unknown>)[key], part));
}

export function isExampleMarket(
  input: Pick<ComparisonInput, 'network' | 'participants' | 'pooledTrades' | 'limitCapMw'>,
): boolean {
  const { network, participants, pooledTrades } = ieee14Market;
  return matches(input, { network, participants, pooledTrades, limitCapMw: null });
}

/** What was published for a rule in its own market, as far as these settings are the published ones. */
export function publishedRedispatch(
  input: ComparisonInput,
  rule: number,
): { before?: Totals; after?: Totals; overbidLoss?: number } {
  if (!isExampleMarket(input)) return {};
  const { market, defaultZones, stages } = ruleNumbered(rule);
  const isChanged =
    (defaultZones && input.zones) || (stages[0].trades === 'cut' && input.leastChange !== 'scheduled');
  if (matches(input.overbid, PUBLISHED_OVERBID))
    return {
      before: PUBLISHED_BEFORE.overbid[market],
      overbidLoss: isChanged ? undefined : PUBLISHED_OVERBID_LOSS[rule],
    };
  if (input.overbid.markup !== 0) return {};
  return {
    before: PUBLISHED_BEFORE.honest[market],
    after: isChanged ? undefined : PUBLISHED_AFTER[rule - 1],
  };
}

export function settingsOfCase({
  limitMw,
  settings,
}: PublishedCurtailment): Partial<Omit<CurtailmentInput, 'network'>> {
  const [first, second] = tenTrades.table.lines;
  const table = { trades: tenTrades.table.trades, lines: [first, { ...second, limitMw }] };
  const fuzzySet = settings.method === 'threshold' ? {} : { fullPercent: 10 };
  return { tradeSource: 'table', table, thresholdPercent: 5, ...fuzzySet, ...settings };
}

export function publishedCurtailment(input: CurtailmentInput): PublishedCurtailment | undefined {
  return PUBLISHED_CURTAILMENTS.find((published) => matches(input, settingsOfCase(published)));
}
