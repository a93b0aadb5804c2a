import { greatest, least } from 'd3-array';
import { twoSidedChance } from '../numerics/student-t';
import type { SweepLine, SweepResult, SweptValue } from './sweep-result';

/** How often noise alone may pass each of the two tests: of the ends, and of any two values. */
const FALSE_ALARMS = 0.025;

export interface Move {
  line: SweepLine;
  /** Two values that have a result, the lower first. */
  values: [number, number];
  prices: [number, number];
  /** The standard deviation of that price over rounds and trials, pooled over the two values. */
  spread: number;
  /** That noise alone would give so large a difference. Null for a single trial, whose noise is unknown. */
  chance: number | null;
}

/** `between` is an effect that shows inside the sweep and not at its ends; `untested` has too few trials to tell. */
export interface SweepEffect extends Move {
  finding: 'largest' | 'clearest' | 'between' | 'noise' | 'untested';
}

const sizeOf = ({ prices: [from, to] }: Move): number => Math.abs(to - from);

function moveOf(line: SweepLine, at: number, first: SweptValue, last: SweptValue): Move {
  const [from, to] = [first.prices[at], last.prices[at]];
  const degrees = Math.min(first.trials, last.trials) - 1;
  const error = Math.hypot(from.standardError ?? 0, to.standardError ?? 0);
  return {
    line,
    values: [first.value, last.value],
    prices: [from.mean, to.mean],
    spread: Math.hypot(from.sd, to.sd) / Math.SQRT2,
    chance: degrees < 1 ? null : twoSidedChance((to.mean - from.mean) / (error + 1e-9), degrees),
  };
}

/** The largest of the moves that pass, allowing for how many were looked at. */
function clearest(moves: Move[], looks: number): Move | undefined {
  return greatest(
    moves.filter(({ chance }) => chance !== null && chance * looks < FALSE_ALARMS),
    sizeOf,
  );
}

/** What a sweep shows beyond the noise between its trials. Null before any result. */
export function sweepEffect({ lines, points }: SweepResult): SweepEffect | null {
  const known = points.filter(({ prices }) => prices.length > 0);
  if (known.length === 0 || lines.length === 0) return null;
  const ends = lines.map((line, at) => moveOf(line, at, known[0], known[known.length - 1]));
  const largest = greatest(ends, sizeOf) ?? ends[0];
  const clear = clearest(ends, lines.length);
  if (clear) return { ...clear, finding: clear === largest ? 'largest' : 'clearest' };

  const swings = lines.map((line, at) => {
    const [one, other] = [least, greatest]
      .map((pick) => pick(known, ({ prices }) => prices[at].mean) ?? known[0])
      .sort((a, b) => a.value - b.value);
    return moveOf(line, at, one, other);
  });
  const inside = clearest(swings, (lines.length * known.length * (known.length - 1)) / 2);
  if (inside) return { ...inside, finding: 'between' };
  return { ...largest, finding: largest.chance === null ? 'untested' : 'noise' };
}
