import { sum } from 'd3-array';
import type { Optimum } from '../../numerics/programme';
import type { Solver, WarmProgramme } from '../../numerics/solver';
import { explainPeak, peakOf } from './dearest';
import { formulateDay, type GridFormulation, type Security } from './grid-formulation';
import type { Operation } from './outcome';
import { independentSpans, type DayProblem } from './problem';
import { amountsOf, pricesOf } from './read-hours';
import { notConverged } from './slacks';

const LEAST_MW = 1e-7;
/** In $/MWh, and left out of costs and prices. Where cycling gains nothing, it keeps a battery still. */
const IDLE_PREFERENCE = 1e-5;

/** By battery and hour: whether it may charge, and not discharge. */
export type Charging = boolean[][];

export interface Operated extends Operation {
  /** The cost if batteries could charge and discharge at once. Where it is lower, other directions may do better. */
  bound: number;
}

/** Null where there is no schedule, and `wasteful` where there is none with the directions that were tried. */
type Attempt = Operated | 'wasteful' | null;

/** Yields the share of the work that is done. */
export type Working<Result> = Generator<number, Result, void>;

export const isCheaper = (cost: number, than: number): boolean => cost < than - 1e-6 - 1e-9 * Math.abs(than);

function solved(warm: WarmProgramme): Optimum | null {
  const solution = warm.solve();
  if (solution.status === 'infeasible') return null;
  if (solution.status !== 'optimal') throw notConverged();
  return solution;
}

/** Of each battery that does both in an hour, the direction to close: by `charging`, or else the lesser. */
function wastefulVariables(
  { batteries, horizon }: GridFormulation,
  { values }: Optimum,
  charging?: Charging,
): number[] {
  return batteries.flatMap(({ charge, discharge }, battery) =>
    charge.flatMap((_, at) => {
      const [inMw, outMw] = [values[charge[at]], values[discharge[at]]];
      if (Math.min(inMw, outMw) < LEAST_MW) return [];
      const fills = charging?.[battery][at] ?? inMw * horizon.batteries[battery].efficiency ** 2 > outMw;
      return fills ? discharge[at] : charge[at];
    }),
  );
}

/** `insecure` if the answer showed new limits to keep. */
function* operateOnce(
  problem: DayProblem,
  formulation: GridFormulation,
  warm: WarmProgramme,
  security: Security,
  charging?: Charging,
): Working<Attempt | 'insecure'> {
  const relaxed = solved(warm);
  if (!relaxed) return null;
  if (security.learnFrom(formulation, relaxed)) return 'insecure';
  const discharges = formulation.batteries.flatMap(({ discharge }) => discharge);
  for (const variable of discharges) warm.setCost(variable, IDLE_PREFERENCE);
  const closed: number[] = [];
  let optimum = solved(warm);
  for (; optimum; optimum = solved(warm)) {
    if (optimum !== relaxed && security.learnFrom(formulation, optimum)) return 'insecure';
    const wasteful = wastefulVariables(formulation, optimum, charging);
    if (wasteful.length === 0) break;
    for (const variable of wasteful) warm.setBounds(variable, 0, 0);
    closed.push(...wasteful);
    yield 0.3;
  }
  if (!optimum) return 'wasteful';
  const { values } = optimum;
  const cost = optimum.objective - IDLE_PREFERENCE * sum(discharges, (variable) => values[variable]);
  for (const variable of discharges) warm.setCost(variable, 0);
  yield 0.6;
  // A direction that was closed at no cost only broke a tie, and must not bear on the prices.
  if (!isCheaper(relaxed.objective, cost))
    for (const variable of closed) warm.setBounds(variable, 0, formulation.programme.upper[variable]);
  const prices = pricesOf(problem, formulation, warm, solved(warm) ?? optimum);
  const hours = amountsOf(problem, formulation, optimum).map((amounts, at) => ({
    ...amounts,
    ...prices[at],
  }));
  yield 0.9;
  const peak = peakOf(problem, hours);
  const dearest = peak && explainPeak(problem, formulation, warm, peak);
  return { cost, bound: relaxed.objective, hours, dearest };
}

function* operateSpan(
  solver: Solver,
  span: DayProblem,
  security: Security,
  charging?: Charging,
): Working<Attempt> {
  for (;;) {
    yield 0;
    const formulation = formulateDay(span, security);
    const warm = solver.warm(formulation.programme);
    try {
      const operated = yield* operateOnce(span, formulation, warm, security, charging);
      if (operated !== 'insecure') return operated;
    } finally {
      warm.dispose();
    }
  }
}

/** Passes on what `work` yields, changed. Stopping this stops the work too. */
export function* relayed<Step, Result>(
  work: Working<Result>,
  stepOf: (done: number) => Step,
): Generator<Step, Result, void> {
  try {
    for (let next = work.next(); ; next = work.next()) {
      if (next.done) return next.value;
      yield stepOf(next.value);
    }
  } finally {
    work.return(undefined as never);
  }
}

/** The dispatch and its prices, for a problem with no commitment left to choose. */
export function* operate(
  solver: Solver,
  problem: DayProblem,
  security: Security,
  charging?: Charging,
): Working<Attempt> {
  const spans = independentSpans(problem);
  const parts: Operated[] = [];
  for (const [at, span] of spans.entries()) {
    const part = yield* relayed(
      operateSpan(solver, span, security, charging),
      (done) => (at + done) / spans.length,
    );
    if (!part || part === 'wasteful') return part;
    parts.push(part);
  }
  const hours = parts.flatMap((part) => part.hours);
  const peak = peakOf(problem, hours);
  const span = Math.floor(((peak?.hour ?? 1) - 1) / spans[0].hours);
  const later = <Timed extends { hour: number }>(timed: Timed): Timed => ({
    ...timed,
    hour: timed.hour + span * spans[0].hours,
  });
  const { dearest } = parts[span];
  return {
    cost: sum(parts, ({ cost }) => cost),
    bound: sum(parts, ({ bound }) => bound),
    hours,
    dearest: dearest && { ...later(dearest), responses: dearest.responses.map(later) },
  };
}
