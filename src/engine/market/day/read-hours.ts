import type { Optimum } from '../../numerics/programme';
import type { WarmProgramme } from '../../numerics/solver';
import { settleTies } from '../tied-prices';
import { scheduleAt } from './formulation';
import type { GridFormulation } from './grid-formulation';
import type { FullLine, HourResult } from './outcome';
import type { DayProblem } from './problem';

const LEAST_SHADOW_PRICE = 1e-6;
/** Wider than the nudge that settles a tie. */
const ON_LIMIT_MW = 1e-2;
/** Priced rows times solves that may go on tied prices one by one. */
const TIE_BUDGET = 20_000;

/** Without the solver's noise. */
const clean = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;

export function fullLinesAt(
  { network, grids, outageRows }: GridFormulation,
  { rowDuals, rowValues }: Optimum,
  at: number,
): FullLine[] {
  const lines: FullLine[] = [];
  const note = (row: number, branch: number, lost: number | null): void => {
    const shadowPrice = Math.abs(rowDuals[row]);
    if (shadowPrice <= LEAST_SHADOW_PRICE) return;
    const flowMw = Math.abs(rowValues[row] - grids[at].shiftedMw(branch));
    const byAngle = lost === null && flowMw < (network.branches[branch].limitMw ?? Infinity) - ON_LIMIT_MW;
    lines.push({ branch, lost, byAngle, shadowPrice });
  };
  grids[at].flowRows.forEach((row, branch) => row >= 0 && note(row, branch, null));
  for (const { rows, branch, lost } of outageRows) note(rows[at], branch, lost);
  return lines.sort((one, other) => other.shadowPrice - one.shadowPrice);
}

export type HourPrices = Pick<HourResult, 'prices' | 'reservePrice' | 'regulationPrice' | 'fullLines'>;

/** Each price is the cost of one more MW. `optimum` is `warm`'s answer as it stands. */
export function pricesOf(
  { topology: { islands, islandOf }, lostLoadPrice, standbyMw }: DayProblem,
  formulation: GridFormulation,
  warm: WarmProgramme,
  optimum: Optimum,
): HourPrices[] {
  const { grids, standbyRows } = formulation;
  const isSupplied = (bus: number): boolean => islands[islandOf[bus]]?.hasGenerator ?? false;
  const tradedRow = (product: 'reserve' | 'regulation', at: number): number =>
    standbyMw?.[product][at] ? standbyRows[product][at] : -1;
  const rows = grids.flatMap(({ balanceRows }, at) => [
    ...balanceRows.filter((_, bus) => isSupplied(bus)),
    ...[tradedRow('reserve', at), tradedRow('regulation', at)].filter((row) => row >= 0),
  ]);
  const mostTiedAlone = TIE_BUDGET / rows.length;
  const { rowDuals, exhausted } = settleTies(warm, optimum, rows, { interact: true, mostTiedAlone });
  const priceOf = (row: number): number | null =>
    row < 0 || exhausted.includes(row) ? null : clean(rowDuals[row]);
  return grids.map(({ balanceRows, shedding }, at) => ({
    prices: balanceRows.map((row, bus) => {
      if (!isSupplied(bus) && !islands[islandOf[bus]]?.buses.some((other) => shedding[other] >= 0))
        return null;
      const price = isSupplied(bus) ? priceOf(row) : null;
      // One more MW can always be shed.
      return lostLoadPrice === null ? price : Math.min(price ?? Infinity, lostLoadPrice);
    }),
    reservePrice: priceOf(tradedRow('reserve', at)),
    regulationPrice: priceOf(tradedRow('regulation', at)),
    fullLines: fullLinesAt(formulation, { ...optimum, rowDuals }, at),
  }));
}

export type HourAmounts = Omit<HourResult, keyof HourPrices>;

export function amountsOf(
  { network, loadMw }: DayProblem,
  formulation: GridFormulation,
  optimum: Optimum,
): HourAmounts[] {
  const { values } = optimum;
  const scheduleMw = scheduleAt(formulation, values);
  const count = network.generators.length;
  return formulation.grids.map((grid, at) => {
    const column = (byUnit: number[][]): number[] => byUnit.map((hourly) => clean(hourly[at]));
    const energyMw = column(scheduleMw.energy);
    return {
      loadMw: loadMw[at].map(clean),
      shedMw: grid.shedMw(optimum).map(clean),
      generatorMw: energyMw.slice(0, count),
      reserveMw: column(scheduleMw.reserve).slice(0, count),
      regulationMw: column(scheduleMw.regulation).slice(0, count),
      demandMw: energyMw.slice(count).map((mw) => 0 - mw),
      storageMw: formulation.batteries.map(({ charge, discharge }) =>
        clean(values[discharge[at]] - values[charge[at]]),
      ),
      levelMwh: formulation.batteries.map(({ level }) => clean(values[level[at]])),
      flowMw: grid.flowsMw(optimum).map(clean),
      linkMw: grid.linkFlowsMw(optimum).map(clean),
    };
  });
}
