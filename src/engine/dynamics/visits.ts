import type { Range } from './axes';
import { addToBins } from './density';
import { followSweep, type evenSweep, type RunLength } from './paths';
import { writeQuantity, type Quantity } from './quantities';

export interface Counting extends RunLength {
  plotted: Quantity;
  y: Range;
  rows: number;
}

/** For each game in turn, how often its orbit visits each row; null if it collapses. The next overwrites the counts. */
export function* countVisits(
  sweep: ReturnType<typeof evenSweep>,
  counting: Counting,
): Generator<Uint32Array | null> {
  const { samples, plotted, y, rows } = counting;
  const [values, bins] = [new Float64Array(samples), new Uint32Array(rows)];
  for (const { game, record } of followSweep(sweep, counting)) {
    if (record) {
      writeQuantity(game, plotted, record, values);
      addToBins(values, 1, y, bins.fill(0));
    }
    yield record && bins;
  }
}
