import type { OpenMarket } from './flow-model';
import { redispatch, type Held, type Redispatch, type RedispatchSettings } from './redispatch';
import { ruleNumbered, type MarketDesign } from './rules';

/** The measures are null where the rule cannot relieve the lines. */
export interface RuleMeasures {
  rule: number;
  market: MarketDesign;
  status: Redispatch['status'];
  before: { volume: number; welfare: number };
  volume: number | null;
  /** At true costs, $/h. */
  welfare: number | null;
  /** Welfare with honest offers, less welfare with the overbid. */
  overbidLoss: number | null;
  /** Σ |ΔP| over the generators and loads, MW. */
  moved: number | null;
  /** Why it cannot, if so. */
  obstacle: { nobodyMayMove: boolean; held: Held[] } | null;
}

/** `open` is in the market that the rule was made for. Yields after each solve. */
export function* measureRule(
  open: OpenMarket,
  number: number,
  settings: Omit<RedispatchSettings, 'rule'>,
): Generator<void, RuleMeasures, void> {
  const rule = ruleNumbered(number);
  function* withMarkup(markup: number): Generator<void, Redispatch, void> {
    return (yield* redispatch(open, { ...settings, rule, overbid: { ...settings.overbid, markup } })).result;
  }
  const result = yield* withMarkup(settings.overbid.markup);
  const honest = settings.overbid.markup === 0 ? result : yield* withMarkup(0);
  return {
    rule: number,
    market: rule.market,
    status: result.status,
    before: { volume: result.before.volume, welfare: result.before.welfare },
    volume: result.after?.volume ?? null,
    welfare: result.after?.welfare ?? null,
    overbidLoss: honest.after && result.after && honest.after.welfare - result.after.welfare,
    moved: result.after && result.movedMw,
    obstacle:
      result.status === 'infeasible' ? { nobodyMayMove: result.nobodyMayMove, held: result.held } : null,
  };
}
