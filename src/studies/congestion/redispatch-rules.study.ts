import { measureRule, type RuleMeasures } from '../../engine/congestion/compare-rules';
import { RULES } from '../../engine/congestion/rules';
import { t } from '../../text/t';
import { caseSourceWithoutLinks } from '../network/case-source';
import { defineStudy } from '../study';
import { comparisonInput } from './inputs';
import { marketName, ruleName } from './names';
import { openMarket, stepsOf } from './steps';

const study = defineStudy({
  summary: t('Compare the nine redispatch rules, each in the market that it was made for'),
  input: comparisonInput,
  files: caseSourceWithoutLinks,
  async *run(input) {
    const rules: RuleMeasures[] = [];
    for (const [at, { market }] of RULES.entries()) {
      const work = measureRule(await openMarket({ ...input, market }), at + 1, input);
      rules.push(yield* stepsOf(work, () => at / RULES.length));
    }
    return rules;
  },
  report: (rules) => ({
    json: { rules: rules.map(({ rule, ...measures }) => ({ rule, name: ruleName(rule), ...measures })) },
    summary: t('{count} of the {all} rules keep every line within its MW limit.', {
      count: rules.filter(({ status }) => status !== 'infeasible').length,
      all: rules.length,
    }),
    tables: [
      {
        columns: [
          t('Rule'),
          t('Name'),
          t('Market'),
          t('Volume (MW)'),
          t('Welfare ($/h)'),
          t('Lost to overbid ($/h)'),
          t('Moved (MW)'),
        ],
        rows: rules.map((row) => [
          row.rule,
          ruleName(row.rule),
          marketName(row.market),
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
