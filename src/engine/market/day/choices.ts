import { sum } from 'd3-array';
import { formulateDay, type GridFormulation, type Security } from './grid-formulation';
import type { Commitment } from './horizon';
import type { Charging } from './operate';
import { startsAt, type DayProblem, type Running } from './problem';
import { addOneWay } from './storage-constraints';

/** The whole-number part of a schedule. */
export interface Choices {
  running: Running;
  charging?: Charging;
}

export interface SearchFormulation extends GridFormulation {
  /** By battery and hour. Empty unless the directions are among the choices. */
  directions: number[][];
}

/** What is on can cover the load. The other rows imply it, but the search finds much stronger cuts with it at hand. */
function addCover(
  problem: DayProblem,
  { programme, units, batteries, grids }: GridFormulation,
  at: number,
): void {
  const row = programme.addRow(
    [],
    sum(problem.loadMw[at]) + sum(Object.values(problem.standbyMw ?? {}), (mw) => mw[at]),
    Infinity,
  );
  problem.units.forEach(({ offers }, unit) => {
    const [mostMw, { switches }] = [offers[at].leastMw + offers[at].rangeMw, units[unit]];
    if (switches) programme.addTerm(row, switches.on[at], mostMw);
    else programme.rowLower[row] -= mostMw;
  });
  for (const shed of grids[at].shedding) if (shed >= 0) programme.addTerm(row, shed, 1);
  for (const { charge, discharge } of batteries) {
    programme.addTerm(row, discharge[at], 1);
    programme.addTerm(row, charge[at], -1);
  }
  problem.network.links?.forEach(({ lossShare, fixedLossMw }, link) => {
    for (const flow of grids[at].linkVariables[link]) programme.addTerm(row, flow, -lossShare);
    if (grids[at].linkVariables[link].length > 0) programme.rowLower[row] += fixedLossMw;
  });
}

/** With `oneWay`, each battery's direction in each hour is a choice too. */
export function formulateChoices(
  problem: DayProblem,
  security: Security,
  oneWay: boolean,
): SearchFormulation {
  const formulation = formulateDay(problem, security);
  const { programme, batteries } = formulation;
  // Only a DC link's cost can still slope. Without that part it is lower, so a bound still holds.
  programme.quadratic.fill(0);
  const directions = oneWay
    ? batteries.map((battery, at) => addOneWay(programme, problem.batteries[at], battery))
    : [];
  return { ...formulation, directions };
}

export function addCovers(problem: DayProblem, formulation: GridFormulation): void {
  for (let at = 0; at < problem.hours; at++) addCover(problem, formulation, at);
}

/** Lengthens each run, and fills each pause, that is too short. */
function lengthened(wanted: boolean[], { leastUpHours, leastDownHours, onBefore }: Commitment): boolean[] {
  const on = [...wanted];
  for (let at = 0; at < on.length; at++) {
    if (startsAt(on, at, onBefore)) on.fill(true, at, at + leastUpHours);
    const resumes = !on[at] && (on[at - 1] ?? onBefore) ? on.indexOf(true, at) : -1;
    if (resumes >= 0 && resumes - at < leastDownHours) on.fill(true, at, resumes);
  }
  return on;
}

/** A unit runs where more than `least` of it is on, and for as long as its least times then need. */
export function choicesAt(
  { horizon, units, directions }: SearchFormulation,
  values: Float64Array,
  least: number = 0.5,
): Choices {
  const running = units.map(({ switches }, unit) => {
    const { commitment } = horizon.units[unit];
    return (
      switches &&
      commitment &&
      lengthened(
        switches.on.map((on) => values[on] > least),
        commitment,
      )
    );
  });
  const charging = directions.map((hourly) => hourly.map((direction) => values[direction] > 0.5));
  return { running, charging: directions.length > 0 ? charging : undefined };
}

/** Holds each unit as a relaxed answer has it, wherever it is wholly on or wholly off for an hour either side. */
export function holdSettledHours({ programme, units }: GridFormulation, values: Float64Array): void {
  for (const { switches } of units)
    switches?.on.forEach((on, at, hourly) => {
      const whole = Math.round(values[on]);
      if (hourly.slice(Math.max(0, at - 1), at + 2).every((near) => Math.abs(values[near] - whole) < 1e-6))
        programme.lower[on] = programme.upper[on] = whole;
    });
}
