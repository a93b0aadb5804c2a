import { extent, range, sort, sum } from 'd3-array';
import { badInput, FailureError } from '../failure';
import type { Network } from '../grid/network';
import type { Optimum, Solution } from '../numerics/programme';
import type { Solver } from '../numerics/solver';
import { builtNetwork, idealNetwork, islandsOf } from './built-network';
import { checkProblem } from './check-problem';
import { networkAtLevel } from './growth';
import { NOTICEABLE_MW, type Appraisal, type LevelOutcome } from './outcome';
import { PlanMarket } from './plan-market';
import { fittedPlan, investmentOf, NOTHING_BUILT, type Plan, type PlanningProblem } from './problem';

/** A dollar a year for each item, so that of two plans which are equally good the search keeps the smaller. */
const TIE_BREAK = 1e-3;
/** A loss below this share of the ideal welfare is the solver's rounding. */
const ROUNDING = 1e-9;

interface Level {
  network: Network;
  /** Turns $/h into k$ a year. */
  weight: number;
  idealWelfare: number;
}

/** Scores plans, and remembers each dispatch that the search has asked for. */
export class Appraiser {
  readonly problem: PlanningProblem;
  private readonly solver: Solver;
  private readonly levels: Level[];
  private readonly heaviestFirst: number[];
  /** By plan, then by level. */
  private readonly losses = new Map<string, number[]>();

  constructor(solver: Solver, problem: PlanningProblem) {
    checkProblem(problem);
    this.solver = solver;
    this.problem = problem;
    const nothing = fittedPlan(problem.corridors, NOTHING_BUILT);
    this.levels = problem.levels.map(({ hours }, at) => {
      const network = networkAtLevel(problem, at);
      const ideal = optimumOf(
        solver.solve(new PlanMarket(problem, idealNetwork(network), nothing).programme),
      );
      return { network, weight: hours / 1000, idealWelfare: -ideal.objective };
    });
    this.heaviestFirst = sort(range(this.levels.length), (at) => -problem.levels[at].loadFactor);
  }

  get plansDispatched(): number {
    return this.losses.size;
  }

  /** No level's loss is negative, so the sum can stop once it reaches `ceiling`. It yields after each dispatch. */
  *yearlyCost(plan: Plan, ceiling: number): Generator<undefined, number, void> {
    const key = `${plan.circuits.join('')} ${plan.shifters.map(Number).join('')}`;
    const losses = this.losses.get(key) ?? [];
    let cost =
      investmentOf(this.problem, plan) + TIE_BREAK * (sum(plan.circuits) + sum(plan.shifters, Number));
    for (const at of this.heaviestFirst) {
      if (cost >= ceiling) break;
      if (losses[at] === undefined) {
        const level = this.levels[at];
        const solution = this.solver.solve(new PlanMarket(this.problem, level.network, plan).programme);
        losses[at] = solution.status === 'optimal' ? lossAt(level, -solution.objective) : Infinity;
        this.losses.set(key, losses);
        yield;
      }
      cost += losses[at];
    }
    return cost;
  }

  appraise(wanted: Plan): Appraisal {
    const { problem } = this;
    const plan = fittedPlan(problem.corridors, wanted);
    const cleared = this.levels.map((level) => this.clear(level, plan));
    const levels = cleared.map(({ outcome }) => outcome);
    const yearly = (hourly: (outcome: LevelOutcome) => number): number =>
      sum(levels, (outcome, at) => this.levels[at].weight * hourly(outcome));
    const investment = investmentOf(problem, plan);
    const lostWelfare = sum(levels, ({ welfare }, at) => lossAt(this.levels[at], welfare));
    return {
      plan,
      investment,
      welfare: yearly(({ welfare }) => welfare),
      lostWelfare,
      penalty: yearly(({ penalty }) => penalty),
      congestionCost: sum(cleared, ({ congestionCost }) => congestionCost),
      yearlyCost: investment + lostWelfare,
      congestionRent: yearly(({ congestionRent }) => congestionRent),
      priceSpread: yearly(priceRange) / yearly(() => 1),
      shedMwh: 1000 * yearly(({ shedMw }) => sum(shedMw)),
      cutOffBuses: islandsOf(builtNetwork(problem, plan))
        .slice(1)
        .flatMap((buses) => buses.map(({ id }) => id)),
      levels,
    };
  }

  private clear(level: Level, plan: Plan): { outcome: LevelOutcome; congestionCost: number } {
    const { problem, solver } = this;
    const market = new PlanMarket(problem, level.network, plan);
    const warm = solver.warm(market.programme);
    try {
      const optimum = optimumOf(warm.solve());
      const [outcome, reliefMw] = [market.read(warm, optimum), market.reliefMw(optimum)];
      if (sum(reliefMw) <= NOTICEABLE_MW) return { outcome, congestionCost: lossAt(level, outcome.welfare) };

      // The penalty sets the prices here, so rent and congestion are read from the market for what is served.
      const markets = [
        new PlanMarket(problem, level.network, plan),
        new PlanMarket(problem, idealNetwork(level.network), fittedPlan(problem.corridors, NOTHING_BUILT)),
      ];
      const [served, ideal] = markets.map((one) => {
        one.holdRelief(reliefMw);
        return optimumOf(solver.solve(one.programme));
      });
      return {
        outcome: { ...outcome, congestionRent: markets[0].rentAt(served) },
        congestionCost: lossAt({ ...level, idealWelfare: -ideal.objective }, -served.objective),
      };
    } finally {
      warm.dispose();
    }
  }
}

function optimumOf(solution: Solution): Optimum {
  if (solution.status === 'optimal') return solution;
  if (solution.status === 'unbounded') throw badInput({ code: 'plan-welfare-unbounded' });
  throw new FailureError(solution.status, {
    code: solution.status === 'infeasible' ? 'plan-has-no-dispatch' : 'plan-dispatch-not-converged',
  });
}

function lossAt({ weight, idealWelfare }: Level, welfare: number): number {
  const loss = idealWelfare - welfare;
  return loss > ROUNDING * (1 + Math.abs(idealWelfare)) ? weight * loss : 0;
}

function priceRange({ nodalPrice }: LevelOutcome): number {
  const [lowest = 0, highest = 0] = extent(nodalPrice.filter((price) => price !== null));
  return highest - lowest;
}
