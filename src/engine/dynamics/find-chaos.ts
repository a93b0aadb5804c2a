import { greatest, range } from 'd3-array';
import type { Diagram } from './diagram';
import { FATES } from './fates';
import { COLLAPSING_SPEED_TIMES_MARGIN, MAX_SPEED } from './market';
import type { Welfare } from './welfare';

/** The column in the strongest chaos, judged with its neighbours so that it is clear of windows and of collapse. */
export function mostChaotic({ exponents, fates }: Diagram): number | undefined {
  const strength = (column: number): number =>
    Math.min(...exponents.subarray(Math.max(0, column - 1), column + 2));
  const chaotic = range(fates.length).filter((column) => fates[column] === FATES.chaos);
  return greatest(chaotic, (column) => strength(column) || -Infinity);
}

/**
 * A speed past which this firm brings the market down, from its margin at the Nash point; 0 if it has none.
 * With more rivals the margin is thinner, and it takes a higher speed.
 */
export function collapsingSpeed(
  nash: { outputs: number[] } | null,
  welfare: Welfare | null,
  firm: number,
): number {
  const margin = nash && welfare ? welfare.profits[firm] / nash.outputs[firm] : NaN;
  return margin > 0
    ? Math.min(MAX_SPEED, Number((COLLAPSING_SPEED_TIMES_MARGIN / margin).toPrecision(2)))
    : 0;
}
