import { sum } from 'd3-array';
import type { WarmProgramme } from '../../numerics/solver';
import type { GridFormulation } from './grid-formulation';
import type { Dearest, HourResult, Response } from './outcome';
import type { DayProblem } from './problem';
import { amountsOf, fullLinesAt, type HourAmounts } from './read-hours';

/** Small enough to stay on one block, and far above the solvers' tolerance. */
const STEP_MW = 0.01;
const LEAST_RESPONSE = 0.005;
const SAME = 1e-6;

export type Peak = Pick<Dearest, 'hour' | 'bus' | 'price'>;

/** Where load pays most. Between equal prices it takes the hour that sheds more, then the one whose load pays more. */
export function peakOf({ topology }: DayProblem, hours: HourResult[]): Peak | null {
  let best: { peak: Peak; rank: number[] } | null = null;
  for (const [at, { prices, loadMw, demandMw, shedMw }] of hours.entries()) {
    const drawnMw = [...loadMw];
    demandMw.forEach((mw, demand) => mw > 0 && (drawnMw[topology.demandBus[demand]] += mw));
    const [shed, paid] = [sum(shedMw), sum(drawnMw, (mw, bus) => mw * (prices[bus] ?? 0))];
    for (const [bus, price] of prices.entries()) {
      if (price === null || drawnMw[bus] <= 0) continue;
      const rank = [price, shed, paid, shedMw[bus], drawnMw[bus]];
      const lead: number | undefined = best?.rank
        .map((old, key) => rank[key] - old)
        .find((gap) => Math.abs(gap) > SAME);
      if (!best || (lead ?? 0) > 0) best = { peak: { hour: at + 1, bus, price }, rank };
    }
  }
  return best?.peak ?? null;
}

const RESPONDERS: [Response['kind'], (hour: HourAmounts) => number[]][] = [
  ['generator', (hour) => hour.generatorMw],
  ['demand', (hour) => hour.demandMw.map((mw) => -mw)],
  ['battery', (hour) => hour.storageMw],
  ['shed', (hour) => hour.shedMw],
  ['reserve', (hour) => hour.reserveMw.map((mw, unit) => mw + hour.regulationMw[unit])],
];

/** Solves again with a little more load at the peak, and notes who moves. */
export function explainPeak(
  problem: DayProblem,
  formulation: GridFormulation,
  warm: WarmProgramme,
  peak: Peak,
): Dearest {
  const { hour, bus } = peak;
  // From this basis, units with equal offers do not swap for nothing.
  const base = warm.solve();
  const raised = warm.solveShifted([formulation.grids[hour - 1].balanceRows[bus]], [STEP_MW]);
  if (base.status !== 'optimal' || raised.status !== 'optimal')
    return { ...peak, responses: [], fullLines: [] };
  const [before, after] = [base, raised].map((optimum) => amountsOf(problem, formulation, optimum));
  const responses: Response[] = [];
  before.forEach((amounts, at) => {
    for (const [kind, read] of RESPONDERS) {
      const afterMw = read(after[at]);
      read(amounts).forEach((beforeMw, position) => {
        const mw = (afterMw[position] - beforeMw) / STEP_MW;
        if (Math.abs(mw) > LEAST_RESPONSE) responses.push({ kind, position, hour: at + 1, mw });
      });
    }
  });
  return { ...peak, responses, fullLines: fullLinesAt(formulation, raised, hour - 1) };
}
