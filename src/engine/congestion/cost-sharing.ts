import { group, mean, sum } from 'd3-array';
import { FailureError } from '../failure';
import { integrate } from '../numerics/quadrature';
import { Adjustment, mayMove, type Adjusted } from './adjustment';
import type { FlowModel, OpenMarket } from './flow-model';
import { tradeNames } from './market';
import { NEGLIGIBLE_MW } from './overloads';
import type { Redispatch, ReliefStep } from './redispatch';
import type { Rule } from './rules';

export interface LineShare {
  /** A position in the branch list. */
  branch: number;
  overloadMw: number;
  /** The overload times the shadow price at the limit. */
  shadowPrice: number;
  /** The cost of relieving it alone, and of relieving it last. */
  marginal: number;
  incremental: number;
  /** The mean of those two. */
  average: number;
  aumannShapley: number;
  /** Its shadow price as all the overloads shrink together, from t = 0 to 1. */
  path: { t: number[]; shadowPrice: number[] };
  /** Its Aumann-Shapley cost, split by each payer's part of its flow. */
  payers: { flowMw: number; cost: number }[];
}

export interface StageShares {
  /** What relieving the overloads adds to the adjustment cost. */
  total: number;
  /** What the same movers would gain by trading freely with no line relieved. */
  tradingGain: number;
  lines: LineShare[];
}

export type Payer = { kind: 'pool' | 'phase-shifters' } | { kind: 'trade'; trade: string };

export interface CostSharing extends StageShares {
  redispatch: Redispatch;
  /** A least change is not money. */
  unit: '$/h' | 'points';
  /** The total less the lines' Aumann-Shapley costs: the quadrature's error. */
  residue: number;
  /** Those with a part in some overloaded line's flow. A negative cost is a credit. */
  payers: { payer: Payer; cost: number; byLine: LineShare['payers'] }[];
}

interface SharingSettings {
  points: number;
  refine: boolean;
}

const TOLERANCE = 2e-4;
const MAX_PANELS = 600;

/** The payers are the pool, then each trade, and last the phase shifters, whose loop flow is nobody's trade. */
function flowParts(flowsByGroup: Float64Array[], { start }: ReliefStep, branch: number): number[] {
  const parts = flowsByGroup.map((flows) => flows[branch]);
  const loopFlow = start.flowMw[branch] - sum(parts);
  return [...parts, Math.abs(loopFlow) > NEGLIGIBLE_MW ? loopFlow : 0];
}

/**
 * Groups overloaded lines that ask exactly the same of the movers, as two equal circuits do. A solver may put their
 * whole shadow price on whichever comes first, so they share it evenly.
 */
function twinsAmong(flowModel: FlowModel, { move, start, overloads }: ReliefStep): number[][] {
  const movers = move.participants
    .filter((party) => mayMove(party, move.stage))
    .map(({ bus }) => flowModel.positionOf(bus));
  const demandOn = (at: number): string => {
    const { branch, mw } = overloads[at];
    const factors = flowModel.factorsOn(branch);
    const origin = movers.find((bus) => flowModel.islandOf[bus] === flowModel.islandOfBranch(branch)) ?? 0;
    const relief = (bus: number): number =>
      flowModel.islandOf[bus] === flowModel.islandOf[origin]
        ? (Math.sign(start.flowMw[branch]) * (factors[bus] - factors[origin])) / mw
        : 0;
    return movers.map((bus) => Math.round(1e9 * relief(bus))).join();
  };
  return [...group(overloads.keys(), demandOn).values()];
}

/** Shares one stage's adjustment cost among its overloaded lines in five ways. Yields its progress. */
export function* shareCost(
  { solver, flowModel }: OpenMarket,
  step: ReliefStep,
  { points, refine }: SharingSettings,
): Generator<number, StageShares, void> {
  const { overloads, limitsMw, start } = step;
  const { participants } = step.move;
  const flowsByGroup = ['', ...tradeNames(participants)].map((trade) =>
    flowModel.flowsCausedBy(trade, participants, start.mw),
  );
  const twins = twinsAmong(flowModel, step);
  const adjustment = new Adjustment(solver, flowModel, step.move, limitsMw);

  /** `relieved` gives the fraction of each overload that must go. Lines that were within their limits stay so. */
  function relieve(relieved: (at: number) => number): Adjusted {
    overloads.forEach(({ branch, mw }, at) =>
      adjustment.setLimit(branch, Math.abs(start.flowMw[branch]) - relieved(at) * mw),
    );
    const adjusted = adjustment.solve();
    if (adjusted) return adjusted;
    throw new FailureError('not-converged', { code: 'sharing-path-lost' });
  }

  /** dC/dt, line by line. */
  function costRates(t: number): number[] {
    const { shadowPrice } = relieve(() => t);
    const rates = overloads.map(({ branch, mw }) => mw * shadowPrice[branch]);
    for (const set of twins) {
      const even = mean(set, (at) => rates[at]) ?? 0;
      for (const at of set) rates[at] = even;
    }
    return rates;
  }

  try {
    const [none, all] = [0, 1].map((t) => relieve(() => t).cost);
    const { integrals, samples } = yield* integrate(costRates, {
      points,
      tolerance: TOLERANCE,
      maxPanels: refine ? MAX_PANELS : 1,
    });
    const lines: LineShare[] = [];
    for (const [at, { branch, mw }] of overloads.entries()) {
      const marginal = Math.max(0, relieve((other) => Number(other === at)).cost - none);
      const incremental = Math.max(0, all - relieve((other) => Number(other !== at)).cost);
      lines.push({
        branch,
        overloadMw: mw,
        shadowPrice: samples[samples.length - 1].values[at],
        marginal,
        incremental,
        average: (marginal + incremental) / 2,
        aumannShapley: integrals[at],
        path: {
          t: samples.map((sample) => sample.at),
          shadowPrice: samples.map(({ values }) => values[at] / mw),
        },
        payers: flowParts(flowsByGroup, step, branch).map((flowMw) => ({
          flowMw: Math.sign(start.flowMw[branch]) * flowMw,
          cost: (integrals[at] * flowMw) / start.flowMw[branch],
        })),
      });
      yield 1;
    }
    return { total: all - none, tradingGain: Math.max(0, -none), lines };
  } finally {
    adjustment.dispose();
  }
}

function payersOf(trades: string[], lines: LineShare[]): CostSharing['payers'] {
  const everyone: Payer[] = [
    { kind: 'pool' },
    ...trades.map((trade) => ({ kind: 'trade' as const, trade })),
    { kind: 'phase-shifters' },
  ];
  return everyone
    .map((payer, at) => ({
      payer,
      cost: sum(lines, ({ payers }) => payers[at].cost),
      byLine: lines.map(({ payers }) => payers[at]),
    }))
    .filter(({ byLine }) => byLine.some(({ flowMw }) => Math.abs(flowMw) > 1e-6));
}

/** Adds up the shares of a rule's stages. */
export function billFor(
  { market }: OpenMarket,
  rule: Rule,
  redispatch: Redispatch,
  stages: StageShares[],
): CostSharing {
  const lines = stages.flatMap((stage) => stage.lines);
  const total = sum(stages, (stage) => stage.total);
  const measuredIn = rule.stages[0].trades === 'cut' ? 'points' : '$/h';
  return {
    redispatch,
    unit: measuredIn,
    total,
    tradingGain: sum(stages, (stage) => stage.tradingGain),
    residue: total - sum(lines, (line) => line.aumannShapley),
    lines,
    payers: payersOf(tradeNames(market.participants), lines),
  };
}
