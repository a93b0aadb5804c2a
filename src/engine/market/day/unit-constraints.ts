import { termsOf, type Programme, type Term } from '../../numerics/programme';
import { byProduct, type ByProduct } from '../reserves/market';
import type { Block, Commitment, HorizonUnit, HourOffer } from './horizon';

/** The variables of one unit in one hour. Energy has one for each block, and counts from the least output. */
export type Holdings = ByProduct<number[]>;

export interface UnitVariables {
  /** By hour, as are the rest. */
  holdings: Holdings[];
  /** Null where the programme does not choose when the unit runs. */
  switches: { on: number[]; starts: number[] } | null;
}

export interface Ramp {
  row: number;
  /** The later of its two hours, from 0. */
  at: number;
}

/** on(t) − on(t−1) ≤ start(t); a start within the least up time means on; one within the least down time, off before */
function addSwitches(
  programme: Programme,
  offers: HourOffer[],
  { startCost, leastUpHours, leastDownHours, onBefore }: Commitment,
): UnitVariables['switches'] {
  const on = offers.map(({ leastCost }) =>
    programme.addVariable({ upper: 1, cost: leastCost, integer: true }),
  );
  const starts = offers.map(() => programme.addVariable({ upper: 1, cost: startCost }));
  const atMost = (terms: Term[], at: number, sign: number, bound: number): number =>
    at < 0
      ? programme.addRow(terms, -Infinity, bound - sign * Number(onBefore))
      : programme.addRow([...terms, [on[at], sign]], -Infinity, bound);
  on.forEach((_, at) => {
    const startsWithin = (hours: number): Term[] =>
      termsOf(starts.slice(Math.max(0, at + 1 - hours), at + 1));
    const [upHours, downHours] = [Math.max(1, leastUpHours), Math.max(1, leastDownHours)];
    atMost([...termsOf([on[at]]), [starts[at], -1]], at - 1, -1, 0);
    atMost(startsWithin(upHours), at, -1, 0);
    atMost(startsWithin(downHours), at - downHours, 1, 1);
  });
  return { on, starts };
}

/** Each block within its size, and P + displacement·(R + A) ≤ Pmax. A unit that is off has room for nothing. */
export function addUnit(programme: Programme, { offers, standby, commitment }: HorizonUnit): UnitVariables {
  const switches = commitment && addSwitches(programme, offers, commitment);
  const holdings = offers.map(({ leastCost, rangeMw, blocks }, at) => {
    const offered: ByProduct<Block[]> = { reserve: [], regulation: [], ...standby, energy: blocks };
    const held = byProduct((product) =>
      offered[product].map(({ mw, price, slope = 0 }) => {
        const variable = programme.addVariable({ upper: mw, cost: price, quadratic: slope / 2 });
        if (switches) programme.addRow([...termsOf([variable]), [switches.on[at], -mw]], -Infinity, 0);
        return variable;
      }),
    );
    if (!switches) programme.constant += leastCost;
    if (!standby) return held;
    const used = [
      ...termsOf(held.energy),
      ...termsOf([...held.reserve, ...held.regulation], standby.displacement),
    ];
    if (switches) programme.addRow([...used, [switches.on[at], -rangeMw]], -Infinity, 0);
    else programme.addRow(used, -Infinity, rangeMw);
    return held;
  });
  return { holdings, switches };
}

/** −down ≤ P(t) − P(t−1) ≤ up. A unit may always start at its least output, and stop from it. */
export function addRamps(
  programme: Programme,
  { offers, rampMw }: HorizonUnit,
  { holdings, switches }: UnitVariables,
): Ramp[] {
  if (!rampMw) return [];
  return holdings.slice(1).flatMap(({ energy }, before) => {
    const at = before + 1;
    const rise = [...termsOf(energy), ...termsOf(holdings[before].energy, -1)];
    const { leastMw, rangeMw } = offers[at];
    if (!switches) {
      const jumpMw = leastMw - offers[before].leastMw;
      const [fallMw, riseMw] = [Math.max(rampMw.down, -jumpMw), Math.max(rampMw.up, jumpMw)];
      return { at, row: programme.addRow(rise, -fallMw - jumpMw, riseMw - jumpMw) };
    }
    const { on, starts } = switches;
    const [upMw, downMw] = [rampMw.up, rampMw.down].map((mw) => Math.min(mw, Math.max(0, leastMw) + rangeMw));
    const [startMw, stopMw] = [upMw, downMw].map((mw) => Math.max(mw, leastMw));
    rise.push([on[at], leastMw], [on[before], -leastMw]);
    // A stop is start(t) − on(t) + on(t−1).
    const room: Term[] = [
      [on[at], downMw - stopMw],
      [on[before], stopMw],
      [starts[at], stopMw],
    ];
    return [
      { at, row: programme.addRow([...rise, [on[before], -upMw], [starts[at], -startMw]], -Infinity, 0) },
      { at, row: programme.addRow([...rise, ...room], 0, Infinity) },
    ];
  });
}
