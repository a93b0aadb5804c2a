import { FailureError } from '../../failure';
import type { Searched } from '../../numerics/integer-search';
import type { Solver } from '../../numerics/solver';
import {
  addCovers,
  choicesAt,
  formulateChoices,
  holdSettledHours,
  type Choices,
  type SearchFormulation,
} from './choices';
import type { Security } from './grid-formulation';
import type { DayMarket } from './market';
import { isCheaper, operate, relayed, type Operated, type Working } from './operate';
import { withRunning, type DayProblem } from './problem';
import { notConverged } from './slacks';
import { straightened } from './straighten';

/** Up to this many choices are searched to the end. */
const FEW_CHOICES = 200;
const USUAL_GAP = 0.005;
const NO_GAP = 1e-8;
/** Up to this many rows, a whole search is quicker than finding a good start for it. */
const FEW_ROWS = 2000;
/** Of the gap, what is left for the difference between the straightened offers and the true ones. */
const STRAIGHTENING_SHARE = 0.2;
const FIRST_NODES = 50;
const NODE_GROWTH = 6;

export interface Found extends Choices {
  operated: Operated;
}

/**
 * Searches for the commitment, and for the batteries' directions where those matter. HiGHS cannot be paused, so it runs
 * in rounds of more and more nodes, each from the best schedule so far. Every schedule is dispatched on the true offers
 * and all the outages, and what that shows goes into the next round.
 */
export class Search {
  best: Found | null = null;
  /** False where one dispatch settled it. */
  hasSearched = false;
  /** The programme is large, or one round was not enough. */
  isLong = false;
  /** No schedule costs less. */
  private bound = -Infinity;
  private oneWay: boolean;
  private readonly touched: number[][][] = [];
  private readonly tried = new Set<string>();
  private readonly solver: Solver;
  private readonly problem: DayProblem;
  private readonly security: Security;
  private readonly wantedGap: number;
  private readonly seconds: number;
  private readonly startedAt = performance.now();

  constructor(solver: Solver, problem: DayProblem, security: Security, { gap, searchSeconds }: DayMarket) {
    this.solver = solver;
    this.problem = problem;
    this.security = security;
    this.seconds = searchSeconds;
    const committed = problem.units.filter(({ commitment }) => commitment).length;
    this.oneWay = committed === 0;
    const isSmall = (committed || problem.batteries.length) * problem.hours <= FEW_CHOICES;
    this.wantedGap = Math.max(NO_GAP, gap ?? (isSmall ? 0 : USUAL_GAP));
  }

  /** Null until there is both a schedule and a bound. */
  get gap(): number | null {
    if (!this.best || this.bound === -Infinity) return null;
    const { cost } = this.best.operated;
    return isCheaper(this.bound, cost) ? (cost - this.bound) / Math.max(1, Math.abs(cost)) : 0;
  }

  /** Returns whether it finished in its time. Without a `best`, it has then proved that there is no schedule. */
  *run(): Working<boolean> {
    if (this.oneWay) {
      if (!(yield* this.attempt({ running: [] }, true, (done) => done))) return true;
      this.bound = this.best?.operated.bound ?? -Infinity;
      if (this.isClose(NO_GAP)) return true;
    }
    this.hasSearched = true;
    let formulation = this.formulate();
    this.isLong = formulation.programme.rowLower.length > FEW_ROWS;
    if (this.isLong) {
      if (!(yield* this.findStart())) return true;
      formulation = this.formulate();
    }
    for (let nodes = this.isLong ? FIRST_NODES : 10 * FIRST_NODES; !this.isClose();) {
      yield this.progress;
      const known = this.knowledge;
      const { ended, values, bound } = this.branch(formulation, nodes, this.isLong);
      if (ended === 'failed') throw notConverged();
      if (ended === 'finished' && !values) return true;
      this.bound = Math.max(this.bound, bound);
      if (values) yield* this.attempt(choicesAt(formulation, values), ended === 'finished');
      if (ended === 'finished' && this.knowledge === known) return true;
      if (this.secondsLeft <= 0 && !this.best)
        throw new FailureError('not-converged', { code: 'day-search-empty', seconds: this.seconds });
      if (this.secondsLeft <= 0) return this.isClose();
      if (ended === 'nodes') [nodes, this.isLong] = [Math.min(1e9, nodes * NODE_GROWTH), true];
      if (!this.isClose()) formulation = this.formulate();
    }
    return true;
  }

  private isClose(gap: number = this.wantedGap): boolean {
    return (this.gap ?? Infinity) <= gap;
  }

  private get secondsLeft(): number {
    return this.seconds - (performance.now() - this.startedAt) / 1000;
  }

  /** By the gap on a scale of logarithms, or by the time if that will run out first. */
  private get progress(): number {
    const closed = Math.log(Math.min(1, this.gap ?? 1)) / Math.log(Math.min(0.5, this.wantedGap));
    return Math.min(0.99, Math.max(closed, 1 - this.secondsLeft / this.seconds));
  }

  /** Grows with whatever would make the next round differ. */
  private get knowledge(): number {
    return this.security.limits.length + this.touched.length + Number(this.oneWay);
  }

  private formulate(): SearchFormulation {
    const straight = straightened(this.problem, this.touched);
    const formulation = formulateChoices(straight, this.security, this.oneWay);
    addCovers(straight, formulation);
    return formulation;
  }

  private branch(
    { programme }: SearchFormulation,
    mostNodes: number,
    explores: boolean,
    fromBest: boolean = true,
  ): Searched {
    const best = fromBest ? this.best : null;
    const directions = this.oneWay ? this.problem.batteries : [];
    const start = best && [
      ...best.running.flatMap((on) => on ?? []),
      ...directions.flatMap((_, battery) =>
        best.operated.hours.map(({ storageMw }) => storageMw[battery] < 0),
      ),
    ];
    return this.solver.search(programme, {
      gap: (1 - STRAIGHTENING_SHARE) * this.wantedGap,
      mostSeconds: Math.max(0.5, this.secondsLeft),
      start: start?.map(Number),
      ...{ mostNodes, explores },
    });
  }

  /** Rounds the relaxed answer up, and then searches only the hours that it left in doubt. False if it has none. */
  private *findStart(): Working<boolean> {
    for (;;) {
      yield this.progress;
      const formulation = this.formulate();
      const relaxed = this.solver.solve(formulation.programme);
      if (relaxed.status === 'infeasible') return false;
      if (relaxed.status !== 'optimal') throw notConverged();
      this.bound = Math.max(this.bound, relaxed.objective);
      if (this.security.learnFrom(formulation, relaxed)) continue;
      yield* this.attempt(choicesAt(formulation, relaxed.values, 1e-6));
      if (this.isClose() || this.secondsLeft <= 0) return true;
      yield this.progress;
      holdSettledHours(formulation, relaxed.values);
      const { values } = this.branch(formulation, FIRST_NODES, false, false);
      if (values) yield* this.attempt(choicesAt(formulation, values));
      return true;
    }
  }

  /** With `refines`, later rounds see the sloping offers exactly at this schedule's outputs. False if no directions would give one. */
  private *attempt(
    choices: Choices,
    refines: boolean = false,
    progressOf: (done: number) => number = () => this.progress,
  ): Working<boolean> {
    const { solver, problem, security } = this;
    const fixed = withRunning(problem, choices.running);
    const operated = yield* relayed(operate(solver, fixed, security, choices.charging), progressOf);
    if (operated === 'wasteful' || (operated && isCheaper(operated.bound, operated.cost))) this.oneWay = true;
    if (!operated || operated === 'wasteful') return operated !== null;
    if (!this.best || isCheaper(operated.cost, this.best.operated.cost)) this.best = { ...choices, operated };
    const key = JSON.stringify(choices);
    const slopes = problem.units.some(({ offers }) => offers.some(({ blocks }) => blocks[0]?.slope));
    if (slopes && refines && !this.tried.has(key)) {
      this.touched.push(
        operated.hours.map(({ generatorMw, demandMw }) => [...generatorMw, ...demandMw.map((mw) => -mw)]),
      );
      this.tried.add(key);
    }
    return true;
  }
}
