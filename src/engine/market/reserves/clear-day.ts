import { range } from 'd3-array';
import type { Optimum } from '../../numerics/programme';
import type { WarmProgramme, Solver } from '../../numerics/solver';
import { scheduleAt } from '../day/formulation';
import { notConverged } from '../day/slacks';
import { settleTies } from '../tied-prices';
import { formulate, type OneBusFormulation } from './formulation';
import {
  byProduct,
  offeredCost,
  PRODUCTS,
  tradedProducts,
  type Requirement,
  type ReserveMarket,
  type DaySchedule,
} from './market';
import type { ClearedDay, Day, Explanation, Move } from './outcome';
import { findShortages } from './shortages';

/** A ramp with less room than this could be reached by a nudge. */
const NEARLY_BINDING_MW = 1e-2;
const LEAST_MOVE_MW = 1e-6;

type Clearing<Result> = Generator<{ progress: number }, Result, void>;

interface Solved {
  market: ReserveMarket;
  formulation: OneBusFormulation;
  warm: WarmProgramme;
  optimum: Optimum;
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

function* clearingPrices(solved: Solved): Clearing<ClearedDay['prices']> {
  const { market, formulation, warm, optimum } = solved;
  const prices = byProduct<(number | null)[]>(() => market.loadMw.map(() => null));
  const batches = independentHours(solved);
  for (const [done, hours] of batches.entries()) {
    yield { progress: done / batches.length };
    for (const product of tradedProducts(market)) {
      const rows = hours.map((at) => formulation.requirementRows[product][at]);
      const { rowDuals, exhausted } = settleTies(warm, optimum, rows, { interact: false });
      rows.forEach((row, position) => {
        if (!exhausted.includes(row)) prices[product][hours[position]] = Number(rowDuals[row].toFixed(9)) + 0;
      });
    }
  }
  return prices;
}

function movesBetween({ units, loadMw }: ReserveMarket, before: DaySchedule, after: DaySchedule): Move[] {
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
function explain(solved: Solved, scheduleMw: DaySchedule, { hour, product }: Requirement): Explanation {
  const { market, formulation, warm } = solved;
  const raised = warm.solveShifted([formulation.requirementRows[product][hour - 1]], [1]);
  if (raised.status === 'infeasible') return { hour, product, cost: null, moves: [] };
  if (raised.status !== 'optimal') throw notConverged();
  const moves = movesBetween(market, scheduleMw, scheduleAt(formulation, raised.values));
  return { hour, product, cost: raised.objective - solved.optimum.objective, moves };
}

/** Clears the day from cold, so that the answer never depends on an earlier one, and explains one price if asked. */
export function* clearDay(solver: Solver, market: ReserveMarket, asked: Requirement | null): Clearing<Day> {
  const formulation = formulate(market);
  const warm = solver.warm(formulation.programme);
  try {
    const optimum = warm.solve();
    if (optimum.status !== 'optimal') return findShortages(solver, market);
    const solved = { market, formulation, warm, optimum };
    const scheduleMw = scheduleAt(formulation, optimum.values);
    const explanation = asked && explain(solved, scheduleMw, asked);
    return {
      status: 'optimal',
      cost: optimum.objective,
      scheduleMw,
      prices: yield* clearingPrices(solved),
      explanation,
    };
  } finally {
    warm.dispose();
  }
}
