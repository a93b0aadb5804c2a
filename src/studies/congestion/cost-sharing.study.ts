import { billFor, shareCost, type CostSharing, type StageShares } from '../../engine/congestion/cost-sharing';
import { redispatch } from '../../engine/congestion/redispatch';
import { ruleNumbered } from '../../engine/congestion/rules';
import { residueOf, scaledShares, SHARING_METHODS, sumBy } from '../../engine/congestion/shares';
import { lineName } from '../../text/grid-words';
import { t } from '../../text/t';
import { caseSourceWithoutLinks } from '../network/case-source';
import { defineStudy, type Report } from '../study';
import { costSharingInput, type CostSharingInput } from './inputs';
import { costUnitName, payerName, sharingMethodName } from './names';
import { costSharingSentence } from './sentences';
import { openMarket, stepsOf } from './steps';

function report(result: CostSharing, input: CostSharingInput): Report {
  const { total, unit, residue, tradingGain, payers } = result;
  const { status } = result.redispatch;
  const summary = costSharingSentence(result, input);
  const scaled = SHARING_METHODS.map((key) => scaledShares(result, key));
  const lines = result.lines.map(
    ({ branch, overloadMw, shadowPrice, marginal, incremental, average, aumannShapley }, at) => ({
      from: input.network.branches[branch].from,
      to: input.network.branches[branch].to,
      overload: overloadMw,
      cost: aumannShapley,
      byShadowPrice: shadowPrice,
      marginal,
      incremental,
      average,
      scaled: {
        byShadowPrice: scaled[0][at],
        marginal: scaled[1][at],
        incremental: scaled[2][at],
        average: scaled[3][at],
      },
    }),
  );
  const sums = SHARING_METHODS.map((key) => sumBy(result, key));
  const tables = [
    {
      title: t('Cost of each line ({unit})', { unit: costUnitName(unit) }),
      columns: [
        t('Line'),
        t('Overload (MW)'),
        ...SHARING_METHODS.map(sharingMethodName),
        t('Mean, residue spread'),
      ],
      rows: [
        ...lines.map((line) => [
          lineName(line),
          line.overload,
          line.byShadowPrice,
          line.marginal,
          line.incremental,
          line.average,
          line.cost,
          line.scaled.average,
        ]),
        [t('Sum'), null, ...sums, total],
        [t('Residue'), null, ...SHARING_METHODS.map((key) => residueOf(result, key)), 0],
      ],
    },
    {
      title: t('Who pays'),
      columns: [t('Payer'), t('Cost ({unit})', { unit: costUnitName(unit) })],
      rows: payers.map(({ payer, cost }) => [payerName(payer), cost]),
    },
  ];
  return {
    json: {
      status,
      message: summary,
      total: status === 'infeasible' ? null : total,
      unit,
      residue,
      tradingGain,
      lines,
      sums: {
        byShadowPrice: sums[0],
        marginal: sums[1],
        incremental: sums[2],
        average: sums[3],
        cost: sums[4],
      },
      averageResidue: residueOf(result, 'average'),
      payers: payers.map(({ payer, cost }) => ({ name: payerName(payer), cost })),
    },
    summary,
    failed: status === 'infeasible',
    tables: lines.length > 0 ? tables : [],
  };
}

const study = defineStudy({
  summary: t('Share the cost of congestion among the overloaded lines and the trades'),
  input: costSharingInput,
  files: caseSourceWithoutLinks,
  async *run(input) {
    const open = await openMarket(input);
    const rule = ruleNumbered(input.rule);
    const { result, steps } = yield* stepsOf(redispatch(open, { ...input, rule }), () => 0);
    const stages: StageShares[] = [];
    for (const [at, step] of (result.status === 'relieved' ? steps : []).entries())
      stages.push(yield* stepsOf(shareCost(open, step, input), (done) => (at + done) / steps.length));
    return billFor(open, rule, result, stages);
  },
  report,
});

export default study;

declare module '../registry' {
  interface Studies {
    'cost-sharing': typeof study;
  }
}
