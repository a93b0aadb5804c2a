import { max, range, sum } from 'd3-array';
import { expect, test } from 'vitest';
import { loadGame } from '../../../src/engine/dynamics/game';
import { pathsInTurn } from '../../../src/engine/dynamics/paths';
import { writeQuantity } from '../../../src/engine/dynamics/quantities';
import { fillFromStrands } from '../../../src/engine/dynamics/strands';
import { runHere } from '../../../src/studies/run-here';
import { market } from './markets';

const ROWS = 400;
const zoomed = (x, y, fields = {}) =>
  runHere('bifurcation', {
    ...market(),
    columns: 20,
    rows: ROWS,
    findDoublings: false,
    zooms: [{ x, y }],
    ...fields,
  });
const litRows = ({ shades, columns }) =>
  range(columns).map((column) => range(ROWS).filter((row) => shades[ROWS * column + row] > 0));

/** The model's equations in a plain loop, which shares no code with the product. */
function visit(speed, rounds, see) {
  let [x, y] = [66, 26.4];
  for (let round = -2000; round < rounds; round++) {
    const next = x + 0.03 * x * (40 - 0.5 * x - 0.25 * y);
    y += speed * y * (30 - 0.5 * y - 0.25 * x);
    x = next;
    if (round >= 0) see(y);
  }
}

function topOfBand(speed) {
  let top = 0;
  visit(speed, 2e7, (output) => output > top && (top = output));
  return top;
}

test('a millionfold zoom resolves a branch into a thin slanted line', async () => {
  const across = [0.13, 0.13000015];
  const { highs } = await zoomed(across, [0, 40]);
  const lit = litRows(await zoomed(across, [highs[10] - 2e-5, highs[10] + 2e-5]));
  expect(lit.map((rows) => rows.length)).toEqual(Array(20).fill(1));
  expect(new Set(lit.flat()).size).toBe(20);
});

test('a millionfold zoom into a chaotic band is full, and one beside the band is empty', async () => {
  const across = [0.185, 0.18500015];
  expect(litRows(await zoomed(across, [28, 28.00004], { samples: 50_000 })).flat()).toHaveLength(20 * ROWS);
  const above = topOfBand(0.185) + 1e-3;
  expect(litRows(await zoomed(across, [above, above + 4e-5], { samples: 50_000 })).flat()).toEqual([]);
});

test('a millionfold zoom puts the edge of a band within a row of where 20 million rounds put it', async () => {
  const top = topOfBand(0.1748);
  const diagram = await zoomed([0.1748, 0.1748 + 1e-11], [top - 3e-5, top + 1e-5], {
    samples: 100_000,
    columns: 4,
  });
  for (const rows of litRows(diagram)) {
    expect(Math.abs(max(rows) - 0.75 * ROWS)).toBeLessThanOrEqual(1);
    expect(rows).toHaveLength(max(rows) + 1);
  }
});

test('strands give the density that 100 million rounds give', async () => {
  const [speed, parts, height] = [0.185, 20, 0.004];
  const low = topOfBand(speed) - 0.9 * height;
  const counted = Array(parts).fill(0);
  visit(speed, 1e8, (output) => output >= low && counted[Math.floor(((output - low) / height) * parts)]++);

  const game = await loadGame(market({ speeds: [0.03, speed] }));
  const quantity = { kind: 'output', index: 1 };
  const traced = Array(parts).fill(0);
  // Each run traces a few dozen strands, so several are pooled.
  for (const transient of range(1e3, 16e5, 1e5)) {
    const [{ record, exponent }] = pathsInTurn(
      { positions: [0], gameAt: () => game },
      { transient, samples: 1e5 },
    );
    const [values, bins] = [new Float64Array(1e5), new Uint32Array(ROWS)];
    writeQuantity(game, quantity, record, values);
    fillFromStrands({ game, quantity, record, values, range: 30, exponent }, [low, low + height], bins);
    bins.forEach((count, row) => (traced[Math.floor((row * parts) / ROWS)] += count));
  }
  const misplaced = (shares) =>
    sum(shares, (share, at) => Math.abs(share / sum(shares) - counted[at] / sum(counted))) / 2;
  expect(misplaced(traced)).toBeLessThan(0.05);
  expect(misplaced(Array(parts).fill(1))).toBeGreaterThan(0.15);
});
