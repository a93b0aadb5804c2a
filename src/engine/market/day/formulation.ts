import { range } from 'd3-array';
import { Programme, termsOf } from '../../numerics/programme';
import { byProduct, type DaySchedule } from '../reserves/market';
import type { Horizon } from './horizon';
import { addBattery, type BatteryVariables } from './storage-constraints';
import { addRamps, addUnit, type Ramp, type UnitVariables } from './unit-constraints';

/** One hour's "supply = load" rows, by bus, with −1 for a bus that is out of service. A `DcGrid` is one. */
export interface Balance {
  balanceRows: number[];
}

export interface Formulation<Grid extends Balance = Balance> {
  horizon: Horizon;
  programme: Programme;
  units: UnitVariables[];
  batteries: BatteryVariables[];
  ramps: Ramp[];
  /** By hour, as are the rows. */
  grids: Grid[];
  /** Empty where only energy is traded. */
  standbyRows: { reserve: number[]; regulation: number[] };
}

/** Puts each unit's and battery's power into its bus. */
function addInjections(
  { horizon, programme, units, batteries }: Omit<Formulation, 'standbyRows'>,
  { balanceRows }: Balance,
  at: number,
): void {
  const leastMw = new Map<number, number>();
  horizon.units.forEach(({ bus, offers }, unit) => {
    if (bus < 0) return;
    const [row, { holdings, switches }] = [balanceRows[bus], units[unit]];
    for (const variable of holdings[at].energy) programme.addTerm(row, variable, 1);
    if (switches) programme.addTerm(row, switches.on[at], offers[at].leastMw);
    else leastMw.set(row, (leastMw.get(row) ?? 0) + offers[at].leastMw);
  });
  for (const [row, mw] of leastMw) programme.rowUpper[row] = programme.rowLower[row] -= mw;
  horizon.batteries.forEach(({ bus }, battery) => {
    if (bus < 0) return;
    programme.addTerm(balanceRows[bus], batteries[battery].discharge[at], 1);
    programme.addTerm(balanceRows[bus], batteries[battery].charge[at], -1);
  });
}

/** The one programme over several hours. `addGrid` adds an hour's network, with its load. */
export function formulateHorizon<Grid extends Balance>(
  horizon: Horizon,
  addGrid: (programme: Programme, at: number) => Grid,
): Formulation<Grid> {
  const programme = new Programme();
  const units = horizon.units.map((unit) => addUnit(programme, unit));
  const ramps = horizon.units.flatMap((unit, at) => addRamps(programme, unit, units[at]));
  const batteries = horizon.batteries.map((battery) => addBattery(programme, battery, horizon.hours));
  const grids = range(horizon.hours).map((at) => addGrid(programme, at));
  const parts = { horizon, programme, units, batteries, ramps, grids };
  grids.forEach((grid, at) => addInjections(parts, grid, at));
  // ΣR = its requirement, ΣA = its requirement. No reserve is offered below zero, so buying more never pays.
  const [reserve, regulation] = (['reserve', 'regulation'] as const).map((product) =>
    (horizon.standbyMw?.[product] ?? []).map((mw, at) =>
      programme.addRow(termsOf(units.flatMap(({ holdings }) => holdings[at][product])), mw),
    ),
  );
  return { ...parts, standbyRows: { reserve, regulation } };
}

export function scheduleAt({ horizon, units }: Formulation, values: Float64Array): DaySchedule {
  return byProduct((product) =>
    units.map(({ holdings, switches }, unit) =>
      holdings.map((held, at) => {
        const on = switches ? values[switches.on[at]] : 1;
        return held[product].reduce(
          (mw, variable) => mw + Math.max(0, values[variable]),
          product === 'energy' ? on * horizon.units[unit].offers[at].leastMw : 0,
        );
      }),
    ),
  );
}
