import { redispatch, type Redispatch } from '../../engine/congestion/redispatch';
import { RULES, type MarketDesign } from '../../engine/congestion/rules';
import { defineStudy, type Step } from '../study';
import { comparisonInput, type ComparisonInput } from './inputs';
import { caseFiles, openMarket, stepsOf } from './steps';

/** The measures are null where the rule cannot relieve the lines. */
export interface RuleMeasures {
  rule: number;
  name: string;
  market: MarketDesign;
  status: Redispatch['status'];
  before: { volume: number; welfare: number };
  volume: number | null;
  /** At true costs, $/h. */
  welfare: number | null;
  /** Welfare with honest offers, less welfare with the overbid. */
  overbidLoss: number | null;
  /** Σ |ΔP| over the participants, MW. */
  moved: number | null;
}

async function* measure(input: ComparisonInput, at: number): AsyncGenerator<Step<never>, RuleMeasures, void> {
  const rule = RULES[at];
  const open = await openMarket({ ...input, market: rule.market });
  function* withMarkup(markup: number): Generator<Step<never>, Redispatch, void> {
    const work = redispatch(open, { ...input, rule, overbid: { ...input.overbid, markup } });
    return (yield* stepsOf(work, () => at / RULES.length)).result;
  }
  const result = yield* withMarkup(input.overbid.markup);
  const honest = input.overbid.markup === 0 ? result : yield* withMarkup(0);
  return {
    rule: at + 1,
    name: rule.name,
    market: rule.market,
    status: result.status,
    before: { volume: result.before.volume, welfare: result.before.welfare },
    volume: result.after?.volume ?? null,
    welfare: result.after?.welfare ?? null,
    overbidLoss: honest.after && result.after && honest.after.welfare - result.after.welfare,
    moved: result.after && result.movedMw,
  };
}

const study = defineStudy({
  summary: 'Compare the nine redispatch rules, each in the market that it was made for',
  input: comparisonInput,
  files: caseFiles,
  async *run(input) {
    const rules: RuleMeasures[] = [];
    for (const at of RULES.keys()) rules.push(yield* measure(input, at));
    return rules;
  },
  report: (rules) => ({
    json: { rules },
    summary: `${rules.filter(({ status }) => status !== 'infeasible').length} of the ${rules.length} rules keep every line within its limit.`,
    tables: [
      {
        columns: [
          'Rule',
          'Name',
          'Market',
          'Volume (MW)',
          'Welfare ($/h)',
          'Lost to overbid ($/h)',
          'Moved (MW)',
        ],
        rows: rules.map((row) => [
          row.rule,
          row.name,
          row.market,
          row.volume,
          row.welfare,
          row.overbidLoss,
          row.moved,
        ]),
      },
    ],
  }),
});

export default study;

declare module '../registry' {
  interface Studies {
    'redispatch-rules': typeof study;
  }
}
