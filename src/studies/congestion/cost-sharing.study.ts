import { sum } from 'd3-array';
import { shareCost, type LineShare, type StageShares } from '../../engine/congestion/cost-sharing';
import { tradeNames } from '../../engine/congestion/market';
import { redispatch, type Redispatch } from '../../engine/congestion/redispatch';
import { ruleNumbered } from '../../engine/congestion/rules';
import { lineName } from '../../engine/grid/elements';
import { defineStudy, type Report } from '../study';
import { costSharingInput, type CostSharingInput } from './inputs';
import { costSharingSentence } from './sentences';
import { scaledShares, SHARING_METHODS, sumBy } from './shares';
import { caseFiles, openMarket, stepsOf } from './steps';

export interface CostSharing extends StageShares {
  redispatch: Redispatch;
  /** A least change is not money. */
  unit: '$/h' | 'points';
  /** The total less the lines' Aumann-Shapley costs: the quadrature's error. */
  residue: number;
  /** Those with a part in some overloaded line's flow. A negative cost is a credit. */
  payers: { name: string; cost: number; byLine: LineShare['payers'] }[];
}

function payersOf(trades: string[], lines: LineShare[]): CostSharing['payers'] {
  return ['Pool', ...trades.map((trade) => `Trade ${trade}`), 'Phase shifters']
    .map((name, at) => ({
      name,
      cost: sum(lines, ({ payers }) => payers[at].cost),
      byLine: lines.map(({ payers }) => payers[at]),
    }))
    .filter(({ byLine }) => byLine.some(({ flowMw }) => Math.abs(flowMw) > 1e-6));
}

function report(result: CostSharing, input: CostSharingInput): Report {
  const { total, unit, residue, tradingGain, payers } = result;
  const { status } = result.redispatch;
  const summary = costSharingSentence(result, input);
  const scaled = SHARING_METHODS.map(({ key }) => scaledShares(result, key));
  const lines = result.lines.map(
    ({ branch, overloadMw, shadowPrice, marginal, incremental, aumannShapley }, at) => ({
      from: input.network.branches[branch].from,
      to: input.network.branches[branch].to,
      overload: overloadMw,
      cost: aumannShapley,
      byShadowPrice: shadowPrice,
      marginal,
      incremental,
      scaled: { byShadowPrice: scaled[0][at], marginal: scaled[1][at], incremental: scaled[2][at] },
    }),
  );
  const sums = SHARING_METHODS.map(({ key }) => sumBy(result, key));
  const tables = [
    {
      title: `Cost of each line (${unit})`,
      columns: ['Line', 'Overload (MW)', ...SHARING_METHODS.map(({ label }) => label)],
      rows: [
        ...lines.map((line) => [
          lineName(line),
          line.overload,
          line.byShadowPrice,
          line.marginal,
          line.incremental,
          line.cost,
        ]),
        ['Sum', null, ...sums],
      ],
    },
    {
      title: 'Who pays',
      columns: ['Payer', `Cost (${unit})`],
      rows: payers.map(({ name, cost }) => [name, cost]),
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
      sums: { byShadowPrice: sums[0], marginal: sums[1], incremental: sums[2], cost: sums[3] },
      payers: payers.map(({ name, cost }) => ({ name, cost })),
    },
    summary,
    failed: status === 'infeasible',
    tables: lines.length > 0 ? tables : [],
  };
}

const study = defineStudy({
  summary: 'Share the cost of congestion among the overloaded lines and the trades',
  input: costSharingInput,
  files: caseFiles,
  async *run(input) {
    const open = await openMarket(input);
    const rule = ruleNumbered(input.rule);
    const { result, steps } = yield* stepsOf(redispatch(open, { ...input, rule }), () => 0);
    const stages: StageShares[] = [];
    for (const [at, step] of (result.status === 'relieved' ? steps : []).entries())
      stages.push(yield* stepsOf(shareCost(open, step, input), (done) => (at + done) / steps.length));
    const lines = stages.flatMap((stage) => stage.lines);
    const total = sum(stages, (stage) => stage.total);
    const sharing: CostSharing = {
      redispatch: result,
      unit: rule.stages[0].trades === 'cut' ? 'points' : '$/h',
      total,
      tradingGain: sum(stages, (stage) => stage.tradingGain),
      residue: total - sum(lines, (line) => line.aumannShapley),
      lines,
      payers: payersOf(tradeNames(open.market.participants), lines),
    };
    return sharing;
  },
  report,
});

export default study;

declare module '../registry' {
  interface Studies {
    'cost-sharing': typeof study;
  }
}
