import { range } from 'd3-array';
import type { Range } from './axes';
import { addToBins } from './density';
import { FIRST_RECORD, LANES } from './kernel/loop';
import { scratch } from './kernel/scratch';
import type { Lanes } from './model/lanes';
import { followSweep, lanesFor, loadGames, type RunLength, type Sweep } from './paths';
import { writeQuantity, type Quantity } from './quantities';

export interface Counting extends RunLength {
  plotted: Quantity;
  y: Range;
  rows: number;
}

type Visits = Generator<Uint32Array | null>;

function* countInTurn(sweep: Sweep, counting: Counting): Visits {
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

/** The kernel does the counting, so no round is ever written down. */
function* countSideBySide(lanes: Lanes, { positions, gameAt }: Sweep, counting: Counting): Visits {
  const { transient, samples, plotted, y, rows } = counting;
  const { places } = lanes.model;
  const count = lanes.model.counter(plotted);
  // With a bin at each end for what lies outside.
  const stride = rows + 2;
  const all = new Uint32Array(LANES * stride);
  const bins = range(LANES).map((lane) => all.subarray(lane * stride + 1, (lane + 1) * stride - 1));
  scratch.reserve(Math.ceil(all.length / 2));
  for (let first = 0; first < positions.length; first += LANES) {
    const games = positions.slice(first, first + LANES).map(gameAt);
    loadGames(lanes, games);
    if (lanes.advance(transient)) {
      for (let lane = 0; lane < LANES; lane++) {
        scratch.values[places.low + lane] = y[0];
        scratch.values[places.binsPerUnit + lane] = rows / (y[1] - y[0]);
        scratch.values[places.bins + lane] = rows;
      }
      const counted = scratch.counts.subarray(2 * FIRST_RECORD, 2 * FIRST_RECORD + all.length).fill(0);
      count(samples, counted.byteOffset + 4, 4 * stride);
      all.set(counted);
    }
    const ended = games.map((_, lane) => lanes.hasEnded(lane));
    for (let lane = 0; lane < ended.length; lane++) yield ended[lane] ? null : bins[lane];
  }
}

/** For each game in turn, how often its orbit visits each row; null if it collapses. Later ones overwrite the counts. */
export function countVisits(sweep: Sweep, counting: Counting): Visits {
  const lanes = lanesFor(sweep);
  return lanes && sweep.gameAt(sweep.positions[0]).market.startRule !== 'continue'
    ? countSideBySide(lanes, sweep, counting)
    : countInTurn(sweep, counting);
}
