import type { Optimum, Solution } from '../numerics/programme';
import type { WarmProgramme } from '../numerics/solver';

// The one rule for a tied price. Where load sits on a block's edge, or a line is exactly full, a range of prices
// clears the market. The price is the top of that range: the cost of one more MW. Solving with a little more load finds it.

/** Well above the solvers' tolerance, and far below any offer. Nearer than this to an edge is on it. */
export const NUDGE_MW = 1e-4;
/** A dual that moves faster than this along sloping offers, in $/MWh for each MW, has jumped: it was not unique. */
const STEEPEST_SLOPE = 20;
const LEAST_JUMP = 1e-6;
/** Up to this many rows can each have a solve of their own. */
const MOST_ROWS_ALONE = 48;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

interface SettledPrices {
  /** Of every row: those that hold with a little more on all the rows at once, but for the `lifted`. */
  rowDuals: Float64Array;
  /** The rows on which one more MW alone costs more than that. */
  lifted: number[];
  /** The rows on which no more can be had. Each has the saving from less for its dual. */
  exhausted: number[];
}

/** Unequal, so that a tie which lifts one price as far as it lowers another cannot hide. */
function nudgesMw(rows: number[]): number[] {
  return rows.map((_, at) => (NUDGE_MW / Math.sqrt(rows.length)) * (1 - ((at * GOLDEN_RATIO) % 1) / 4));
}

/**
 * Gives each of these "supply = load" rows the cost of one more MW for its dual. `optimum` is `warm`'s answer as it stands.
 * One more solve does it, unless the rows `interact`, so that the top of one's range may be the bottom of another's.
 * Of many rows, those that prove tied still get a solve each, if they are no more than `mostTiedAlone`.
 */
export function settleTies(
  warm: WarmProgramme,
  optimum: Optimum,
  rows: number[],
  { interact, mostTiedAlone = 0 }: { interact: boolean; mostTiedAlone?: number },
): SettledPrices {
  const untied = (rowDuals: Float64Array): SettledPrices => ({ rowDuals, lifted: [], exhausted: [] });
  if (warm.hasClearBasis(optimum, NUDGE_MW)) return untied(optimum.rowDuals);

  const upwards = nudgesMw(rows);
  const slope = warm.isQuadratic() ? STEEPEST_SLOPE : 0;
  const jump = LEAST_JUMP + slope * NUDGE_MW * Math.sqrt(rows.length);
  const differ = (one: Float64Array, other: Float64Array): boolean =>
    rows.some((row) => Math.abs(one[row] - other[row]) > jump);
  // A nudge also moves prices a little way along sloping offers, so its duals count only where they have jumped.
  const dualsOf = (nudged: Solution): Float64Array =>
    nudged.status === 'optimal' &&
    nudged.rowDuals.some((dual, row) => Math.abs(dual - optimum.rowDuals[row]) > jump)
      ? nudged.rowDuals
      : optimum.rowDuals;

  const more = warm.solveShifted(rows, upwards);
  const withMore = more.status === 'optimal' ? dualsOf(more) : null;
  // Prices that more load leaves alone may still be at one end of a range, but then some bound holds at no cost.
  if (withMore && !(interact && (differ(withMore, optimum.rowDuals) || warm.hasCostlessBound(optimum))))
    return untied(withMore);

  const less = warm.solveShifted(
    rows,
    upwards.map((mw) => -mw),
  );
  const withLess = dualsOf(less);
  if (withMore && less.status === 'optimal' && !differ(withMore, withLess)) return untied(withMore);

  // Those two solves are the two ends of any one tie. Only ties that interlock need a solve for each row.
  const tied = rows.filter((row) => !withMore || Math.abs(withMore[row] - withLess[row]) > jump);
  const singled = rows.length <= MOST_ROWS_ALONE ? rows : tied.length <= mostTiedAlone ? tied : [];
  const alone = singled.map((row) => warm.solveShifted([row], [NUDGE_MW]));
  const exhausted = singled.filter((_, at) => alone[at]?.status === 'infeasible');
  const candidates = [withLess, ...alone.filter(({ status }) => status === 'optimal').map(dualsOf)];
  const rowDuals = (withMore ?? withLess).slice();
  // Each candidate clears the market, so the highest that any gives a row is the nearest to the top of its range.
  const lifted = rows.filter((row) => {
    const highest = Math.max(...candidates.map((duals) => duals[row]));
    if (exhausted.includes(row) || highest <= rowDuals[row] + jump) return false;
    rowDuals[row] = highest;
    return true;
  });
  return { rowDuals, lifted, exhausted };
}
