import { sum } from 'd3-array';
import { badInput } from '../../failure';
import { Programme, type Term } from '../../numerics/programme';
import {
  byProduct,
  capacityMw,
  offeredCost,
  requiredMw,
  type ByProduct,
  type Offer,
  type ReserveMarket,
  type DaySchedule,
  type Unit,
} from './market';

/** The variables of one unit in one hour. Energy has one for each block, and counts from the minimum output. */
type Holdings = ByProduct<number[]>;

export interface Ramp {
  row: number;
  /** The later of its two hours, from 0. */
  at: number;
}

export interface Formulation {
  programme: Programme;
  /** By unit and hour. */
  holdings: Holdings[][];
  /** By hour. */
  requirementRows: ByProduct<number[]>;
  ramps: Ramp[];
}

const termsOf = (variables: number[], coefficient: number = 1): Term[] =>
  variables.map((variable) => [variable, coefficient]);

function checkUnits(units: Unit[]): void {
  units.forEach((unit, at) => {
    const named = { name: unit.name, at };
    if (unit.minMw > capacityMw(unit) + 1e-9)
      throw badInput({
        code: 'unit-minimum-above-blocks',
        unit: named,
        minMw: unit.minMw,
        capacityMw: capacityMw(unit),
      });
    const blocks = blocksAboveMinimum(unit);
    const fall = blocks.findIndex(({ price }, block) => block > 0 && price < blocks[block - 1].price);
    if (fall > 0)
      throw badInput({
        code: 'unit-prices-fall',
        unit: named,
        price: blocks[fall].price,
        priceBefore: blocks[fall - 1].price,
      });
  });
}

function blocksAboveMinimum({ blocks, minMw }: Unit): Offer[] {
  let endMw = 0;
  return blocks
    .map(({ mw, price }) => ({ price, mw: Math.min(mw, (endMw += mw) - minMw) }))
    .filter(({ mw }) => mw > 1e-9);
}

function addUnit(
  programme: Programme,
  unit: Unit,
  { loadMw, knee, regulationMarket }: ReserveMarket,
): Holdings[] {
  const offers = {
    energy: blocksAboveMinimum(unit),
    reserve: [unit.reserve],
    regulation: regulationMarket ? [unit.regulation] : [],
  };
  const rangeMw = Math.max(0, capacityMw(unit) - unit.minMw);
  // With a knee, each MW held back takes this much output away from the top of the range.
  const heldMw = unit.reserve.mw + unit.regulation.mw;
  const displacement =
    knee === null || heldMw === 0 ? 1 : Math.max(1, ((1 - knee) * capacityMw(unit)) / heldMw);
  programme.constant += loadMw.length * offeredCost(unit, 'energy', unit.minMw);
  return loadMw.map(() => {
    const holdings = byProduct((product) =>
      offers[product].map(({ mw, price }) => programme.addVariable({ upper: mw, cost: price })),
    );
    // P + R + A ≤ Pmax and the capability curve, P + (R + A)·(1 − knee)·Pmax/(Rmax + Amax) ≤ Pmax.
    // Both pass through (Pmax, 0), so the steeper implies the other and one row does for both.
    programme.addRow(
      [...termsOf(holdings.energy), ...termsOf([...holdings.reserve, ...holdings.regulation], displacement)],
      -Infinity,
      rangeMw,
    );
    return holdings;
  });
}

/** −rampDown·Pmax ≤ P(t) − P(t−1) ≤ rampUp·Pmax */
function addRamps(
  programme: Programme,
  unit: Unit,
  hourly: Holdings[],
  { rampUp, rampDown }: ReserveMarket,
): Ramp[] {
  const [downMw, upMw] = [rampDown, rampUp].map((ramp) =>
    ramp === null ? Infinity : ramp * capacityMw(unit),
  );
  if (Math.min(downMw, upMw) >= capacityMw(unit) - unit.minMw) return [];
  return hourly.slice(1).map(({ energy }, before) => ({
    at: before + 1,
    row: programme.addRow([...termsOf(energy), ...termsOf(hourly[before].energy, -1)], -downMw, upMw),
  }));
}

export function formulate(market: ReserveMarket): Formulation {
  const { units } = market;
  checkUnits(units);
  const programme = new Programme();
  const holdings = units.map((unit) => addUnit(programme, unit, market));
  const ramps = units.flatMap((unit, at) => addRamps(programme, unit, holdings[at], market));
  // ΣP = load, ΣR = its requirement, ΣA = its requirement. No reserve is offered below zero, so buying more never pays.
  const leastMw = sum(units, ({ minMw }) => minMw);
  const requirementRows = byProduct((product) =>
    requiredMw(market, product).map((mw, at) =>
      programme.addRow(
        termsOf(holdings.flatMap((hourly) => hourly[at][product])),
        product === 'energy' ? mw - leastMw : mw,
      ),
    ),
  );
  return { programme, holdings, requirementRows, ramps };
}

export function scheduleAt({ holdings }: Formulation, units: Unit[], values: Float64Array): DaySchedule {
  return byProduct((product) =>
    holdings.map((hourly, unit) =>
      hourly.map((held) =>
        held[product].reduce(
          (mw, variable) => mw + Math.max(0, values[variable]),
          product === 'energy' ? units[unit].minMw : 0,
        ),
      ),
    ),
  );
}
