import { max, min, range, sum } from 'd3-array';
import type { LineEnds } from '../grid/names';
import { Programme } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import { minimiseLargest, type QuadraticTerm } from './max-entropy';
import { cutMembership, satisfactionWith, type CurtailmentSettings } from './memberships';
import { leastExcesses, NEGLIGIBLE_MW, optimumOf, overloadOf } from './overloads';

export interface WatchedLine {
  /** As a table gives it, or a network's line by its buses. */
  name: string | LineEnds;
  limitMw: number;
  toleranceMw: number;
  /** With every trade uncut. */
  flowMw: number;
  /** MW on this line for each MW of each trade. */
  factors: number[];
}

export interface CurtailmentProblem {
  trades: { name: string; mw: number }[];
  lines: WatchedLine[];
}

export interface Curtailment {
  /** `unsatisfied`: fuzzy limits under which no cut earns any satisfaction. */
  status: 'uncongested' | 'relieved' | 'unsatisfied' | 'infeasible';
  trades: { name: string; mw: number; largestFactorPercent: number; membership: number; cutMw: number }[];
  /** `stuckMw` is the overload that no allowed cut removes. */
  lines: (Omit<WatchedLine, 'factors'> & { afterMw: number; satisfaction: number; stuckMw: number })[];
  /** Σ ΔT²/(μ·T) */
  objective: number;
  /** The smallest satisfaction, by bisection and by smoothing. Null unless the limits are fuzzy. */
  satisfaction: { exact: number; smoothed: number } | null;
}

interface Task extends CurtailmentProblem {
  memberships: number[];
  settings: CurtailmentSettings;
  solver: Solver;
}

const BISECTIONS = 24;

const mayBeCut = ({ trades, memberships }: Task, at: number): boolean =>
  memberships[at] > 0 && trades[at].mw > NEGLIGIBLE_MW;

const objectiveOf = (task: Task, cuts: number[]): number =>
  sum(cuts, (cut, at) => (mayBeCut(task, at) ? cut ** 2 / (task.memberships[at] * task.trades[at].mw) : 0));

export const flowAfter = (
  { flowMw, factors }: Pick<WatchedLine, 'flowMw' | 'factors'>,
  cuts: number[],
): number => flowMw - sum(cuts, (cut, at) => factors[at] * cut);

/** Variable i is trade i's cut, and row l is line l, which may use the fraction `stretch` of its tolerance. */
function programmeOf(task: Task, stretch: number): Programme {
  const programme = new Programme();
  task.trades.forEach(({ mw }, at) =>
    programme.addVariable(
      mayBeCut(task, at) ? { upper: mw, quadratic: 1 / (task.memberships[at] * mw) } : { upper: 0 },
    ),
  );
  for (const { factors, flowMw, limitMw, toleranceMw } of task.lines) {
    const allowedMw = limitMw + stretch * toleranceMw;
    programme.addRow(
      factors.map((factor, at) => [at, factor] as const),
      flowMw - allowedMw,
      flowMw + allowedMw,
    );
  }
  return programme;
}

function leastCuts(task: Task, stretch: number): number[] | null {
  const solution = task.solver.solve(programmeOf(task, stretch));
  return solution.status === 'infeasible' ? null : [...optimumOf(solution, 'curtailment').values];
}

/** The cuts that satisfy the lines and the objective to `level`, if there are any. */
function cutsSatisfying(task: Task, level: number): number[] | null {
  const { objectiveGoal, objectiveTolerance } = task.settings;
  const solution = task.solver.solve(programmeOf(task, 1 - level));
  const satisfies =
    solution.status === 'optimal' && solution.objective <= objectiveGoal + (1 - level) * objectiveTolerance;
  return satisfies ? [...solution.values] : null;
}

function* bisect(task: Task, loosest: number[]): Generator<void, number[], void> {
  const crisp = cutsSatisfying(task, 1);
  if (crisp) return crisp;
  let [low, high, best] = [0, 1, loosest];
  for (let step = 0; step < BISECTIONS; step++) {
    const level = (low + high) / 2;
    const cuts = cutsSatisfying(task, level);
    if (cuts) [low, best] = [level, cuts];
    else high = level;
    yield;
  }
  return best;
}

/** Each term is one less a satisfaction, over the fractions of the trades that are cut. The first caps it at 1. */
function* smooth(task: Task): Generator<void, number[], void> {
  const { objectiveGoal, objectiveTolerance } = task.settings;
  const cuttable = range(task.trades.length).filter((at) => mayBeCut(task, at));
  const perTrade = (value: (at: number) => number): number[] =>
    cuttable.map((at) => task.trades[at].mw * value(at));
  const none = perTrade(() => 0);
  const terms: QuadraticTerm[] = [
    { constant: 0, linear: none, square: none },
    {
      constant: -objectiveGoal / objectiveTolerance,
      linear: none,
      square: perTrade((at) => 1 / (task.memberships[at] * objectiveTolerance)),
    },
    ...task.lines.flatMap(({ flowMw, limitMw, toleranceMw, factors }) =>
      [1, -1].map((sign) => ({
        constant: (sign * flowMw - limitMw) / toleranceMw,
        linear: perTrade((at) => (-sign * factors[at]) / toleranceMw),
        square: none,
      })),
    ),
  ];
  const fractions = yield* minimiseLargest(terms);
  return task.trades.map(({ mw }, at) => mw * (fractions[cuttable.indexOf(at)] ?? 0));
}

function smallestSatisfaction(task: Task, cuts: number[]): number {
  const { objectiveGoal, objectiveTolerance } = task.settings;
  return Math.min(
    satisfactionWith(objectiveOf(task, cuts), objectiveGoal, objectiveTolerance),
    min(task.lines, (line) =>
      satisfactionWith(Math.abs(flowAfter(line, cuts)), line.limitMw, line.toleranceMw),
    ) ?? 1,
  );
}

type Outcome = Pick<Curtailment, 'status' | 'satisfaction'> & { cuts: number[]; stuckMw?: number[] };

function* outcomeOf(task: Task): Generator<void, Outcome, void> {
  const untouched = { cuts: task.trades.map(() => 0), satisfaction: null };
  if (!task.lines.some(({ flowMw, limitMw }) => overloadOf(flowMw, limitMw)))
    return { status: 'uncongested', ...untouched };
  const stretch = task.settings.method === 'fuzzy-limits' ? 1 : 0;
  const loosest = leastCuts(task, stretch);
  if (!loosest) {
    const stuckMw = leastExcesses(task.solver, programmeOf(task, stretch), range(task.lines.length));
    return { status: 'infeasible', ...untouched, stuckMw };
  }
  if (stretch === 0) return { status: 'relieved', cuts: loosest, satisfaction: null };
  const cuts = yield* bisect(task, loosest);
  const [exact, smoothed] = [cuts, yield* smooth(task)].map((found) => smallestSatisfaction(task, found));
  return { status: exact > 1e-5 ? 'relieved' : 'unsatisfied', cuts, satisfaction: { exact, smoothed } };
}

/** Minimises Σ ΔT²/(μ·T) within the lines' limits or, where those are fuzzy, maximises the smallest satisfaction. */
export function* curtail(
  solver: Solver,
  problem: CurtailmentProblem,
  settings: CurtailmentSettings,
): Generator<void, Curtailment, void> {
  const overloaded = problem.lines.filter(({ flowMw, limitMw }) => overloadOf(flowMw, limitMw));
  // Rounded, so that a factor typed as exactly the threshold is not lost to binary fractions.
  const largestFactors = problem.trades.map((_, at) =>
    Number(
      (100 * (max(overloaded, ({ flowMw, factors }) => Math.sign(flowMw) * factors[at]) ?? 0)).toFixed(9),
    ),
  );
  const memberships = largestFactors.map((factor) =>
    overloaded.length > 0 ? cutMembership(factor, settings) : 0,
  );
  const task = { ...problem, memberships, settings, solver };
  const { status, satisfaction, cuts, stuckMw = [] } = yield* outcomeOf(task);
  return {
    status,
    satisfaction,
    objective: objectiveOf(task, cuts),
    trades: problem.trades.map((trade, at) => ({
      ...trade,
      largestFactorPercent: largestFactors[at],
      membership: memberships[at],
      cutMw: cuts[at] > 1e-6 ? cuts[at] : 0,
    })),
    lines: problem.lines.map((line, at) => {
      const { name, flowMw, limitMw, toleranceMw } = line;
      const afterMw = flowAfter(line, cuts);
      const satisfaction = satisfactionWith(Math.abs(afterMw), limitMw, toleranceMw);
      return { name, flowMw, limitMw, toleranceMw, afterMw, satisfaction, stuckMw: stuckMw[at] ?? 0 };
    }),
  };
}
