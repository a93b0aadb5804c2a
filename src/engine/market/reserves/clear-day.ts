import { range } from 'd3-array';
import type { Optimum, Solution } from '../../numerics/programme';
import type { WarmProgramme, Solver } from '../../numerics/solver';
import { formulate, scheduleAt, type Formulation } from './formulation';
import {
  byProduct,
  offeredCost,
  PRODUCTS,
  tradedProducts,
  type Requirement,
  type ReserveMarket,
  type Schedule,
} from './market';
import type { ClearedDay, Day, Explanation, Move } from './outcome';
import { findShortages, notConverged } from './shortages';

/** Well above the solver's tolerance, and far below any offer. */
const NUDGE_MW = 1e-5;
/** A ramp with less room than this could be reached by a nudge. */
const NEARLY_BINDING_MW = 1e-2;
const LEAST_MOVE_MW = 1e-6;

type Clearing<Result> = Generator<{ progress: number }, Result, void>;

interface Solved {
  market: ReserveMarket;
  formulation: Formulation;
  kept: WarmProgramme;
  optimum: Optimum;
}

function solveWithMore({ formulation, kept }: Solved, rows: number[], extraMw: number): Solution {
  const { rowLower } = formulation.programme;
  for (const row of rows) kept.setRowBounds(row, rowLower[row] + extraMw);
  const solution = kept.solve();
  for (const row of rows) kept.setRowBounds(row, rowLower[row]);
  return solution;
}

/** Batches of hours that no binding ramp joins, so that one solve can nudge a whole batch. */
function independentHours({ market, formulation: { ramps, programme }, optimum }: Solved): number[][] {
  const binding = ramps.filter(({ row }) => {
    const changeMw = optimum.rowValues[row];
    return (
      Math.min(changeMw - programme.rowLower[row], programme.rowUpper[row] - changeMw) < NEARLY_BINDING_MW
    );
  });
  const tiedToLast = new Set(binding.map(({ at }) => at));
  const batches: number[][] = [];
  let place = 0;
  for (const at of range(market.loadMw.length)) {
    place = tiedToLast.has(at) ? place + 1 : 0;
    (batches[place] ??= []).push(at);
  }
  return batches;
}

/** The duals after a nudge upwards. Where a dual is not unique, that picks the cost of more, not the saving from less. */
function nudgedDuals(solved: Solved, rows: number[]): (number | null)[] {
  const solution = solveWithMore(solved, rows, NUDGE_MW);
  if (solution.status === 'optimal') return rows.map((row) => Number(solution.rowDuals[row].toFixed(9)) + 0);
  if (solution.status !== 'infeasible') throw notConverged();
  return rows.length === 1 ? [null] : rows.flatMap((row) => nudgedDuals(solved, [row]));
}

function* clearingPrices(solved: Solved): Clearing<ClearedDay['prices']> {
  const { market, formulation } = solved;
  const prices = byProduct<(number | null)[]>(() => market.loadMw.map(() => null));
  const batches = independentHours(solved);
  for (const [done, hours] of batches.entries()) {
    yield { progress: done / batches.length };
    for (const product of tradedProducts(market)) {
      const duals = nudgedDuals(
        solved,
        hours.map((at) => formulation.requirementRows[product][at]),
      );
      hours.forEach((at, position) => (prices[product][at] = duals[position]));
    }
  }
  return prices;
}

function movesBetween({ units, loadMw }: ReserveMarket, before: Schedule, after: Schedule): Move[] {
  const changes = range(loadMw.length).flatMap((at) =>
    units.flatMap((offers, unit) =>
      PRODUCTS.map((product) => {
        const [fromMw, toMw] = [before[product][unit][at], after[product][unit][at]];
        const cost = offeredCost(offers, product, toMw) - offeredCost(offers, product, fromMw);
        return { hour: at + 1, unit, product, mw: toMw - fromMw, cost };
      }),
    ),
  );
  return changes.filter(({ mw }) => Math.abs(mw) > LEAST_MOVE_MW);
}

/** Call it straight after the first solve: starting from that basis, units with equal offers do not swap for nothing. */
function explain(solved: Solved, scheduleMw: Schedule, { hour, product }: Requirement): Explanation {
  const { market, formulation } = solved;
  const raised = solveWithMore(solved, [formulation.requirementRows[product][hour - 1]], 1);
  if (raised.status === 'infeasible') return { hour, product, cost: null, moves: [] };
  if (raised.status !== 'optimal') throw notConverged();
  const moves = movesBetween(market, scheduleMw, scheduleAt(formulation, market.units, raised.values));
  return { hour, product, cost: raised.objective - solved.optimum.objective, moves };
}

/** Clears the day from cold, so that the answer never depends on an earlier one, and explains one price if asked. */
export function* clearDay(solver: Solver, market: ReserveMarket, asked: Requirement | null): Clearing<Day> {
  const formulation = formulate(market);
  const kept = solver.warm(formulation.programme);
  try {
    const optimum = kept.solve();
    if (optimum.status !== 'optimal') return findShortages(solver, market);
    const solved = { market, formulation, kept, optimum };
    const scheduleMw = scheduleAt(formulation, market.units, optimum.values);
    const explanation = asked && explain(solved, scheduleMw, asked);
    return {
      status: 'optimal',
      cost: optimum.objective,
      scheduleMw,
      prices: yield* clearingPrices(solved),
      explanation,
    };
  } finally {
    kept.dispose();
  }
}
