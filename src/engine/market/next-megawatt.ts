import { sum } from 'd3-array';
import { SparseLu } from '../numerics/sparse-lu';
import { SparseBuilder } from '../numerics/sparse-matrix';
import { marginalPrice } from './curves';
import { NUDGE_MW } from './tied-prices';
import type { Trader } from './traders';

/** The traders that are free to move, and so set the prices. */
export function isMarginal({ curve, side, minMw, maxMw, mw }: Trader, price: number): boolean {
  const nextMw = mw + side * NUDGE_MW;
  return nextMw >= minMw && nextMw <= maxMw && Math.abs(marginalPrice(curve, nextMw) - price) < 0.01;
}

/**
 * Who serves one more MW at a bus on the DC network: the marginal traders' changes of injection that add up to 1 MW and
 * leave the flow on each binding line as it is. `lines` holds those lines' transfer factors.
 * The function returned takes a bus; it is null where the changes are not unique.
 */
export function nextMegawatt(marginal: Trader[], lines: Float64Array[]): ((bus: number) => number[]) | null {
  const count = marginal.length;
  const curvature = marginal.map(({ curve }) =>
    curve.kind === 'polynomial' ? Math.abs(curve.quadratic) : 0,
  );
  const builder = new SparseBuilder();
  marginal.forEach(({ bus }, trader) => {
    builder.add(trader, trader, curvature[trader]);
    [1, ...lines.map((factors) => factors[bus])].forEach((factor, row) => {
      builder.add(count + row, trader, factor);
      builder.add(trader, count + row, factor);
    });
  });
  const lu = new SparseLu(builder.assemble(count + 1 + lines.length).matrix);
  if (count <= lines.length || !lu.factor()) return null;
  return (bus) => {
    const changes = [
      ...lu.solve([...marginal.map(() => 0), 1, ...lines.map((factors) => factors[bus])]),
    ].slice(0, count);
    return Math.abs(sum(changes) - 1) < 1e-6 && changes.every((mw) => Math.abs(mw) < 1e3) ? changes : [];
  };
}
